// What a tile's maps need in order to give detail at any octave. An octave's detail is what interpolating the
// octave below it misses.
import { type AttractorInput, attractorTask } from '../decoder/attractor.js';
import { finishTask, prepareFinish } from '../decoder/finish.js';
import { readBlocks } from '../format/blocks.js';
import type { CodedTile } from '../format/container.js';
import { toPlanes } from '../format/planes.js';
import { grow, type Rectangle } from '../geometry/rectangles.js';
import { codedSize } from '../geometry/tiles.js';
import type { Plane } from '../kernels.js';
import type { Task } from '../work.js';
import { bleedColours } from './bleed.js';
import { addInterpolated, blankField, fieldOf, halve, TAPS } from './field.js';

/** Typed arrays, as these are sent to threads with every patch. Places are counted from the tile's corner. */
export interface PlaneDetail {
  /** The detail of the plane at the size that was encoded. */
  finest: Int16Array;
  /** For each mapped block: its x, y, width and height, its domain's x and y, its isometry and its contrast. */
  records: Float32Array;
  /** For each sample, where its block's record starts, or −1 if the block is flat. */
  owners: Int32Array;
}

export interface TileDetail extends Rectangle {
  /** Planes without maps have none. */
  planes: (PlaneDetail | undefined)[];
}

function finestOctave(plane: Plane): Int16Array {
  const area = { x: 0, y: 0, width: plane.width, height: plane.height };
  const smooth = blankField(area);
  addInterpolated(smooth, halve(fieldOf(plane, area, grow(area, 2 * TAPS))));
  const finest = plane.samples.slice();
  for (let at = 0; at < finest.length; at++) finest[at] -= Math.floor(smooth.samples[at] + 0.5);
  return finest;
}

function packMaps(tile: CodedTile, plane: number): Pick<PlaneDetail, 'records' | 'owners'> {
  const size = codedSize(tile);
  const owners = new Int32Array(size.width * size.height).fill(-1);
  const records: number[] = [];
  for (const { x, y, width, height, map } of readBlocks(tile, plane)) {
    if (!map) continue;
    for (let row = y; row < y + height; row++)
      owners.fill(records.length, row * size.width + x, row * size.width + x + width);
    records.push(x, y, width, height, map.domain.x, map.domain.y, map.isometry, map.contrast);
  }
  return { records: Float32Array.from(records), owners };
}

type DetailInput = AttractorInput & { filter: boolean };

/** Domains lie anywhere in their tile. It is filtered as if it stood alone, so that a crop needs no others. */
function findDetail({ filter, ...input }: DetailInput): TileDetail {
  const { tile } = input;
  const alone = { ...tile, x: 0, y: 0 };
  const unfinished = prepareFinish(alone, new Map([[alone, attractorTask.perform(input)]]), filter);
  const pixels = finishTask.perform({ size: tile, lossless: false, planes: unfinished });
  const planes = toPlanes(bleedColours(pixels), false).map((plane, index) =>
    tile.planes[index].iterations > 0
      ? { finest: finestOctave(plane), ...packMaps(alone, index) }
      : undefined,
  );
  return { x: tile.x, y: tile.y, ...codedSize(tile), planes };
}

export const detailTask: Task<DetailInput, TileDetail> = { name: 'detail', perform: findDetail };
