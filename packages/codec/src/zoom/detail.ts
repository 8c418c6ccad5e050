// The detail of an octave is what interpolating the octave below misses. A map halves its domain, so it turns
// the domain's detail at one octave into its range block's at the next: D(k) = contrast × D(k − 1) ∘ map.
// Means have no part in this, which is why no block's edge shows.
import { type AttractorInput, attractorTask } from '../decoder/attractor.js';
import { finishTask, prepareFinish } from '../decoder/finish.js';
import { toPlanes } from '../format/planes.js';
import { codedSize, grow, type Rectangle } from '../format/tiles.js';
import type { Plane } from '../kernels.js';
import type { Task } from '../work.js';
import { blankField, type Field, fieldOf, halve, interpolate, TAPS } from './field.js';
import { MapTable, type PackedMaps, packMaps } from './map-table.js';

/** What a tile needs to have detail at any octave. Planes without maps are left out. */
export interface TileDetail extends Rectangle {
  planes: ({ finest: Int16Array; maps: PackedMaps } | undefined)[];
}

/** The detail of the plane as it was encoded. */
function finestOctave(plane: Plane): Int16Array {
  const area = { x: 0, y: 0, width: plane.width, height: plane.height };
  const smooth = interpolate(halve(fieldOf(plane, area, grow(area, 2 * TAPS)))).samples;
  return plane.samples.map((sample, at) => Math.round(sample - smooth[at]));
}

/** Domains lie anywhere in their tile. It is decoded as if it stood alone, so that a crop needs no others. */
function findDetail({ filter, ...input }: AttractorInput & { filter: boolean }): TileDetail {
  const { tile } = input;
  const alone = { ...tile, x: 0, y: 0 };
  const unfinished = prepareFinish(alone, new Map([[alone, attractorTask.perform(input)]]), filter);
  const pixels = finishTask.perform({ size: tile, lossless: false, planes: unfinished });
  const planes = toPlanes(pixels, false).map((plane, index) =>
    tile.planes[index].iterations > 0
      ? { finest: finestOctave(plane), maps: packMaps(alone, index) }
      : undefined,
  );
  return { x: tile.x, y: tile.y, ...codedSize(tile), planes };
}

export const detailTask: Task<AttractorInput & { filter: boolean }, TileDetail> = {
  name: 'detail',
  perform: findDetail,
};

/** A rectangle of one octave, and where its detail goes: sample (x, y) to `origin + x × across + y × down`. */
interface Request {
  left: number;
  top: number;
  right: number;
  bottom: number;
  origin: number;
  across: number;
  down: number;
  contrast: number;
}

/** One plane's detail over `area` of an octave. It costs the area's samples, however deep the octave is. */
export function detailAt(tiles: TileDetail[], plane: number, octave: number, area: Rectangle): Field {
  const field = blankField(area);
  for (const tile of tiles) {
    const held = tile.planes[plane];
    if (!held) continue;
    const [left, top] = [area.x - tile.x * 2 ** octave, area.y - tile.y * 2 ** octave];
    const table = new MapTable(held.maps, tile.width);

    /** Follows the maps down, an octave at a time. Past the tile's edge there is no detail. */
    const follow = (level: number, request: Request): void => {
      const { origin, across, down, contrast } = request;
      const left = Math.max(request.left, 0);
      const top = Math.max(request.top, 0);
      const right = Math.min(request.right, tile.width << level);
      const bottom = Math.min(request.bottom, tile.height << level);
      if (left >= right || top >= bottom) return;
      if (level === 0) {
        for (let y = top; y < bottom; y++) {
          for (let x = left; x < right; x++)
            field.samples[origin + x * across + y * down] = contrast * held.finest[y * tile.width + x];
        }
        return;
      }
      table.forEachIn(left >> level, top >> level, (right - 1) >> level, (bottom - 1) >> level, (block) =>
        follow(level - 1, throughMap(request, block, level)),
      );
    };
    follow(octave, {
      left,
      top,
      right: left + area.width,
      bottom: top + area.height,
      origin: -left - top * area.width,
      across: 1,
      down: area.width,
      contrast: 1,
    });
  }
  return field;
}

/** The part of a request that lies in a block, as a request to the block's domain an octave below. */
function throughMap(request: Request, block: import('./map-table.js').MappedBlock, level: number): Request {
  const { isometry } = block;
  const [x, y, width, height] = [
    block.x << level,
    block.y << level,
    block.width << level,
    block.height << level,
  ];
  // From the block's corner.
  let left = Math.max(request.left - x, 0);
  let top = Math.max(request.top - y, 0);
  let right = Math.min(request.right - x, width);
  let bottom = Math.min(request.bottom - y, height);
  let { across, down } = request;
  let origin = request.origin + x * across + y * down;
  if (isometry & 1)
    [left, right, origin, across] = [width - right, width - left, origin + (width - 1) * across, -across];
  if (isometry & 2)
    [top, bottom, origin, down] = [height - bottom, height - top, origin + (height - 1) * down, -down];
  if (isometry & 4) [left, top, right, bottom, across, down] = [top, left, bottom, right, down, across];
  const [u, v] = [block.domainX << (level - 1), block.domainY << (level - 1)];
  return {
    left: left + u,
    top: top + v,
    right: right + u,
    bottom: bottom + v,
    origin: origin - u * across - v * down,
    across,
    down,
    contrast: request.contrast * block.contrast,
  };
}
