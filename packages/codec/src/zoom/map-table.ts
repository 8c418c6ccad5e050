// A plane's maps in a form that is quick to send to a thread and to look up by place.
import { readBlocks } from '../format/blocks.js';
import type { CodedTile } from '../format/container.js';
import { codedSize } from '../format/tiles.js';

export interface MappedBlock {
  x: number;
  y: number;
  width: number;
  height: number;
  domainX: number;
  domainY: number;
  isometry: number;
  contrast: number;
}

export interface PackedMaps {
  /** The fields of each `MappedBlock`, in their order. */
  records: Float32Array;
  /** For each sample, the number of its record from 1, or 0 if its block is flat. */
  owners: Uint16Array;
}

const FIELDS = 8;

export function packMaps(tile: CodedTile, plane: number): PackedMaps {
  const size = codedSize(tile);
  const owners = new Uint16Array(size.width * size.height);
  const records: number[] = [];
  for (const { x, y, width, height, map } of readBlocks(tile, plane)) {
    if (!map) continue;
    records.push(x, y, width, height, map.domain.x, map.domain.y, map.isometry, map.contrast);
    for (let row = y; row < y + height; row++)
      owners.fill(records.length / FIELDS, row * size.width + x, row * size.width + x + width);
  }
  return { records: Float32Array.from(records), owners };
}

export class MapTable {
  constructor(
    private readonly maps: PackedMaps,
    private readonly stride: number,
  ) {}

  forEachIn(
    left: number,
    top: number,
    lastX: number,
    lastY: number,
    visit: (block: MappedBlock) => void,
  ): void {
    const { records, owners } = this.maps;
    for (let y = top; y <= lastY; y++) {
      for (let x = left; x <= lastX; x++) {
        const at = (owners[y * this.stride + x] - 1) * FIELDS;
        if (at < 0) continue;
        if (y === top || y === records[at + 1]) {
          visit({
            x: records[at],
            y: records[at + 1],
            width: records[at + 2],
            height: records[at + 3],
            domainX: records[at + 4],
            domainY: records[at + 5],
            isometry: records[at + 6],
            contrast: records[at + 7],
          });
        }
        x = (records[at] + records[at + 2] - 1) | 0;
      }
    }
  }
}
