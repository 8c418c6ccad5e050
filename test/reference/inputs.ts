// "A block's inputs"
import { clamp, div, len } from './arithmetic.js';
import type { Plane } from './container.js';

const S = [4608, 3072, 2048, 1448, 1024, 724, 512, 362, 256, 181, 128, 91, 64];

/** Eight numbers that a range block leaves on its columns and rows. */
export type Note = number[];

const BLANK: Note = [0, 0, 0, 0, 0, 0, 0, 0];

export interface Notes {
  columns: Note[];
  rows: Note[];
}

/** A block of `2^a × 2^b` samples at `(x, y)`. */
export interface Block {
  x: number;
  y: number;
  a: number;
  b: number;
}

/** The directions of a block's parent and, if it is a second half, of the first. */
export interface Family {
  parent: number;
  firstHalf?: number;
}

export interface Surroundings {
  top: Note[];
  left: Note[];
  T: number;
  L: number;
  base: number;
  step: number;
}

export function blankNotes({ W, H }: Plane): Notes {
  return { columns: Array(W).fill(BLANK), rows: Array(H).fill(BLANK) };
}

export function surroundings({ x, y, a, b }: Block, { columns, rows }: Notes, Q: number): Surroundings {
  const top = stretches(columns, x, a, rows[y]);
  const left = stretches(rows, y, b, columns[x]);
  const T = a === 0 ? top[0][0] : (top[0][0] + top[1][0]) >> 1;
  const L = b === 0 ? left[0][0] : (left[0][0] + left[1][0]) >> 1;
  return { top, left, T, L, base: (T + L) >> 1, step: Math.max(1, (Q * S[a + b] + 2048) >> 12) };
}

/** The three stretches along a side of `2^a` from `start`. `standIn` replaces a missing first one. */
function stretches(notes: Note[], start: number, a: number, standIn: Note): Note[] {
  const n = 2 ** Math.max(a - 1, 0);
  const m = Math.min(n, 8);
  const found: Note[] = [];
  for (let i = 0; i < 3; i++) {
    const first = start + i * n;
    const missing = (notes[first + n - 1] ?? BLANK)[4] === 0;
    found.push(missing ? (found[i - 1] ?? standIn) : average(notes, first, n / m, m));
  }
  return found;
}

function average(notes: Note[], first: number, stride: number, m: number): Note {
  return BLANK.map((_, number) => {
    let sum = 0;
    for (let k = 0; k < m; k++) sum += notes[first + k * stride][number];
    return div(sum, m);
  });
}

export function inputs({ a, b }: Block, around: Surroundings, family: Family, plane: Plane): number[] {
  const { top, left, base, step } = around;
  const scaled = (v: number) => clamp(div(v * div(2 ** 18, step), 2 ** 11), -4095, 4095);
  const values: number[] = [];
  for (let i = 0; i < 3; i++) {
    for (const note of [top[i], left[i]]) {
      values.push(scaled(note[0] - base), scaled(note[1]), scaled(note[2]), scaled(note[3]));
    }
    for (const note of [top[i], left[i]]) values.push(note[4], note[5], note[6], note[7]);
  }
  const facts = [
    a,
    b,
    2 * family.parent,
    family.firstHalf === 0 ? 2 : 0,
    2 * (family.firstHalf ?? 0),
    len(plane.Q) - 9,
    plane.chroma ? 2 : 0,
    plane.iterations === 0 ? 2 : 0,
  ];
  for (const fact of facts) values.push(64 * fact);
  return values;
}
