import { checkOptions, describeValue, type OptionKinds } from '../arguments.js';
import { checkRange, checkWhole, IfsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { inksOf, parseColour, parsePalette } from '../picture/palette.js';
import { checkView } from '../render/common/canvas.js';
import type { View } from '../render/common/options.js';
import { type Flame, PALETTE_SIZE } from './flame.js';

/** Overrides of what the flame's file says. */
export interface FlameSettings {
  /** It keeps the framing: another shape shows more at the sides, or above and below. One number sets the longer side. */
  size?: { width: number; height: number } | number;
  /** The part of the plane to show, with y up as for any system. The flame's rotation turns it about its centre. */
  view?: View;
  /** The length of the chaos game. By default the flame's `quality` for each pixel. */
  points?: number;
  /** One of `PALETTE_NAMES`, or colours such as `#024,#0af,white`. */
  palette?: string;
  /** A colour such as `#102030` or `white`, or `transparent`. */
  background?: string;
  /** Multiplies the flame's gamma, so above 1 brightens the sparse parts. */
  gamma?: number;
  /** Samples along each side of a pixel, 1 to 4, in place of the flame's `supersample`. */
  antialias?: number;
}

export const FLAME_SETTINGS: OptionKinds<FlameSettings> = {
  size: ['number', 'object'],
  view: 'array',
  points: 'number',
  palette: 'string',
  background: 'string',
  gamma: 'number',
  antialias: 'number',
};

export const isFlame = (value: unknown): value is Flame => Array.isArray(Object(value).transforms);

export function checkFlame(value: Flame): void {
  if (isFlame(value)) return;
  const wanted = 'a flame, as the .flame of an entry from readFlames';
  throw new IfsError('bad-system', `expected ${wanted}, not ${describeValue(value)}`);
}

export const coloursOf = (palette: string): Flame['palette'] => inksOf(parsePalette(palette), PALETTE_SIZE);

/** The flame with these settings in place of its own. A flame's background is opaque, so it takes only an opaque one. */
export function adjustFlame(flame: Flame, settings: FlameSettings): Flame {
  checkFlame(flame);
  checkOptions('adjustFlame', settings, FLAME_SETTINGS);
  return withSettings(flame, settings);
}

/** The same, for a caller that has checked its arguments. */
export function withSettings(flame: Flame, settings: FlameSettings): Flame {
  const { size, view, points, palette, gamma = 1, antialias } = settings;
  const framed = view ? reframed(flame, view, size) : resized(flame, size);
  const background = settings.background === undefined ? undefined : parseColour(settings.background);
  return {
    ...framed,
    ...(points !== undefined && {
      quality: checkWhole('the number of points', points, 1, LIMITS.points) / (framed.width * framed.height),
    }),
    ...(palette !== undefined && { palette: coloursOf(palette) }),
    ...(background?.[3] === 255 && { background: background.slice(0, 3) }),
    ...(antialias !== undefined && { supersample: checkWhole('antialias', antialias, 1, 4) }),
    tone: { ...flame.tone, gamma: flame.tone.gamma * checkRange('gamma', gamma, 0.1, 10) },
  };
}

/** With no size, the picture keeps its longer side and takes the view's shape. A flame's own y points down. */
function reframed(flame: Flame, view: View, size: FlameSettings['size']): Flame {
  const [x0, y0, x1, y1] = checkView(view);
  const box = {
    ...flame,
    width: x1 - x0,
    height: y1 - y0,
    scale: 1,
    centre: [(x0 + x1) / 2, -(y0 + y1) / 2],
  };
  return resized(box, size ?? Math.max(flame.width, flame.height));
}

function resized(flame: Flame, size: FlameSettings['size']): Flame {
  if (size === undefined) return flame;
  const longer = Math.max(flame.width, flame.height);
  const [width, height] =
    typeof size === 'number'
      ? [flame.width, flame.height].map((side) =>
          side === longer ? size : Math.ceil((side * size) / longer - 0.5) || 1,
        )
      : [size.width, size.height];
  for (const side of [width, height])
    if (!(side > LIMITS.side)) checkWhole("a picture's side", side, 1, LIMITS.side);
  const scale = flame.scale * Math.min(width / flame.width, height / flame.height);
  return { ...flame, width, height, scale };
}
