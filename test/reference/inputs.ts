// "A block's inputs"
import { clamp, div, len } from './arithmetic.js';
import type { Plane } from './container.js';
import type { Block } from './grid.js';
import { type Guides, measureGuide } from './guides.js';
import type { Step } from './steps.js';

/** Eight numbers that a range block leaves on its columns and rows. */
export type Context = number[];

const BLANK: Context = [0, 0, 0, 0, 0, 0, 0, 0];

export interface Contexts {
  columns: Context[];
  rows: Context[];
}

/** The directions of a block's parent and, if it is a second half, of the first. */
export interface Family {
  parent: number;
  firstHalf?: number;
}

export interface Surroundings extends Step {
  top: Context[];
  left: Context[];
  T: number;
  L: number;
  base: number;
  /** In chroma: `G` to `G5`, and `H` to `H5`. */
  guided?: { G: number[]; H: number[] };
}

export function blankContexts({ W, H }: Plane): Contexts {
  return { columns: Array(W).fill(BLANK), rows: Array(H).fill(BLANK) };
}

export function surroundings(
  block: Block,
  { columns, rows }: Contexts,
  step: Step,
  guides?: Guides,
): Surroundings {
  const { x, y, a, b } = block;
  const top = segments(columns, x, a, rows[y]);
  const left = segments(rows, y, b, columns[x]);
  const T = a === 0 ? top[0][0] : (top[0][0] + top[1][0]) >> 1;
  const L = b === 0 ? left[0][0] : (left[0][0] + left[1][0]) >> 1;
  const guided = guides && { G: measureGuide(guides.g, block), H: measureGuide(guides.h, block) };
  return { ...step, top, left, T, L, base: (T + L) >> 1, guided };
}

/** The three segments along a side of `2^a` from `start`. `standIn` replaces a missing first one. */
function segments(contexts: Context[], start: number, a: number, standIn: Context): Context[] {
  const n = 2 ** Math.max(a - 1, 0);
  const m = Math.min(n, 8);
  const found: Context[] = [];
  for (let i = 0; i < 3; i++) {
    const first = start + i * n;
    const missing = (contexts[first + n - 1] ?? BLANK)[4] === 0;
    found.push(missing ? (found[i - 1] ?? standIn) : average(contexts, first, n / m, m));
  }
  return found;
}

function average(contexts: Context[], first: number, stride: number, m: number): Context {
  return BLANK.map((_, number) => {
    let sum = 0;
    for (let k = 0; k < m; k++) sum += contexts[first + k * stride][number];
    return div(sum, m);
  });
}

export function inputs({ a, b }: Block, around: Surroundings, family: Family, plane: Plane): number[] {
  const { top, left, base, step, c, guided } = around;
  const scaled = (v: number) => clamp(div(v * div(2 ** 18, step), 2 ** 11), -4095, 4095);
  const values: number[] = [];
  for (let i = 0; i < 3; i++) {
    for (const context of [top[i], left[i]]) {
      values.push(
        scaled(context[0] - base),
        scaled(context[1]),
        scaled(context[2]),
        scaled(context[3] - (guided?.G[0] ?? 0)),
      );
    }
    for (const context of [top[i], left[i]]) values.push(context[4], context[5], context[6], context[7]);
  }
  values.push(64 * a, 64 * b, 128 * family.parent);
  values.push(family.firstHalf === 0 ? 128 : 0, 128 * (family.firstHalf ?? 0));
  values.push(64 * (len(plane.Q) - 9));
  if (plane.version === 1) values.push(plane.chroma ? 128 : 0);
  else values.push(plane.tunedForPsnr ? -128 : 8 * c);
  values.push(plane.iterations > 0 ? 0 : 128);
  if (!guided) return values;

  const { G, H } = guided;
  const quarter = (v: number) => (v + 2) >> 2;
  const carried = (s: Context) => ((G[0] - s[3]) * s[6]) >> 9;
  for (let n = 1; n <= 4; n++) values.push(scaled(quarter(Math.abs(G[n]))), scaled(Math.abs(H[n])));
  values.push(plane.channel === 2 ? 128 : 0);
  const last = [H[3], quarter(G[4]), H[4], carried(left[0]), carried(top[0]), quarter(G[5]), H[5]];
  return [...values, ...last.map(scaled)];
}
