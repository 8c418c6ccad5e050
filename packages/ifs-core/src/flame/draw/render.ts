import { checkOptions, type OptionKinds, WORK_OPTIONS } from '../../arguments.js';
import { IfsError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { parseColour } from '../../picture/palette.js';
import { type Bits, checkBits, emptyRaster, type RasterOf } from '../../picture/raster.js';
import { checkSeed } from '../../random.js';
import type { BitDepth } from '../../render/common/options.js';
import { checkThreads } from '../../work.js';
import type { Flame } from '../flame.js';
import { checkFlame, FLAME_SETTINGS, type FlameSettings, withSettings } from '../settings.js';
import { curveTables } from './curves.js';
import { estimateDensity } from './density.js';
import { type Grid, gridFor, stripsOf } from './grid.js';
import { Accumulator } from './histogram.js';
import { type FlameWork, iterate } from './iterate.js';
import { toneRow } from './tone.js';

/** Overrides of what the flame's file says, and how the work is run. */
export interface FlameOptions<B extends Bits = 8> extends FlameSettings, BitDepth<B>, FlameWork {
  seed?: number;
}

const FLAME_OPTIONS: OptionKinds<FlameOptions> = {
  ...FLAME_SETTINGS,
  seed: 'number',
  bits: 'number',
  ...WORK_OPTIONS,
};

export interface FlameRendering<B extends Bits = 8> {
  /** Always RGBA. */
  image: RasterOf<B>;
  /** Points that the chaos game played. */
  points: number;
  /** What the user should know of how it was drawn. */
  notes: string[];
}

/** Draws a flame. The same flame and options give the same pixels on any number of threads. */
export async function renderFlame<B extends Bits = 8>(
  flame: Flame,
  options: FlameOptions<B> = {},
): Promise<FlameRendering<B>> {
  checkFlame(flame);
  checkOptions('renderFlame', options, FLAME_OPTIONS);
  checkThreads(options);
  const adjusted = withSettings(flame, options);
  return renderStrips(adjusted, stripsOf(gridFor(adjusted)), options);
}

/** Each strip sees the same game from its start, so the strips join without a seam. */
export async function renderStrips<B extends Bits>(
  flame: Flame,
  strips: Grid[],
  options: FlameOptions<B>,
): Promise<FlameRendering<B>> {
  const [points, seed] = [pointsOf(flame), checkSeed(options.seed)];
  const background =
    options.background === undefined ? [...flame.background, 255] : parseColour(options.background);
  const toning = { ...flame.tone, background, tables: curveTables(flame.tone) };
  const image = emptyRaster(flame.width, flame.height, checkBits(options.bits) as B);
  const sums = new Accumulator();
  let [at, lost, lit] = [0, 0, false];
  for (const [i, grid] of strips.entries()) {
    const onProgress = (done: number): void => options.onProgress?.((i + done) / strips.length);
    sums.clear(flame, grid);
    lost = await iterate({ flame, grid, seed }, points, sums, { ...options, onProgress });
    for (const light of estimateDensity(sums.histogram, flame, grid, points - lost)) {
      toneRow(light, toning, image.data.subarray(at));
      lit ||= light.some((value) => value > 0);
      at += light.length;
    }
  }

  const notes: string[] = [];
  const { supersample } = strips[0];
  if (supersample < flame.supersample)
    notes.push(
      `a supersample of ${flame.supersample} needs too much memory at this width; took ${supersample}`,
    );
  if (!lit)
    notes.push(`the picture is blank: ${lost === points ? 'every point flew off' : 'no point shows in it'}`);
  return { image, points, notes };
}

function pointsOf({ quality, width, height }: Flame): number {
  const points = Math.max(1, Math.round(quality * width * height));
  if (points <= LIMITS.points) return points;
  const limit = LIMITS.points.toExponential();
  throw new IfsError(
    'too-large',
    `a quality of ${quality} is over the limit of ${limit} points; choose fewer points`,
  );
}
