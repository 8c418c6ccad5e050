import type { Rgba } from '../picture/palette.js';
import type { FilterShape } from './filters.js';

/** (x, y) goes to (a x + b y + c, d x + e y + f), in the letters of Draves and Reckase. y points down. */
export type Coefficients = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** A weighted non-linear function of the point. */
export interface Variation {
  readonly name: string;
  /** A term of the transform's sum; or one of those that move the point in turn, before or after the sum. */
  readonly stage: 'pre' | 'sum' | 'post';
  readonly weight: number;
  readonly parameters: Readonly<Record<string, number>>;
  /** While a morph fades one in or out before or after the sum: the share of the point that it leaves as it was. */
  readonly kept?: number;
}

/** A change to a transform that comes and goes in a loop. */
export interface Motion {
  /** Cycles to a loop. */
  readonly frequency: number;
  readonly wave: 'sin' | 'triangle' | 'hill';
  /** What is added at the wave's peak, by the attributes of an `<xform>`, such as `swirl` or `coefs`. */
  readonly offsets: Readonly<Record<string, readonly number[]>>;
}

/** An affine map, then a weighted sum of variations, then another affine map. */
export interface Transform {
  readonly weight: number;
  readonly pre: Coefficients;
  readonly variations: readonly Variation[];
  readonly post: Coefficients;
  /** A point's place in the palette moves towards `colour`, by `colourSpeed` of the way. */
  readonly colour: number;
  readonly colourSpeed: number;
  /** What each of its points adds to the density. For a final transform, the share of points that go through it. */
  readonly opacity: number;
  /** Multiplies the weight of each transform when it follows this one. Those left out count 1. */
  readonly chaos: readonly number[];
  /** Whether its first affine map turns in a loop. */
  readonly animate: boolean;
  readonly motions: readonly Motion[];
}

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly number[];

/** The points that a tone curve passes through, from left to right in the unit square. */
export type Curve = readonly (readonly [x: number, y: number])[];

/** How density becomes brightness. */
export interface Tone {
  readonly brightness: number;
  readonly gamma: number;
  /** Below this density the gamma curve straightens, so that stray points stay faint. */
  readonly gammaThreshold: number;
  /** At 1 gamma keeps each colour's saturation. At 0 it acts on each channel alone. */
  readonly vibrancy: number;
  /** From 0 up, a colour too bright to show keeps its hue and fades to white. At −1 each channel clips. */
  readonly highlightPower: number;
  /** Applied last: one for all channels, and then one each for red, green and blue. */
  readonly curves?: readonly Curve[];
}

/** Density estimation: a lone point is blurred over `radius` pixels, and n points over `radius / n^curve`. */
export interface Estimator {
  readonly radius: number;
  readonly minimum: number;
  readonly curve: number;
}

/** A fractal flame, as `readFlames` gives it. It is plain data, and can be cloned. */
export interface Flame {
  readonly name: string;
  /** The artist's `nick`, `url` and the like, which a copy keeps. */
  readonly credits: Readonly<Record<string, string>>;
  readonly transforms: readonly Transform[];
  /** Moves each point on its way to the picture, and leaves the game alone. */
  readonly final?: Transform;
  readonly width: number;
  readonly height: number;
  readonly centre: readonly number[];
  /** Pixels to a unit of the plane. */
  readonly scale: number;
  /** Degrees that the picture is turned, clockwise. */
  readonly rotation: number;
  /** Points to a pixel. */
  readonly quality: number;
  /** Cells along each side of a pixel. */
  readonly supersample: number;
  /** The radius in pixels of the filter that turns cells into pixels. */
  readonly filter: number;
  readonly filterShape: FilterShape;
  readonly estimator: Estimator;
  /** 256 colours. A colour's alpha acts as a transform's opacity does. */
  readonly palette: readonly Rgba[];
  /** Whether a point between two colours gets a blend of them. */
  readonly smoothPalette: boolean;
  readonly background: Rgb;
  readonly tone: Tone;
}

export const IDENTITY: Coefficients = [1, 0, 0, 0, 1, 0];
export const PALETTE_SIZE = 256;

/** The transform that leaves a point and its colour as they are. */
export const NEUTRAL: Transform = {
  weight: 1,
  pre: IDENTITY,
  variations: [{ name: 'linear', stage: 'sum', weight: 1, parameters: {} }],
  post: IDENTITY,
  colour: 0,
  colourSpeed: 0,
  opacity: 1,
  chaos: [],
  animate: false,
  motions: [],
};

/** `outer` after `inner`. */
export function compose([a, b, c, d, e, f]: Coefficients, inner: Coefficients): Coefficients {
  const [p, q, r, s, t, u] = inner;
  return [a * p + b * s, a * q + b * t, a * r + b * u + c, d * p + e * s, d * q + e * t, d * r + e * u + f];
}

/** The order of files and of the kernels. */
export const byColumn = ([a, b, c, d, e, f]: Coefficients): number[] => [a, d, b, e, c, f];
