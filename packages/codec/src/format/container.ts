// The bytes around the coded planes. docs/format.md is the specification.
import type { Bytes } from '@fic/ifs-core/internal';
import CRC32 from 'crc-32';
import { FicError } from '../errors.js';
import type { Rectangle, Size } from '../geometry/rectangles.js';
import { countTiles, cutIntoTiles } from '../geometry/tiles.js';
import { type Channels, checkPixelLimit } from '../picture.js';
import { damaged, Reader, varint } from './bytes.js';
import { type Metadata, readChunks, writeChunks } from './chunks.js';
import { countExactChannels, countPlanes, isExactPlane, type Layout, VERSION } from './layout.js';

const MAGIC = [0x89, 0x46, 0x49, 0x43];
const CHECKSUM_BYTES = 4;

// The layout's byte. Format 1 has only the channels and the last flag.
const CHANNEL_BITS = 0x07;
const HALF_CHROMA_FLAG = 0x20;
const PSNR_FLAG = 0x40;
const LOSSLESS_FLAG = 0x80;

/** The quantiser of a plane that format 1 stores exactly. */
export const EXACT = 1;
export const MAX_QUANTISER = 16383;
export const MAX_ITERATIONS = 31;
/** What the kernels' buffers hold: 4 bytes for each sample of the largest tile, or 2 for each of four channels'. */
const MAX_STREAM_BYTES = 2 ** 20;
const MAX_EXACT_BYTES = 2 ** 21;

export interface CodedPlane {
  /** The finest step of a one-sample block's mean, in sixteenths of a level. */
  quantiser: number;
  /** How often the decoder applies the maps. At 0 the plane has none. */
  iterations: number;
  /** The filter's strength, from 0 to 7. */
  strength: number;
  /** Whether it has same-size maps. */
  copies: boolean;
  stream: Uint8Array;
}

export interface TileStreams {
  planes: CodedPlane[];
  /** In format 2: the alpha, or all of a lossless tile. */
  exact?: Uint8Array;
}

export interface CodedTile extends Rectangle, TileStreams {
  layout: Layout;
}

export interface Container extends Size, Layout {
  metadata: Metadata;
  tiles: CodedTile[];
}

const checksum = (bytes: Uint8Array): number => CRC32.buf(bytes.subarray(0, -CHECKSUM_BYTES)) >>> 0;
const trailer = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset + bytes.length - CHECKSUM_BYTES);

export function writeContainer(size: Size, layout: Layout, metadata: Metadata, tiles: TileStreams[]): Bytes {
  const flags = layout.lossless
    ? LOSSLESS_FLAG
    : (layout.tune === 'psnr' ? PSNR_FLAG : 0) | (layout.halfChroma ? HALF_CHROMA_FLAG : 0);
  const parts = [
    MAGIC,
    [VERSION, layout.channels | flags],
    varint(size.width),
    varint(size.height),
    ...writeChunks(metadata),
  ];
  for (const { planes, exact } of tiles) {
    for (const { quantiser, iterations, strength, copies, stream } of planes)
      parts.push(
        varint(quantiser),
        [8 * iterations + strength],
        varint(2 * stream.length + Number(copies)),
        stream,
      );
    if (exact) parts.push(varint(exact.length), exact);
  }
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, CHECKSUM_BYTES));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  trailer(bytes).setUint32(0, checksum(bytes), true);
  return bytes;
}

/** Checks what is true of every version, and returns the bytes from the version on. */
function open(bytes: Uint8Array): Reader {
  if (bytes.length === 0) throw new FicError('not-fic', 'the file is empty');
  if (MAGIC.some((byte, at) => at < bytes.length && bytes[at] !== byte))
    throw new FicError('not-fic', 'not a .fic file');
  if (bytes.length <= MAGIC.length + CHECKSUM_BYTES) throw damaged('it ends too soon');
  const version = bytes[MAGIC.length];
  if (version > VERSION) {
    throw new FicError(
      'newer-version',
      `the file has format version ${version}, and this fic reads up to version ${VERSION}; upgrade fic`,
    );
  }
  if (checksum(bytes) !== trailer(bytes).getUint32(0, true))
    throw damaged('it is cut short or altered (wrong checksum)');
  if (version < 1) throw damaged(`there is no format version ${version}`);
  return new Reader(bytes.subarray(MAGIC.length, -CHECKSUM_BYTES));
}

function readLayout(reader: Reader): Layout {
  const [version, byte] = reader.take(2);
  const lossless = byte >= LOSSLESS_FLAG;
  const hasTuning = version > 1 && !lossless;
  const halfChroma = hasTuning && (byte & HALF_CHROMA_FLAG) > 0 && (byte & CHANNEL_BITS) >= 3;
  const count = byte & ~(LOSSLESS_FLAG | (hasTuning ? PSNR_FLAG : 0) | (halfChroma ? HALF_CHROMA_FLAG : 0));
  if (count < 1 || count > 4) throw damaged(`it has ${count} channels, not 1 to 4`);
  const tune = hasTuning && !(byte & PSNR_FLAG) ? 'perceptual' : 'psnr';
  return { version, channels: count as Channels, lossless, tune, halfChroma };
}

/** A copy, or a job that is sent to a thread would take the whole file along. */
const takeStream = (reader: Reader, length: number): Uint8Array => new Uint8Array(reader.take(length));

function readPlane(reader: Reader, layout: Layout, index: number): CodedPlane {
  const exact = isExactPlane(layout, index);
  const quantiser = exact ? EXACT : reader.varint('a quantiser', EXACT + 1, MAX_QUANTISER);
  const [packed] = exact ? [0] : reader.take(1);
  // Format 2 has a flag below the length.
  const unit = layout.version === 1 ? 1 : 2;
  const field = reader.varint("a plane's length", 0, unit * (MAX_STREAM_BYTES + 1) - 1);
  const stream = takeStream(reader, Math.floor(field / unit));
  return { quantiser, iterations: packed >> 3, strength: packed & 7, copies: field % unit > 0, stream };
}

function readTile(reader: Reader, layout: Layout): TileStreams {
  const planes = Array.from({ length: countPlanes(layout) }, (_, index) => readPlane(reader, layout, index));
  if (countExactChannels(layout) === 0) return { planes };
  return { planes, exact: takeStream(reader, reader.varint("an exact stream's length", 0, MAX_EXACT_BYTES)) };
}

export function readContainer(bytes: Uint8Array, maxPixels?: number): Container {
  const reader = open(bytes);
  const layout = readLayout(reader);
  const size = {
    width: reader.varint('the width', 1, 2 ** 31 - 1),
    height: reader.varint('the height', 1, 2 ** 31 - 1),
  };
  checkPixelLimit(size.width, size.height, maxPixels);
  const metadata = layout.version > 1 ? readChunks(reader) : {};
  if (countTiles(size) * Math.max(countPlanes(layout), 1) > reader.remaining)
    throw damaged('it ends too soon');
  const tiles = cutIntoTiles(size).map((place) => ({ ...place, layout, ...readTile(reader, layout) }));
  if (reader.remaining > 0) throw damaged(`${reader.remaining} bytes follow the last tile`);
  return { ...size, ...layout, metadata, tiles };
}
