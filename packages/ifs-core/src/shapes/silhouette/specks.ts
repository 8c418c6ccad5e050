import { sum } from '../../numbers.js';
import { emptyShape, forEachPixel, type Shape } from '../shape.js';
import { connectedComponents } from './components.js';

/** A speck has at most this share of the shape's area, and of the picture's longer side. */
const SPECK = { area: 0.004, side: 0.1 };
/** Parts this close, as a share of the picture's longer side, count as one. A shape of crumbs has wider gaps. */
const GAP = { solid: 0.012, crumbly: 0.08 };
/** A shape is crumbly if parts of at most `each` of its area make up over `all` of it. */
const CRUMBS = { each: 0.02, all: 0.15 };

/** The shape without the tiny parts that lie away from the rest, and how many those were. */
export function withoutSpecks(shape: Shape): { shape: Shape; specks: number } {
  const near = clustersOf(shape, GAP.solid);
  const area = sum(near.clusters.map((cluster) => cluster.area));
  const crumbs = sum(near.clusters.map((cluster) => (cluster.area <= CRUMBS.each * area ? cluster.area : 0)));
  const { clusters, cellOf, cells } = crumbs > CRUMBS.all * area ? clustersOf(shape, GAP.crumbly) : near;
  const specks = clusters.filter(
    (cluster) => cluster.area <= SPECK.area * area && cluster.side <= SPECK.side,
  );
  // A shape that is all specks has no dust.
  if (specks.length === 0 || specks.length === clusters.length) return { shape, specks: 0 };
  for (const speck of specks) for (const cell of speck.cells) cells.mask[cell] = 0;
  const { width, height } = shape;
  const mask = shape.mask.map((on, i) => on && cells.mask[cellOf(i % width, i / width)]);
  return { shape: { width, height, mask }, specks: specks.length };
}

/** The parts of the shape as a coarse grid sees it, whose cells are `gap` of the picture across. */
function clustersOf(shape: Shape, gap: number) {
  const longer = Math.max(shape.width, shape.height);
  const step = Math.max(2, Math.round(gap * longer));
  const cells = emptyShape(Math.ceil(shape.width / step), Math.ceil(shape.height / step));
  const cellOf = (x: number, y: number): number => Math.floor(y / step) * cells.width + Math.floor(x / step);
  const areas = new Uint32Array(cells.mask.length);
  forEachPixel(shape, (x, y) => areas[cellOf(x, y)]++);
  cells.mask.set(areas.map((area) => Math.min(1, area)));
  const clusters = connectedComponents(cells).map(({ pixels, width, height }) => ({
    cells: pixels,
    area: pixels.reduce((total, cell) => total + areas[cell], 0),
    // A speck may lie across a line of the grid, so its last cell does not count.
    side: ((Math.max(width, height) - 1) * step) / longer,
  }));
  return { clusters, cellOf, cells };
}
