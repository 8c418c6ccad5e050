// What a file holds, without drawing it.
import { readBlocks } from '../format/blocks.js';
import { type Container, readContainer, VERSION } from '../format/container.js';
import { observe } from '../kernels.js';
import { type Channels, colourChannels } from '../picture.js';

export interface Header {
  version: number;
  width: number;
  height: number;
  channels: Channels;
  lossless: boolean;
  /** The most iterations that any tile asks for. */
  iterations: number;
  tiles: number;
}

export type SymbolKind =
  'container' | 'partition' | 'means' | 'mapFlags' | 'contrasts' | 'isometries' | 'offsets';

export interface Inspection extends Header {
  bytes: number;
  /** Range blocks, over all planes. */
  blocks: number;
  mappedBlocks: number;
  /** The share of the colour planes' area that is under maps, from 0 to 1. */
  mappedArea: number;
  /** Where the file's bits went. They add up to its size. */
  bits: Record<SymbolKind, number>;
  /** How many blocks there are of each size, such as `8x4`, largest first. */
  blockSizes: Record<string, number>;
}

/** The first of each kind's slots in assembly/bitstream/syntax.ts, last first. */
const FIRST_SLOTS: [number, SymbolKind][] = [
  [30, 'offsets'],
  [23, 'isometries'],
  [16, 'contrasts'],
  [13, 'mapFlags'],
  [3, 'means'],
  [0, 'partition'],
];

function headerOf({ width, height, channels, lossless, tiles }: Container): Header {
  const iterations = tiles
    .flatMap((tile) => tile.planes)
    .reduce((most, plane) => Math.max(most, plane.iterations), 0);
  return { version: VERSION, width, height, channels, lossless, iterations, tiles: tiles.length };
}

/** Checks a file's structure and checksum, and says what picture it holds. It parses no symbols, so it is quick. */
export function readHeader(bytes: Uint8Array, { maxPixels }: { maxPixels?: number } = {}): Header {
  return headerOf(readContainer(bytes, maxPixels));
}

/** Parses a whole file, and counts its blocks and bits. */
export function inspect(bytes: Uint8Array, { maxPixels }: { maxPixels?: number } = {}): Inspection {
  const file = readContainer(bytes, maxPixels);
  const bits = { container: 0, partition: 0, means: 0, mapFlags: 0, contrasts: 0, isometries: 0, offsets: 0 };
  const sizes = new Map<string, { area: number; count: number }>();
  const totals = { blocks: 0, mappedBlocks: 0, mappedArea: 0 };
  let kind: SymbolKind = 'partition';
  const onDecision = (slot: number, _bit: number, cost: number): void => {
    kind = FIRST_SLOTS.find(([first]) => slot >= first)?.[1] ?? kind;
    bits[kind] += cost;
  };

  observe({ onDecision }, () => {
    for (const tile of file.tiles) {
      for (const { x, y, width, height, map } of tile.planes.flatMap((_, index) => readBlocks(tile, index))) {
        const size = sizes.get(`${width}x${height}`) ?? { area: width * height, count: 0 };
        sizes.set(`${width}x${height}`, size);
        size.count++;
        totals.blocks++;
        if (!map) continue;
        totals.mappedBlocks++;
        totals.mappedArea +=
          Math.max(Math.min(width, file.width - x), 0) * Math.max(Math.min(height, file.height - y), 0);
      }
    }
  });

  for (const name of Object.keys(bits) as SymbolKind[]) bits[name] = Math.round(bits[name]);
  bits.container = 8 * bytes.length - Object.values(bits).reduce((sum, count) => sum + count);
  return {
    ...headerOf(file),
    ...totals,
    bytes: bytes.length,
    mappedArea: totals.mappedArea / (file.width * file.height * colourChannels(file.channels)),
    bits,
    blockSizes: Object.fromEntries(
      [...sizes].sort(([, a], [, b]) => b.area - a.area).map(([name, { count }]) => [name, count]),
    ),
  };
}
