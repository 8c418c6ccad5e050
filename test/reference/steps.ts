// "Steps"
import { clamp, div } from './arithmetic.js';
import type { Plane } from './container.js';
import type { Bits } from './decisions.js';
import { type Block, Grid } from './grid.js';

const F = [4096, 4340, 4598, 4871, 5161, 5468, 5793, 6137, 6502, 6889, 7298, 7732];
const S_FOR_PSNR = [4608, 3072, 2048, 1448, 1024, 724, 512, 362, 256, 181, 128, 91, 64];
const S_OTHERWISE = [4874, 2863, 1870, 1175, 776, 512, 338, 239, 169, 119, 84, 60, 42];

/** The cells at the start of the luma's stream. */
export function readStepMap(bits: Bits, { W, H, tunedForPsnr }: Plane): Grid {
  const cells = new Grid(Math.ceil(W / 16), Math.ceil(H / 16));
  if (tunedForPsnr) return cells;

  const probabilities = Array(9).fill(32768);
  const adaptiveBit = (n: number) => {
    const bit = bits.bit(probabilities[n]);
    probabilities[n] += ((bit ? 512 : 65024) - probabilities[n]) >> 4;
    return bit;
  };
  cells.draw(0, 0, cells.width, cells.height, (u, v) => {
    const left = u > 0 ? cells.at(u - 1, v) : v > 0 ? cells.at(u, v - 1) : 0;
    const top = v > 0 ? cells.at(u, v - 1) : left;
    const n = 3 * Math.min(Math.abs(left - top), 2);
    let change = 0;
    if (adaptiveBit(n)) {
      const falls = adaptiveBit(n + 1);
      change = 1;
      while (change < 15 && adaptiveBit(n + 2)) change++;
      if (falls) change = -change;
    }
    return clamp(((left + top) >> 1) + change, 0, 15);
  });
  return cells;
}

export interface Step {
  /** The coarseness. */
  c: number;
  q: number;
  step: number;
}

export function stepOf(
  { x, y, a, b }: Block,
  cells: Grid,
  { Q, halfSize, tunedForPsnr }: Pick<Plane, 'Q' | 'halfSize' | 'tunedForPsnr'>,
): Step {
  const side = halfSize ? 8 : 16;
  const cell = (x: number, y: number) => cells.at(div(x, side), div(y, side));
  const [right, bottom] = [x + 2 ** a - 1, y + 2 ** b - 1];
  const c = cell(x, y) + cell(right, y) + cell(x, bottom) + cell(right, bottom);
  const q = Math.min((Q * F[c % 12]) >> (12 - div(c, 12)), 16383);
  const S = tunedForPsnr ? S_FOR_PSNR : S_OTHERWISE;
  return { c, q, step: Math.max(1, (q * S[a + b] + 2048) >> 12) };
}
