// From how much errors show to what the kernels need: a step map, and the bits that an error is worth.
import type { Layout } from '../format/layout.js';
import { shareOf, T } from '../tuning.js';
import type { EncoderKernels } from './kernels.js';
import { type Grid, PATCH, shrinkGrid, type Weights } from './masking.js';

// As in assembly/steps.ts and assembly/encoder/target.ts.
const CELL = 16;
const CELLS_ACROSS = 32;
const MAX_CELL = 15;
const PATCHES_ACROSS = 128;

/** A step that goes with a weight w is w^−½ times the finest, and the map counts in thirds of an octave. */
export function writeStepMap(k: EncoderKernels, { fine, coarse }: Weights): void {
  const [fineCells, coarseCells] = [fine, coarse].map((grid) => shrinkGrid(grid, CELL / PATCH));
  const { width, height } = fineCells;
  const cells = k.view('STEP_MAP', Uint8Array);
  for (let row = 0; row < height; row++) {
    for (let column = 0, at = row * CELLS_ACROSS; column < width; column++, at++) {
      const from = row * width + column;
      const weight = fineCells.values[from] + T.mix3 * (coarseCells.values[from] - fineCells.values[from]);
      const wanted = Math.min(-1.5 * T.stepGain * Math.log2(weight), MAX_CELL);
      const left = column ? cells[at - 1] : row ? cells[at - CELLS_ACROSS] : 0;
      const prediction = (left + (row ? cells[at - CELLS_ACROSS] : left)) >> 1;
      // A step a little off its best costs less than saying so.
      const change = wanted - prediction;
      cells[at] = prediction + Math.sign(change) * Math.round(Math.max(Math.abs(change) - T.stick, 0));
    }
  }
}

function writeGrid(to: Float32Array, { width, height, values }: Grid, scale: number, power: number): void {
  for (let row = 0; row < Math.min(height + 1, PATCHES_ACROSS); row++) {
    const from = Math.min(row, height - 1) * width;
    for (let column = 0; column < Math.min(width + 1, PATCHES_ACROSS); column++) {
      const value = values[from + Math.min(column, width - 1)];
      to[row * PATCHES_ACROSS + column] = scale * (power === 1 ? value : value ** power);
    }
  }
}

/** `lambda` is the squared error that one bit is worth where the weights are 1. */
export function writeWeights(
  k: EncoderKernels,
  { fine, coarse }: Weights,
  lambda: number,
  { tune }: Layout,
  chroma: boolean,
): void {
  writeGrid(k.view('FINE_WEIGHTS', Float32Array), fine, 1 / lambda, chroma ? T.gamma : 1);
  writeGrid(
    k.view('COARSE_WEIGHTS', Float32Array),
    coarse,
    (chroma ? T.cshare : 1) / lambda,
    chroma ? T.gammaC : 1,
  );
  k.view('COARSE_SHARES', Float32Array).set(
    Array.from({ length: 13 }, (_, logArea) => (tune === 'psnr' ? 0 : shareOf(logArea, chroma))),
  );
  const tuning = k.view('TUNING', Float32Array);
  for (let i = 0; i < 64; i++) tuning[i] = (chroma ? T[`c${i}`] : undefined) ?? T[`p${i}`] ?? 0;
}
