// What a tile's maps need in order to give detail at any octave. An octave's detail is what interpolating the
// octave below it misses.
import type { CodedTile } from '../container/container.js';
import { grow, type Rectangle } from '../geometry/rectangles.js';
import type { Owners } from '../geometry/requests.js';
import { codedSize } from '../geometry/tiles.js';
import { type Plane, toPlanes } from '../planes.js';
import type { RangeBlock } from '../range-block.js';
import { type AttractorInput, type FileDecoder, finishInput, finishTask } from '../tiles/tasks.js';
import type { Task } from '../work.js';
import { bleedColours } from './bleed.js';
import { addInterpolated, blankField, fieldOf, halve, TAPS } from './field.js';

/** Typed arrays, as these are sent to threads with every patch. Places are counted from the tile's corner. */
export interface PlaneDetail {
  /** The detail of the plane at the size that was encoded. */
  finest: Int16Array;
  /** Each mapped block's `MapField`s. */
  records: Float32Array;
  /** A block's number is where its record starts. A flat block has none. */
  owners: Owners;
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

export enum MapField {
  X,
  Y,
  Width,
  Height,
  DomainX,
  DomainY,
  Isometry,
  Contrast,
  /** A place in `KINDS`. */
  Kind,
}
export const KINDS = ['shrink', 'luma', 'copy'];

function packMaps(tile: CodedTile, blocks: RangeBlock[]): Pick<PlaneDetail, 'records' | 'owners'> {
  const size = codedSize(tile);
  const cells = new Int32Array(size.width * size.height).fill(-1);
  const records: number[] = [];
  for (const { x, y, width, height, map } of blocks) {
    if (!map) continue;
    // Half-size chroma is padded further than the luma.
    for (let row = y; row < Math.min(y + height, size.height); row++)
      cells.fill(records.length, row * size.width + x, row * size.width + Math.min(x + width, size.width));
    records.push(
      x,
      y,
      width,
      height,
      map.domain.x,
      map.domain.y,
      map.isometry,
      map.contrast,
      KINDS.indexOf(map.kind),
    );
  }
  return { records: Float32Array.from(records), owners: { cells, cellLog: 0, stride: size.width } };
}

type DetailInput = AttractorInput & { filter: boolean; octaves: number };

/** Domains lie anywhere in their tile. It is filtered as if it stood alone, so that a crop needs no others. */
function findDetail(decoder: FileDecoder, { tile, filter, ...orbit }: DetailInput): TileDetail {
  const alone = { ...tile, x: 0, y: 0 };
  const around = new Map([[alone, decoder.attractor(tile, orbit)]]);
  const pixels = finishTask(decoder).perform(finishInput(decoder, alone, around, filter));
  const decoded = toPlanes(bleedColours(pixels), decoder.axes);
  const planes = decoder
    .blocks(alone)
    .map((blocks, index) =>
      tile.planes[index].iterations > 0
        ? { finest: finestOctave(decoded[index]), ...packMaps(alone, blocks) }
        : undefined,
    );
  return { x: tile.x, y: tile.y, ...codedSize(tile), planes };
}

export const detailTask = (decoder: FileDecoder): Task<DetailInput, unknown> => ({
  name: `detail ${decoder.version}`,
  perform: (input) =>
    decoder.magnifier?.detail(input.tile, input, input.octaves) ?? findDetail(decoder, input),
});
