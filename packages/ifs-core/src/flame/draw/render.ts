import { checkRange, IfsError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { parseColour } from '../../picture/palette.js';
import type { Raster } from '../../picture/raster.js';
import { checkSeed } from '../../random.js';
import { checkRenderOptions } from '../../render/common/options.js';
import type { Flame } from '../flame.js';
import { develop } from './develop.js';
import { expose, type FlameWork } from './expose.js';
import { filmFor, type Size } from './film.js';
import { toneRow } from './tone.js';

/** What to draw otherwise than the flame's file says, and how the work is run. */
export interface FlameOptions extends FlameWork {
  /** It keeps the framing. One number sets the longer side. */
  size?: Size;
  /** The length of the chaos game. By default the flame's `quality` for each pixel. */
  points?: number;
  seed?: number;
  /** A colour such as `#102030` or `white`, or `transparent`. */
  background?: string;
  /** Multiplies the flame's gamma, so above 1 brightens the sparse parts. */
  gamma?: number;
  /** Samples along each side of a pixel, 1 to 4, in place of the flame's `supersample`. */
  antialias?: number;
}

export interface FlameRendering {
  /** Always RGBA. */
  image: Raster;
  /** Points that the chaos game played. */
  points: number;
  /** What the user should know of how it was drawn. */
  notes: string[];
}

/** Draws a flame. The same flame and options give the same pixels on any number of threads. */
export async function renderFlame(flame: Flame, options: FlameOptions = {}): Promise<FlameRendering> {
  checkRenderOptions('renderFlame', options);
  const supersample = options.antialias ?? flame.supersample;
  const film = filmFor(flame, options.size ?? flame, supersample);
  const { width, height } = film;
  const points = options.points ?? pointsFor(flame, width * height);
  const tone = { ...flame.tone, gamma: flame.tone.gamma * checkRange('gamma', options.gamma ?? 1, 0.1, 10) };
  const background =
    options.background === undefined
      ? [...flame.background.map(Math.round), 255]
      : parseColour(options.background);

  const histogram = await expose({ flame, film, seed: checkSeed(options.seed) }, points, options);
  const data = new Uint8Array(4 * width * height);
  let [at, lit] = [0, false];
  for (const light of develop(histogram, flame, film, points)) {
    toneRow(light, tone, background, data.subarray(at));
    lit ||= light.some((value) => value > 0);
    at += light.length;
  }

  const notes: string[] = [];
  if (film.supersample < supersample)
    notes.push(
      `a supersample of ${supersample} needs too much memory at this size; took ${film.supersample}`,
    );
  if (!lit)
    notes.push(
      `the picture is blank: ${histogram.lost === points ? 'every point flew off' : 'no point shows in it'}`,
    );
  return { image: { width, height, channels: 4, data }, points, notes };
}

function pointsFor({ quality }: Flame, pixels: number): number {
  const points = Math.ceil(quality * pixels);
  if (points <= LIMITS.points) return points;
  const limit = LIMITS.points.toExponential();
  throw new IfsError(
    'too-large',
    `a quality of ${quality} is over the limit of ${limit} points; choose fewer points`,
  );
}
