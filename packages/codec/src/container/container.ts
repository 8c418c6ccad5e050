// The bytes around the coded planes. docs/format.md and docs/format-classic.md specify them.
import type { Bytes } from '@fic/ifs-core/internal';
import CRC32 from 'crc-32';
import { FicError } from '../errors.js';
import type { Rectangle, Size } from '../geometry/rectangles.js';
import { countTiles, cutIntoTiles } from '../geometry/tiles.js';
import { damaged, Reader, varint } from './bytes.js';
import { type Metadata, readChunks, writeChunks } from './chunks.js';
import type { Layout } from './layout.js';
import { checkFileLimit } from './limit.js';
import type { CodedPlane, VersionReader, VersionWriter } from './version.js';
import { VERSION_1 } from './version-1.js';
import { VERSION_2 } from './version-2.js';
import { VERSION_3 } from './version-3.js';

const MAGIC = [0x89, 0x46, 0x49, 0x43];
const CHECKSUM_BYTES = 4;
/** Two bytes for each sample of the largest tile's four channels. */
const MAX_LOSSLESS_BYTES = 2 ** 21;

const WRITTEN: Record<number, VersionWriter> = { 2: VERSION_2, 3: VERSION_3 };
const READ: Record<number, VersionReader> = { 1: VERSION_1, ...WRITTEN };
const NEWEST = Math.max(...Object.keys(READ).map(Number));

export interface TileStreams {
  planes: CodedPlane[];
  /** The alpha, or all of a lossless tile, unless planes hold them. */
  lossless?: Uint8Array;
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
  const version = WRITTEN[layout.version];
  const parts = [
    MAGIC,
    [layout.version],
    version.writeLayout(layout),
    varint(size.width),
    varint(size.height),
    ...writeChunks(metadata),
  ];
  for (const { planes, lossless } of tiles) {
    for (const plane of planes) parts.push(version.writePlaneHeader(plane), plane.stream);
    if (lossless) parts.push(varint(lossless.length), lossless);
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

/** Checks what is true of every version, and returns the bytes after the version. */
function open(bytes: Uint8Array): { version: VersionReader; reader: Reader } {
  if (bytes.length === 0) throw new FicError('not-fic', 'the file is empty');
  if (MAGIC.some((byte, at) => at < bytes.length && bytes[at] !== byte))
    throw new FicError('not-fic', 'not a .fic file');
  if (bytes.length <= MAGIC.length + CHECKSUM_BYTES) throw damaged('it ends too soon');
  const version = bytes[MAGIC.length];
  if (version > NEWEST) {
    throw new FicError(
      'newer-version',
      `the file has format version ${version}, and this fic reads up to version ${NEWEST}; upgrade fic`,
    );
  }
  if (checksum(bytes) !== trailer(bytes).getUint32(0, true))
    throw damaged('it is cut short or altered (wrong checksum)');
  if (version < 1) throw damaged(`there is no format version ${version}`);
  return { version: READ[version], reader: new Reader(bytes.subarray(MAGIC.length + 1, -CHECKSUM_BYTES)) };
}

function readTile(reader: Reader, version: VersionReader, layout: Layout): TileStreams {
  const planes = Array.from({ length: layout.planes }, (_, index) =>
    version.readPlane(reader, layout, index),
  );
  if (layout.planes === layout.channels) return { planes };
  return {
    planes,
    lossless: reader.copy(reader.varint("a lossless stream's length", 0, MAX_LOSSLESS_BYTES)),
  };
}

export function readContainer(bytes: Uint8Array, maxPixels?: number): Container {
  const { version, reader } = open(bytes);
  const layout = version.readLayout(reader);
  const size = {
    width: reader.varint('the width', 1, 2 ** 31 - 1),
    height: reader.varint('the height', 1, 2 ** 31 - 1),
  };
  checkFileLimit(size, maxPixels);
  const metadata = version.hasChunks ? readChunks(reader) : {};
  if (countTiles(size) * Math.max(layout.planes, 1) > reader.remaining) throw damaged('it ends too soon');
  const tiles = cutIntoTiles(size).map((place) => ({
    ...place,
    layout,
    ...readTile(reader, version, layout),
  }));
  if (reader.remaining > 0) throw damaged(`${reader.remaining} bytes follow the last tile`);
  return { ...size, ...layout, metadata, tiles };
}
