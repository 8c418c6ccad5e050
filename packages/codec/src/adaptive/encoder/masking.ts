// How much an error shows. Detail hides errors of its own scale, so each patch of 4×4 pixels gets two weights: one
// for fine errors, from the variance of its pixels, and one for coarse errors, from that of the patches around it.

import { blankGrid, blur, type Grid, mapGrid, shrinkGrid } from '../../geometry/grid.js';
import type { Size } from '../../geometry/rectangles.js';
import { LEVEL, type Plane } from '../../planes.js';
import { PATCH_LOG } from '../constants.js';

/** Each is 1 where the picture is flat, and falls from there. */
export interface DistortionWeights {
  fine: Grid;
  coarse: Grid;
}

export const PATCH = 1 << PATCH_LOG;

/** Detail starts to hide error at about half this variance, in squared levels. */
const THRESHOLD = 32;
/**
 * The powers of the variance by which weights fall. SSIM's own is 1, but that blurs edges, which Butteraugli and the
 * eye mind. A tenth either way changes no metric by more than 1%.
 */
const FINE_POWER = 0.51;
const COARSE_POWER = 0.33;

/** Weights by the standard deviation, which is at most 128 levels. A table is quicker than a power for each patch. */
const ENTRIES_PER_LEVEL = 8;
const falloffOf = (power: number): Float32Array =>
  Float32Array.from(
    { length: 129 * ENTRIES_PER_LEVEL },
    (_, at) => (1 + (2 * (at / ENTRIES_PER_LEVEL) ** 2) / THRESHOLD) ** -power,
  );
const FINE = /* @__PURE__ */ falloffOf(FINE_POWER);
const COARSE = /* @__PURE__ */ falloffOf(COARSE_POWER);

/** The mean and the mean square of each patch, in levels. */
function measurePatches({ width, height, samples }: Plane): [Grid, Grid] {
  const size = { width: width / PATCH, height: height / PATCH };
  const [means, squares] = [blankGrid(size), blankGrid(size)];
  for (let row = 0, patch = 0; row < height; row += PATCH) {
    for (let column = 0; column < width; column += PATCH, patch++) {
      let sum = 0;
      let square = 0;
      for (let at = row * width + column, end = at + PATCH * width; at < end; at += width) {
        const a = samples[at];
        const b = samples[at + 1];
        const c = samples[at + 2];
        const d = samples[at + 3];
        sum += a + b + c + d;
        square += a * a + b * b + c * c + d * d;
      }
      means.values[patch] = sum / (PATCH * PATCH * LEVEL);
      squares.values[patch] = square / (PATCH * LEVEL) ** 2;
    }
  }
  return [means, squares];
}

/** `reach` is how often the patches are blurred to find the variance around each. */
function masked(
  means: Grid,
  squares: Grid,
  { reach, falloff }: { reach: number; falloff: Float32Array },
): Grid {
  const around = blur(squares, reach).values;
  const weights = mapGrid(
    blur(means, reach),
    (mean, at) => falloff[Math.round(ENTRIES_PER_LEVEL * Math.sqrt(Math.max(around[at] - mean * mean, 0)))],
  );
  return blur(weights, 1);
}

export function maskingOf(luma: Plane): DistortionWeights {
  const [means, squares] = measurePatches(luma);
  const squaredMeans = mapGrid(means, (mean) => mean * mean);
  return {
    fine: masked(means, squares, { reach: 1, falloff: FINE }),
    coarse: masked(means, squaredMeans, { reach: 2, falloff: COARSE }),
  };
}

export function evenWeights(luma: Size): DistortionWeights {
  const even = blankGrid({ width: luma.width / PATCH, height: luma.height / PATCH });
  even.values.fill(1);
  return { fine: even, coarse: even };
}

export const mapWeights = (
  { fine, coarse }: DistortionWeights,
  change: (grid: Grid) => Grid,
): DistortionWeights => ({
  fine: change(fine),
  coarse: change(coarse),
});

/** The luma's detail hides errors of colour less well than its own. */
export const chromaWeights = (luma: DistortionWeights, spacing: number): DistortionWeights =>
  mapWeights(luma, (grid) => mapGrid(shrinkGrid(grid, spacing), Math.sqrt));
