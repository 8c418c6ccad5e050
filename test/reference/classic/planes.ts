// "The attractor" and "The filter", in docs/format-classic.md
import { clamp, div } from '../arithmetic.js';
import type { ClassicFields, Plane, Tile } from '../container.js';
import { Grid } from '../grid.js';
import { limit, readSquares, type Square } from './blocks.js';

function iterate(before: Grid, squares: Square[], offsetForm: boolean): Grid {
  const after = new Grid(before.width, before.height);
  for (const { x, y, s, v, map } of squares) {
    if (!map) {
      after.draw(x, y, s, s, () => v);
      continue;
    }
    let sum = 0;
    const D = Grid.of(s, s, (i, j) => {
      const mirrored = [map.isometry & 1 ? s - 1 - i : i, map.isometry & 2 ? s - 1 - j : j];
      const [u, w] = map.isometry & 4 ? mirrored.reverse() : mirrored;
      const [X, Y] = [map.X + 2 * u, map.Y + 2 * w];
      const shrunk =
        (before.at(X, Y) + before.at(X + 1, Y) + before.at(X, Y + 1) + before.at(X + 1, Y + 1) + 2) >> 2;
      sum += shrunk;
      return shrunk;
    });
    const M = offsetForm ? 0 : div(sum + (s * s) / 2, s * s);
    after.draw(x, y, s, s, (i, j) => limit(v + ((map.contrast * (D.at(i, j) - M) + 512) >> 10)));
  }
  return after;
}

function attractor({ W, H, iterations }: Plane, squares: Square[], offsetForm: boolean): Grid {
  let P = new Grid(W, H);
  for (const { x, y, s, v } of squares) P.draw(x, y, s, s, () => v);
  for (let i = 0; i < iterations; i++) P = iterate(P, squares, offsetForm);
  return P;
}

function filter(whole: Grid, plane: Plane, squares: Square[]): Grid {
  const mirror = (i: number, length: number) => (i < 0 ? -1 - i : i >= length ? 2 * length - 1 - i : i);
  const at = (x: number, y: number) =>
    whole.at(mirror(plane.x + x, whole.width), mirror(plane.y + y, whole.height));
  const P = Grid.of(plane.W, plane.H, at);
  for (const { x, y, s } of squares) {
    const r = Math.max(s / 4, 1);
    for (let n = 0; n < s; n++) {
      const lines: ((i: number) => [number, number])[] = [
        (i) => [x + i, y + n],
        (i) => [x + s - 1 - i, y + n],
        (i) => [x + n, y + i],
        (i) => [x + n, y + s - 1 - i],
      ];
      for (const line of lines) {
        const [a, b, c, d] = [0, 1, -1, -2].map((i) => at(...line(i)));
        const step = clamp((3 * (c - a) - (d - b)) >> 1, -4 * plane.strength, 4 * plane.strength);
        for (let i = 0; i < r; i++) {
          const w = div(65536 * (r - i) ** 2, (2 * r + 1) ** 2);
          P.draw(...line(i), 1, 1, () => P.at(...line(i)) + ((step * w + 16384) >> 15));
        }
      }
    }
  }
  return P;
}

/** For each tile, its finished planes. */
export function classicPlanes(tiles: Tile[], fields: ClassicFields): Grid[][] {
  const channels = tiles[0].planes.map(({ channel }) => {
    const planes = tiles.map((tile) => tile.planes[channel]);
    const last = planes[planes.length - 1];
    const whole = new Grid(last.x + last.W, last.y + last.H);
    const squares = planes.map((plane) => readSquares(plane, fields));
    for (const [index, plane] of planes.entries()) {
      const P = attractor(plane, squares[index], fields.offsetForm);
      whole.draw(plane.x, plane.y, plane.W, plane.H, (i, j) => P.at(i, j));
    }
    return planes.map((plane, index) => filter(whole, plane, squares[index]));
  });
  return tiles.map((_, index) => channels.map((planes) => planes[index]));
}
