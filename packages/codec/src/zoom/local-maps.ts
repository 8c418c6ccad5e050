// Maps that the decoder finds for itself. The encoder often spends flat pixels on a hard edge, and there the file
// has no detail to give. But an edge looks the same at twice its size, so each sample's 3×3 surroundings are
// taken as a range block, and the 6×6 domains around it that match give the sample their detail.
import { type Field, slopeAt } from './field.js';

/** Domains are tried at 4×4 places. 6×6 sharpened only the flattest slopes more, at twice the cost. */
const SEARCH = 2;
/** How far around a sample is read: the search, and the interpolation of the shrunk domain. */
export const LOCAL_REACH = SEARCH + 4;

// A misfit is a domain's squared error over the range block's variance, with corners counting a quarter.
const CORNER = 0.25;
const TOTAL_WEIGHT = 5 + 4 * CORNER;
/** Domains are blended by the inverse square of their misfits. This keeps a perfect one from taking all. */
const LEAST_MISFIT = 0.004;
/** Blending softens an edge. This makes up for it: edges come out a tenth narrower, at a cost of 0.03 dB. */
const CONTRAST = 1.15;
/** Trust falls to nothing at this misfit. Twice as much costs 0.15 dB on photographs; half leaves edges softer. */
const WORST_MISFIT = 0.5;
/** Surroundings that vary less than this, in levels, hold no edge. Most of a picture is skipped for it. */
const LEAST_DEVIATION = 3;

/** For the 2×2 cell at every place: its mean, and how it differs from what interpolation makes of such means. */
interface Cells {
  means: Float32Array;
  across: Float32Array;
  down: Float32Array;
  twist: Float32Array;
}

/** Rows wrap round at the field's sides, which spoils only cells that `LOCAL_REACH` keeps out of use. */
function cellsOf({ width, samples }: Field): Cells {
  const [means, slopes, across, down, twist] = Array.from(
    { length: 5 },
    () => new Float32Array(samples.length),
  );
  const end = samples.length - width - 1;
  for (let at = 0; at < end; at++)
    means[at] = (samples[at] + samples[at + 1] + samples[at + width] + samples[at + width + 1]) / 4;
  for (let at = 4; at < end - 4; at++) slopes[at] = slopeAt(means, at, 2);
  for (let at = 4 * width; at < end - 4 * width; at++) {
    const upper = samples[at + 1] - samples[at];
    const lower = samples[at + width + 1] - samples[at + width];
    across[at] = (upper + lower) / 4 - slopes[at];
    down[at] =
      (samples[at + width] + samples[at + width + 1]) / 2 - means[at] - slopeAt(means, at, 2 * width);
    twist[at] = (lower - upper) / 4 - slopeAt(slopes, at, 2 * width);
  }
  return { means, across, down, twist };
}

/** The weighted squared deviation of the 3×3 samples around one. */
function variationAt(samples: Float32Array, at: number, width: number): number {
  let sum = 0;
  let squares = 0;
  for (let row = at - width; row <= at + width; row += width) {
    const side = row === at ? 1 : CORNER;
    const left = samples[row - 1];
    const middle = samples[row];
    const right = samples[row + 1];
    sum += middle + side * (left + right);
    squares += middle * middle + side * (left * left + right * right);
  }
  return squares - (sum * sum) / TOTAL_WEIGHT;
}

/** The weighted squared error between the 3×3 samples around `range` and the 3×3 cells around `domain`. */
function errorOf(
  samples: Float32Array,
  range: number,
  means: Float32Array,
  domain: number,
  width: number,
): number {
  let sum = 0;
  for (let row = -width; row <= width; row += width) {
    const left = samples[range + row - 1] - means[domain + 2 * row - 2];
    const middle = samples[range + row] - means[domain + 2 * row];
    const right = samples[range + row + 1] - means[domain + 2 * row + 2];
    sum += middle * middle + (row === 0 ? 1 : CORNER) * (left * left + right * right);
  }
  return sum;
}

/**
 * Replaces `detail`, the next octave's, with that of local maps as far as they can be trusted. `coarse` reaches
 * `LOCAL_REACH` beyond it, and `level` is its unit. Each 2×2 cell of the detail keeps a mean of 0.
 */
export function applyLocalMaps(coarse: Field, detail: Field, level: number): void {
  const { width, height, samples } = coarse;
  const leastVariation = TOTAL_WEIGHT * (LEAST_DEVIATION * level) ** 2;
  let cells: Cells | undefined;
  for (let y = 0; y < height - 2 * LOCAL_REACH; y++) {
    for (let x = 0; x < width - 2 * LOCAL_REACH; x++) {
      const at = (y + LOCAL_REACH) * width + x + LOCAL_REACH;
      const variation = variationAt(samples, at, width);
      if (variation <= leastVariation) continue;
      cells ??= cellsOf(coarse);
      const { misfit, across, down, twist } = blendDomains(coarse, cells, at, variation);
      const trust = (1 - leastVariation / variation) * Math.max(1 - misfit / WORST_MISFIT, 0);
      const upper = 2 * (y * detail.width + x);
      const lower = upper + detail.width;
      blend(detail.samples, upper, -across - down + twist, trust);
      blend(detail.samples, upper + 1, across - down - twist, trust);
      blend(detail.samples, lower, -across + down - twist, trust);
      blend(detail.samples, lower + 1, across + down + twist, trust);
    }
  }
}

/** The detail that the domains around a sample give it, and the misfit of the best of them. */
function blendDomains({ width, samples }: Field, cells: Cells, at: number, variation: number) {
  let best = Infinity;
  let total = 0;
  let across = 0;
  let down = 0;
  let twist = 0;
  for (let dy = -SEARCH; dy < SEARCH; dy++) {
    for (let domain = at + dy * width - SEARCH, end = domain + 2 * SEARCH; domain < end; domain++) {
      const misfit = errorOf(samples, at, cells.means, domain, width) / variation + LEAST_MISFIT;
      const weight = 1 / (misfit * misfit);
      if (misfit < best) best = misfit;
      total += weight;
      across += weight * cells.across[domain];
      down += weight * cells.down[domain];
      twist += weight * cells.twist[domain];
    }
  }
  const scale = CONTRAST / total;
  return { misfit: best, across: across * scale, down: down * scale, twist: twist * scale };
}

function blend(samples: Float32Array, at: number, value: number, share: number): void {
  samples[at] += share * (value - samples[at]);
}
