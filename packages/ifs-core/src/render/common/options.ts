import { checkOptions, type OptionKinds, WORK_OPTIONS } from '../../arguments.js';
import { checkChoice, checkRange, checkWhole, IfsError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import type { Point } from '../../maps/vector.js';
import { range } from '../../numbers.js';
import { inksOf, type Palette, parseColour, parsePalette, type Rgba, WHITE } from '../../picture/palette.js';
import { type Bits, checkBits, type Raster, type RasterOf } from '../../picture/raster.js';
import { checkSeed } from '../../random.js';
import {
  type Camera,
  COLOURINGS,
  type Colouring,
  dimensionOf,
  type Look,
  type System,
} from '../../systems/system.js';
import { checkThreads, type Work } from '../../work.js';

/** A rectangle of the plane, with y pointing up. */
export type View = readonly [x0: number, y0: number, x1: number, y1: number];

/** The chaos game, Hutchinson iteration, or escape time through the inverse maps. */
export type Method = 'chaos' | 'hutchinson' | 'escape';

export const METHODS: readonly Method[] = ['chaos', 'hutchinson', 'escape'];

/** A shape for Hutchinson iteration to start from. */
export type StartShape = 'square' | 'triangle' | 'disc' | 'line' | 'point';

/** What to draw and how. The system's own `look` comes before the defaults. */
export interface RenderOptions extends Omit<Look, 'colour'> {
  /** `time` colours the points of one unbroken chaos game by when they came. */
  colour?: Colouring | 'time';
  /** The default is `chaos`. */
  method?: Method;
  /** By default the longer side is 1024 and the other follows the view. One number sets the longer side. */
  size?: { width: number; height: number } | number;
  /** By default the whole attractor. It is widened as need be to keep pixels square. */
  view?: View;
  /** The length of the chaos game. By default 32 points a pixel. */
  points?: number;
  seed?: number;
  /** Steps of iteration. By default, as many as change the picture. */
  depth?: number;
  /** Where Hutchinson iteration starts. It is laid over the attractor's bounds. The default is `square`. */
  start?: StartShape | Raster;
  /** The point that the chaos game starts from, with no warm-up; or that Hutchinson iteration does. */
  from?: Point;
  /** How many of a game's first steps are joined up and numbered, up to 99. By default 10 with `from`. */
  steps?: number;
  /** Draws a curve's stage of `depth` as one line. */
  outline?: boolean;
  /** Lays that line on each side of a regular polygon, which closes it. It implies `outline`. */
  sides?: number;
  /** An address such as `12(3)`, whose orbit under the shift map is drawn over a system's picture. */
  orbit?: string;
  /** A colour such as `#102030` or `white`, or `transparent`. */
  background?: string;
  /** Above 1 brightens the sparse parts. The default is 1. */
  gamma?: number;
  /** Samples along each side of a pixel, 1 to 4. By default 2, unless points are few, or the picture is huge and not a chaos game's. */
  antialias?: number;
}

export interface BitDepth<B extends Bits = Bits> {
  /** With 16, the image's `data` is a `Uint16Array`. The default is 8. */
  bits?: B;
}

/** A picture, and what went into it. */
export interface Rendering<B extends Bits = 8> {
  /** Always RGBA, so it fits a canvas's `ImageData`. */
  image: RasterOf<B>;
  /** The part of the plane that the picture covers. */
  view: View;
  /** Points that the chaos game played, or 0. */
  points: number;
  /** Steps of iteration, where the method counts them. */
  depth?: number;
}

/** The choices of colour, checked and with their defaults filled in. */
export interface Style extends Palette {
  colour: Colouring | 'time';
  background: Rgba;
  gamma: number;
  bits: Bits;
}

const DEFAULT_PALETTE = 'aurora';
const DEFAULT_BACKGROUND = '#090b12';
/** Sees no face of a cube or an octahedron edge on. */
export const DEFAULT_CAMERA: Camera = [20, 15];

export function styleOf(options: RenderOptions & BitDepth, look: Look = {}): Style {
  const colour = checkChoice('the colouring', options.colour ?? look.colour ?? 'density', [
    ...COLOURINGS,
    'time',
  ]);
  return {
    colour,
    ...parsePalette(options.palette ?? look.palette ?? DEFAULT_PALETTE),
    background: parseColour(options.background ?? (colour === 'mask' ? 'black' : DEFAULT_BACKGROUND)),
    gamma: checkRange('gamma', options.gamma ?? 1, 0.1, 10),
    bits: checkBits(options.bits),
  };
}

/** The colour of each map's part of the picture. The start itself takes the last of them. */
export function inksFor(maps: number, style: Style): Rgba[] {
  const { colour } = style;
  const plain = colour === 'mask' ? WHITE : inksOf(style, 1)[0];
  return [...(colour === 'map' ? inksOf(style, maps) : range(maps).map(() => plain)), plain];
}

export function cameraOf(options: RenderOptions, look: Look = {}): Camera {
  const [yaw, pitch] = options.camera ?? look.camera ?? DEFAULT_CAMERA;
  return [checkRange('yaw', yaw, -1e6, 1e6), checkRange('pitch', pitch, -1e6, 1e6)];
}

const MOST_STEPS = 99;
const MOST_SIDES = 100;

const RENDER_OPTIONS: OptionKinds<RenderOptions & BitDepth & Work> = {
  method: 'string',
  size: ['number', 'object'],
  view: 'array',
  camera: 'array',
  points: 'number',
  seed: 'number',
  depth: 'number',
  start: ['string', 'object'],
  from: 'array',
  steps: 'number',
  outline: 'boolean',
  sides: 'number',
  orbit: 'string',
  colour: 'string',
  palette: 'string',
  background: 'string',
  gamma: 'number',
  antialias: 'number',
  bits: 'number',
  ...WORK_OPTIONS,
};

/** All that draw take the same options, so that one object can serve them all. `owner` is the function's name. */
export function checkRenderOptions(owner: string, options: RenderOptions & Work): void {
  checkOptions(owner, options, RENDER_OPTIONS);
  checkThreads(options);
  const { method, points, depth, seed, antialias, steps, sides } = options;
  if (method !== undefined) checkChoice('the method', method, METHODS);
  if (points !== undefined) checkWhole('the number of points', points, 1, LIMITS.points);
  if (depth !== undefined) checkWhole('the depth', depth, 0, LIMITS.depth);
  if (antialias !== undefined) checkWhole('antialias', antialias, 1, 4);
  if (steps !== undefined) checkWhole('the number of steps', steps, 0, MOST_STEPS);
  if (sides !== undefined) checkWhole('the number of sides', sides, 1, MOST_SIDES);
  checkSeed(seed);
}

/** A point of the system's space. One of the plane may be given by x alone. */
export function checkPoint(system: System, given: Point): Point {
  const dimension = dimensionOf(system);
  const point = given.length === 1 ? [given[0], 0] : given;
  if (point.length === dimension && point.every((x) => Math.abs(x) <= LIMITS.coefficient)) return point;
  const wanted = `${dimension} numbers within ±${LIMITS.coefficient.toExponential()}`;
  throw new IfsError('bad-option', `a point of this system is ${wanted}, not ${given.join(',')}`);
}
