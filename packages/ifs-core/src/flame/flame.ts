/** (x, y) goes to (a x + b y + c, d x + e y + f), in the letters of Draves and Reckase. y points down. */
export type Coefficients = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** One term of a transform's sum. */
export interface Variation {
  readonly name: string;
  readonly weight: number;
  readonly parameters: readonly number[];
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
  /** How much its points show. For a final transform, the share of points that go through it. */
  readonly opacity: number;
  /** Multiplies the weight of each transform when it follows this one. Those left out count 1. */
  readonly chaos: readonly number[];
}

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly number[];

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
  /** The radius in pixels of the Gaussian that turns cells into pixels. */
  readonly filter: number;
  readonly estimator: Estimator;
  /** 256 colours. */
  readonly palette: readonly Rgb[];
  /** Whether a point between two colours gets a blend of them. */
  readonly smoothPalette: boolean;
  readonly background: Rgb;
  readonly tone: Tone;
}

export const IDENTITY: Coefficients = [1, 0, 0, 0, 1, 0];
export const PALETTE_SIZE = 256;
