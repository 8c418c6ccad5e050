// "Blocks", in docs/format-classic.md
import { clamp, div } from '../arithmetic.js';
import type { ClassicFields, Plane } from '../container.js';
import { Symbols } from './symbols.js';

export const limit = (v: number) => clamp(v, -4096, 4095);

export interface Square {
  x: number;
  y: number;
  s: number;
  v: number;
  mean: number;
  map?: { X: number; Y: number; isometry: number; contrast: number; near: boolean };
}

export function readSquares({ W, H, Q, iterations, stream }: Plane, fields: ClassicFields): Square[] {
  const { min, max, offsetForm, isometries, near, far, C } = fields;
  const read = new Symbols(stream);
  const squares: Square[] = [];
  const owners: Square[] = Array(W * H);
  const at = (x: number, y: number) => (x < 0 || y < 0 ? undefined : owners[y * W + x]);
  const count = (x: number, y: number, test: (square: Square) => unknown) =>
    [at(x, y - 1), at(x - 1, y)].filter((square) => square && test(square)).length;

  function readMap(x: number, y: number, k: number): Square['map'] {
    const [s, g] = [2 ** k, Math.min(k >> 1, 2)];
    const place = (from: number, length: number, d: number) => {
      const last = div(length - 2 * s, near);
      return near * clamp(Math.min(div(Math.max(2 * from - s + near, 0), 2 * near), last) + d, 0, last);
    };
    const map = { X: 0, Y: 0, isometry: 0, contrast: 0, near: read.bit('near', k) > 0 };
    if (map.near) {
      const dx = read.signed('dx', g);
      map.X = place(x, W, dx);
      map.Y = place(y, H, read.signed('dy', g, dx !== 0));
    } else {
      map.X = far * read.uniform(div(W - 2 * s, far) + 1);
      map.Y = far * read.uniform(div(H - 2 * s, far) + 1);
      map.isometry = read.uniform(isometries ? 8 : 1);
    }
    let t = 1;
    for (let i = 0; i < 4; i++) t = 2 * t + read.bit('contrast', map.near, k > 1, t);
    return { ...map, contrast: C * (1 + (t % 8)) * (t >= 24 ? -1 : 1) };
  }

  function readBlock(x: number, y: number, k: number): Square {
    const s = 2 ** k;
    const hasMap =
      iterations > 0 &&
      2 * s <= Math.min(W, H) &&
      read.bit(
        'map',
        k,
        count(x, y, ({ map }) => map),
      );
    const map = hasMap ? readMap(x, y, k) : undefined;
    let [T, L] = [0, 0];
    for (let i = 0; i < s; i++)
      [T, L] = [T + (at(x + i, y - 1)?.mean ?? 0), L + (at(x - 1, y + i)?.mean ?? 0)];
    [T, L] = [(y === 0 ? L : T) >> k, (x === 0 ? T : L) >> k];
    const step = Math.max(Q >> k, 1);
    const P = (T + L) >> 1;
    const activity = [1, 3, 6, 12].filter((that) => 2 * Math.abs(T - L) >= that * step).length;
    const isOffset = offsetForm && map;
    const v = limit(
      (isOffset ? 0 : P) + step * read.signed('value', Math.min(k >> 1, 2), Boolean(map), activity),
    );
    return { x, y, s, v, mean: isOffset ? P : v, map };
  }

  function readSquare(x: number, y: number, k: number): void {
    const s = 2 ** k;
    if (x >= W || y >= H) return;
    if (
      k > min &&
      (x + s > W ||
        y + s > H ||
        read.bit(
          'split',
          k,
          count(x, y, (other) => other.s < s),
        ))
    ) {
      for (const j of [0, s / 2]) for (const i of [0, s / 2]) readSquare(x + i, y + j, k - 1);
      return;
    }
    const square = readBlock(x, y, k);
    squares.push(square);
    for (let j = 0; j < s; j++) owners.fill(square, (y + j) * W + x, (y + j) * W + x + s);
  }

  for (let y = 0; y < H; y += 2 ** max) for (let x = 0; x < W; x += 2 ** max) readSquare(x, y, max);
  return squares;
}
