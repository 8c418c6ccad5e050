import { IfsError, quote } from '../errors.js';
import { clamp, range } from '../numbers.js';
import { findName } from '../systems/names.js';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = readonly number[];
/** Evenly spaced colours, from the sparsest parts of a picture to the densest. */
export type Ramp = readonly Rgba[];

const PALETTES: Record<string, string> = {
  aurora: '#241457,#6d3fd1,#3b82f6,#1fd1c1,#b4f78c,#fbffe8',
  forest: '#06301c,#0e6b2e,#2fa53a,#8bd646,#e2f78f,#fffde8',
  ember: '#2d0a3d,#8a1555,#e0383c,#fb8b24,#ffd166,#fff8e1',
  ice: '#0a1f4d,#1650a8,#2b8fe0,#6fd0f5,#c9f3ff,#ffffff',
  spectrum: '#a66bff,#3d9bff,#22d3a6,#f5d547,#ff8a3d,#ff4d7d',
  grey: '#303030,#ffffff',
};

/** The palettes that are built in. A list of colours, such as `navy,#0af,white`, is a palette too. */
export const PALETTE_NAMES: readonly string[] = Object.keys(PALETTES);

/** The basic colours of CSS. */
// biome-ignore format: a table
const NAMED = new Map(Object.entries({
  transparent: '0000', none: '0000', black: '000', white: 'fff', grey: '808080', gray: '808080',
  silver: 'c0c0c0', red: 'f00', maroon: '800000', orange: 'ffa500', yellow: 'ff0', olive: '808000',
  lime: '0f0', green: '008000', cyan: '0ff', aqua: '0ff', teal: '008080', blue: '00f', navy: '000080',
  magenta: 'f0f', fuchsia: 'f0f', purple: '800080',
}));

function tryColour(text: string): Rgba | undefined {
  const name = text.trim().toLowerCase();
  const digits = NAMED.get(name) ?? /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(name)?.[1];
  if (!digits) return undefined;
  const full = `${digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits}ff`;
  return range(4).map((i) => Number.parseInt(full.slice(2 * i, 2 * i + 2), 16));
}

export function parseColour(text: string): Rgba {
  const colour = tryColour(text);
  if (colour) return colour;
  throw new IfsError(
    'bad-option',
    `${quote(text)} is not a colour; use #rrggbb, a name such as white, or transparent`,
  );
}

export interface Palette {
  ramp: Ramp;
  /** The stretch of the ramp that maps take their colours from. */
  inkRamp: Ramp;
}

/** A built-in palette's inks are neither so dark nor so pale that they are lost on black or on white. */
const INK_LUMA = { least: 0.42, most: 0.84 };

export function parsePalette(text: string): Palette {
  const name = text.trim().replace(/^gray$/i, 'grey');
  if (!PALETTE_NAMES.includes(name) && (/[,#]/.test(name) || tryColour(name))) {
    const ramp = name.split(',').map(parseColour);
    return { ramp, inkRamp: ramp };
  }
  const ramp = PALETTES[PALETTE_NAMES[findName('palette', name, PALETTE_NAMES, 'bad-option')]]
    .split(',')
    .map(parseColour);
  const shades = range(64).map((i) => colourAt(ramp, i / 63));
  return {
    ramp,
    inkRamp: shades.filter((colour) => luma(colour) >= INK_LUMA.least && luma(colour) <= INK_LUMA.most),
  };
}

/** The ramp's colour at a position from 0 to 1. */
export function colourAt(ramp: Ramp, position: number): Rgba {
  const scaled = clamp(position, 0, 1) * (ramp.length - 1);
  const [low, high] = [ramp[Math.floor(scaled)], ramp[Math.ceil(scaled)]];
  return low.map((value, i) => value + (high[i] - value) * (scaled % 1));
}

const luma = ([r, g, b]: Rgba): number => (0.299 * r + 0.587 * g + 0.114 * b) / 255;

export const isLight = (background: Rgba): boolean => background[3] > 0 && luma(background) > 0.5;

/** On light paper, colours that differ less from it in luma are left out. */
const LEAST_CONTRAST = 0.25;

/** The ramp as it suits a background: its dense end is the one that stands out more. */
export function against(ramp: Ramp, background: Rgba): Ramp {
  const contrast = (colour: Rgba): number => Math.abs(luma(colour) - luma(background));

  if (!isLight(background) || contrast(ramp[0]) <= contrast(ramp[ramp.length - 1])) return ramp;
  const clear = ramp.filter((colour) => contrast(colour) > LEAST_CONTRAST);
  return (clear.length > 1 ? clear : ramp).toReversed();
}

/** `count` colours that are as easy to tell apart as the palette allows. */
export const inksOf = ({ inkRamp }: Palette, count: number): Rgba[] =>
  range(count).map((i) => colourAt(inkRamp, count === 1 ? 0.7 : i / (count - 1)).map(Math.round));

/** A colour in one word, with red in the lowest byte. 0 is an empty cell. */
export const packColour = ([r, g, b, a]: Rgba, opacity = 1): number =>
  Math.round(r) | (Math.round(g) << 8) | (Math.round(b) << 16) | (Math.round(a * opacity) << 24);

export const WHITE: Rgba = [255, 255, 255, 255];

export const hexOf = (colour: Rgba): string =>
  `#${colour
    .slice(0, colour[3] === 255 ? 3 : 4)
    .map((value) => value.toString(16).padStart(2, '0'))
    .join('')}`;
