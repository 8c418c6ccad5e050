// From a tile's attractor to its pixels. The filter reads across the tile's edge, so tiles show no seam.
import type { CodedTile } from '../format/container.js';
import { toPixels } from '../format/planes.js';
import { grow, type Rectangle, type Size } from '../geometry/rectangles.js';
import { codedSize } from '../geometry/tiles.js';
import { copyPlane, kernels, type Plane, writePlane } from '../kernels.js';
import type { Picture } from '../picture.js';
import type { Task } from '../work.js';
import type { Attractor } from './attractor.js';

/** How far beyond a tile the filter reads. */
export const FILTER_BORDER = 4;

/** A plane as it will be shown, or one with a border that is still to be filtered. */
type Unfinished = { plane: Plane } | { plane: Plane; grain: Plane; quantiser: number; strength: number };

export interface FinishInput {
  size: Size;
  lossless: boolean;
  planes: Unfinished[];
}

/** The samples of `area`, from the planes of the tiles around it. Past the picture, its edge repeats. */
function gather(area: Rectangle, pieces: { x: number; y: number; plane: Plane }[]): Plane {
  const samples = new Int16Array(area.width * area.height);
  const right = Math.max(...pieces.map(({ x, plane }) => x + plane.width));
  const bottom = Math.max(...pieces.map(({ y, plane }) => y + plane.height));
  for (const { x, y, plane } of pieces) {
    const first = Math.max(area.x, x);
    const end = Math.min(area.x + area.width, x + plane.width);
    for (let row = 0; row < area.height; row++) {
      const planeRow = Math.min(Math.max(area.y + row, 0), bottom - 1) - y;
      if (planeRow < 0 || planeRow >= plane.height) continue;
      const from = planeRow * plane.width - x;
      const to = row * area.width - area.x;
      samples.set(plane.samples.subarray(from + first, from + end), to + first);
      if (first === 0) samples.fill(samples[to], to + area.x, to);
      if (end === right) samples.fill(samples[to + end - 1], to + end, to + area.x + area.width);
    }
  }
  return { width: area.width, height: area.height, samples };
}

/** `around` holds the attractors of the tile and of those that touch it. */
export function prepareFinish(
  tile: CodedTile,
  around: Map<CodedTile, Attractor>,
  filter: boolean,
): Unfinished[] {
  const own = { x: tile.x, y: tile.y, ...codedSize(tile) };
  const pieces = (pick: (attractor: Attractor) => Plane | undefined) =>
    [...around].flatMap(([{ x, y }, attractor]) => {
      const plane = pick(attractor);
      return plane ? [{ x, y, plane }] : [];
    });
  return tile.planes.map(({ quantiser, strength }, index) => {
    const planes = pieces((attractor) => attractor.planes[index]);
    if (!filter || strength === 0) return { plane: gather(own, planes) };
    const area = grow(own, FILTER_BORDER);
    return {
      plane: gather(area, planes),
      grain: gather(
        area,
        pieces((attractor) => attractor.grains[index]),
      ),
      quantiser,
      strength,
    };
  });
}

function finish({ size, lossless, planes }: FinishInput): Picture {
  const coded = codedSize(size);
  const finished = planes.map((unfinished) => {
    if (!('grain' in unfinished)) return unfinished.plane;
    kernels().beginPlane(coded.width, coded.height, unfinished.quantiser, false, false);
    writePlane('PICTURE', unfinished.plane, FILTER_BORDER);
    writePlane('GRAIN', unfinished.grain, FILTER_BORDER);
    kernels().filter(unfinished.strength);
    return copyPlane('FILTERED', coded);
  });
  return toPixels(finished, size, lossless);
}

export const finishTask: Task<FinishInput, Picture> = { name: 'finish', perform: finish };
