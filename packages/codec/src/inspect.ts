// What a file holds, without drawing it.
import type { BytesLike } from '@fic/ifs-core/internal';
import { CONTRAST_UNIT } from './classic/blocks.js';
import { MAX_CONTRAST } from './classic/constants.js';
import type { PlaneSymbol } from './coder.js';
import { type CopiedMetadata, copyMetadata } from './container/chunks.js';
import { type CodedTile, type Container, readContainer } from './container/container.js';
import { asFile } from './container/given.js';
import type { Coder, Form, MapRules, Tune } from './container/layout.js';
import { decoderOf } from './decoders.js';
import { checkOptions, LIMIT_OPTIONS } from './options.js';
import { type Channels, colourChannels } from './picture.js';
import type { BlockMap, RangeBlock } from './range-block.js';
import { losslessBlocks, summariseLossless } from './tiles/blocks.js';

interface Limit {
  maxPixels?: number;
}

export interface Header {
  version: number;
  /** The coder of its colours. */
  coder: Coder | 'lossless';
  width: number;
  height: number;
  channels: Channels;
  lossless: boolean;
  /** The most iterations that any tile asks for. */
  iterations: number;
  tiles: number;
}

export type SymbolKind = PlaneSymbol | 'container' | 'samples' | 'metadata';

export interface Inspection extends Header {
  bytes: number;
  /** What a lossy file was made to do well by. */
  tune: Tune;
  /** Whether chroma has a sample for each 2×2 pixels. */
  halfChroma: boolean;
  /** In a classic file, what its maps may be. */
  rules?: {
    form: Form;
    block: [least: number, largest: number];
    isometries: number;
    domainStep: number;
    /** The lattice of the domains that are addressed from their block's place. */
    nearDomainStep: number;
    maxContrast: number;
  };
  /** How many tiles are stored exactly as a few colours. */
  paletteTiles: number;
  /** Range blocks, over all planes. */
  blocks: number;
  mappedBlocks: number;
  /** How many of those have each kind of map. */
  mapKinds: Record<BlockMap['kind'], number>;
  /** The share of the colour planes' area that is under maps, from 0 to 1. */
  mappedArea: number;
  /** Where the file's bits went. They add up to its size. */
  bits: Record<SymbolKind, number>;
  /** How many blocks there are of each size, such as `8x4`, largest first. */
  blockSizes: Record<string, number>;
}

function headerOf({ version, width, height, channels, lossless, rules, tiles }: Container): Header {
  const iterations = tiles
    .flatMap((tile) => tile.planes)
    .reduce((most, plane) => Math.max(most, plane.iterations), 0);
  const coder = lossless ? 'lossless' : rules ? 'classic' : 'adaptive';
  return { version, coder, width, height, channels, lossless, iterations, tiles: tiles.length };
}

function describeRules({
  form,
  minLog,
  maxLog,
  isometries,
  farStep,
  nearStep,
  contrastStep,
}: MapRules): Inspection['rules'] {
  const maxContrast = (MAX_CONTRAST * contrastStep) / CONTRAST_UNIT;
  return {
    form,
    block: [1 << minLog, 1 << maxLog],
    isometries,
    domainStep: farStep,
    nearDomainStep: nearStep,
    maxContrast,
  };
}

function open(name: string, bytes: BytesLike, options: Limit): Container {
  checkOptions(name, options, LIMIT_OPTIONS);
  return readContainer(asFile(bytes), options.maxPixels);
}

/** Checks a file's structure and checksum, and says what picture it holds. It parses no symbols, so it is quick. */
export function readHeader(bytes: BytesLike, options: Limit = {}): Header {
  return headerOf(open('readHeader', bytes, options));
}

/** The EXIF, XMP and colour profile that a file carries, if any. */
export function readMetadata(bytes: BytesLike, options: Limit = {}): CopiedMetadata {
  const { metadata } = open('readMetadata', bytes, options);
  return copyMetadata(metadata);
}

/**
 * Reads a tile's blocks, and adds their symbols' bits to `bits`. A stream's trailing zeros are not stored, so a plain
 * picture's symbols can cost far more than their streams hold. They then share what those do hold.
 */
function readCounting(tile: CodedTile, bits: Inspection['bits']): RangeBlock[][] {
  const costs = new Map<PlaneSymbol, number>();
  const planes = decoderOf(tile.layout).blocks(tile, (symbol, cost) => {
    costs.set(symbol, (costs.get(symbol) ?? 0) + cost);
  });
  const total = [...costs.values()].reduce((sum, cost) => sum + cost, 0);
  const stored = tile.planes.reduce((sum, { stream }) => sum + 8 * stream.length, 0);
  // Any stream may end a byte short of what its symbols cost.
  const share = total > stored + 8 * tile.planes.length ? stored / total : 1;
  for (const [symbol, cost] of costs) bits[symbol] += share * cost;
  return planes;
}

/** Parses a whole file, and counts its blocks and bits. */
export function inspect(given: BytesLike, options: Limit = {}): Inspection {
  const bytes = asFile(given);
  const file = open('inspect', bytes, options);
  const bits = {
    container: 0,
    partition: 0,
    means: 0,
    mapFlags: 0,
    contrasts: 0,
    isometries: 0,
    offsets: 0,
    steps: 0,
    samples: 0,
    metadata: 0,
  };
  const sizes = new Map<string, { area: number; count: number }>();
  const totals = {
    blocks: 0,
    mappedBlocks: 0,
    mapKinds: { shrink: 0, luma: 0, copy: 0 },
    mappedArea: 0,
    paletteTiles: 0,
  };
  const colours = colourChannels(file.channels);

  for (const tile of file.tiles) {
    const lossless = summariseLossless(tile);
    bits.offsets += lossless?.mapBits ?? 0;
    bits.samples += lossless?.sampleBits ?? 0;
    if (file.lossless && lossless?.palette) totals.paletteTiles++;
    const planes = readCounting(tile, bits);
    for (const [plane, blocks] of [...planes, losslessBlocks(tile)].entries()) {
      const share = tile.planes.length === 0 ? colours : Number(plane < colours);
      for (const { x, y, width, height, map } of blocks) {
        const size = sizes.get(`${width}x${height}`) ?? { area: width * height, count: 0 };
        sizes.set(`${width}x${height}`, size);
        size.count++;
        totals.blocks++;
        if (!map) continue;
        totals.mappedBlocks++;
        totals.mapKinds[map.kind]++;
        totals.mappedArea +=
          share *
          Math.max(Math.min(width, file.width - x), 0) *
          Math.max(Math.min(height, file.height - y), 0);
      }
    }
  }

  for (const chunk of Object.values(file.metadata)) bits.metadata += 8 * chunk.length;
  for (const name of Object.keys(bits) as SymbolKind[]) bits[name] = Math.round(bits[name]);
  bits.container = 8 * bytes.length - Object.values(bits).reduce((sum, count) => sum + count);
  return {
    ...headerOf(file),
    ...totals,
    bytes: bytes.length,
    tune: file.tune,
    halfChroma: file.halfChroma,
    ...(file.rules && { rules: describeRules(file.rules) }),
    mappedArea: totals.mappedArea / (file.width * file.height * colours),
    bits,
    blockSizes: Object.fromEntries(
      [...sizes].sort(([, a], [, b]) => b.area - a.area).map(([name, { count }]) => [name, count]),
    ),
  };
}
