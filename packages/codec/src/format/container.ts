// The bytes around the coded planes. docs/format.md is the specification.
import CRC32 from 'crc-32';
import { FicError } from '../errors.js';
import type { Rectangle } from '../geometry/rectangles.js';
import { countTiles, cutIntoTiles } from '../geometry/tiles.js';
import { type Channels, checkPixelLimit, colourChannels } from '../picture.js';

const MAGIC = [0x89, 0x46, 0x49, 0x43];
export const VERSION = 1;
const CHECKSUM_BYTES = 4;
const LOSSLESS_FLAG = 0x80;

/** The quantiser of a plane that is stored exactly. */
export const EXACT = 1;
export const MAX_QUANTISER = 16383;
export const MAX_ITERATIONS = 31;
/** What the kernels' buffer holds: 4 bytes for each sample of the largest tile. */
const MAX_STREAM_BYTES = 2 ** 20;

export interface CodedPlane {
  /** The step of a one-pixel block's mean, in sixteenths of a level. */
  quantiser: number;
  /** How often the decoder applies the maps. At 0 the plane has none. */
  iterations: number;
  /** The filter's strength, from 0 to 7. */
  strength: number;
  stream: Uint8Array;
}

export interface CodedTile extends Rectangle {
  planes: CodedPlane[];
}

export interface Container {
  width: number;
  height: number;
  channels: Channels;
  lossless: boolean;
  tiles: CodedTile[];
}

export function isExactPlane(
  { channels, lossless }: Pick<Container, 'channels' | 'lossless'>,
  index: number,
): boolean {
  return lossless || index === colourChannels(channels);
}

export const isChromaPlane = (channels: Channels, index: number): boolean =>
  channels >= 3 && (index === 1 || index === 2);

/** Seven bits a byte, lowest first; the top bit says that more follow. */
function varint(value: number): number[] {
  return value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))];
}

const checksum = (bytes: Uint8Array): number => CRC32.buf(bytes.subarray(0, -CHECKSUM_BYTES)) >>> 0;
const trailer = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset + bytes.length - CHECKSUM_BYTES);

export function writeContainer(file: Container): Uint8Array {
  const { width, height, channels, lossless, tiles } = file;
  const parts: ArrayLike<number>[] = [
    MAGIC,
    [VERSION, channels | (lossless ? LOSSLESS_FLAG : 0)],
    varint(width),
    varint(height),
  ];
  for (const { planes } of tiles) {
    planes.forEach(({ quantiser, iterations, strength, stream }, index) => {
      if (!isExactPlane(file, index)) parts.push(varint(quantiser), [8 * iterations + strength]);
      parts.push(varint(stream.length), stream);
    });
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

const damaged = (why: string): FicError => new FicError('damaged', `the file is damaged: ${why}`);

class Reader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  take(count: number): Uint8Array {
    if (count > this.remaining) throw damaged('it ends too soon');
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }

  varint(name: string, least: number, most: number): number {
    let value = 0;
    for (let weight = 1, byte = 128; byte >= 128; weight *= 128) {
      if (weight > most) throw damaged(`${name} is over ${most}`);
      [byte] = this.take(1);
      value += weight * (byte % 128);
    }
    if (value < least || value > most) throw damaged(`${name} is ${value}, not ${least} to ${most}`);
    return value;
  }
}

/** Checks what is true of every version, and returns what follows the version. */
function open(bytes: Uint8Array): Reader {
  if (!ArrayBuffer.isView(bytes)) throw new FicError('not-fic', 'a .fic file must be given as a Uint8Array');
  if (bytes.length === 0) throw new FicError('not-fic', 'the file is empty');
  if (MAGIC.some((byte, at) => at < bytes.length && bytes[at] !== byte))
    throw new FicError('not-fic', 'not a .fic file');
  if (bytes.length <= MAGIC.length + CHECKSUM_BYTES) throw damaged('it ends too soon');
  const version = bytes[MAGIC.length];
  if (version > VERSION) {
    throw new FicError(
      'newer-version',
      `the file has format version ${version}, and this fic reads version ${VERSION}; upgrade fic`,
    );
  }
  if (checksum(bytes) !== trailer(bytes).getUint32(0, true))
    throw damaged('it is cut short or altered (wrong checksum)');
  if (version < VERSION) throw damaged(`there is no format version ${version}`);
  return new Reader(bytes.subarray(MAGIC.length + 1, -CHECKSUM_BYTES));
}

function readPlane(reader: Reader, exact: boolean): CodedPlane {
  const quantiser = exact ? EXACT : reader.varint('a quantiser', EXACT + 1, MAX_QUANTISER);
  const [packed] = exact ? [0] : reader.take(1);
  // A copy, or a job that is sent to a thread would take the whole file along.
  const stream = new Uint8Array(reader.take(reader.varint("a plane's length", 0, MAX_STREAM_BYTES)));
  return { quantiser, iterations: packed >> 3, strength: packed & 7, stream };
}

export function readContainer(bytes: Uint8Array, maxPixels?: number): Container {
  const reader = open(bytes);
  const [layout] = reader.take(1);
  const count = layout & ~LOSSLESS_FLAG;
  if (count < 1 || count > 4) throw damaged(`it has ${count} channels, not 1 to 4`);
  const header = {
    channels: count as Channels,
    lossless: layout >= LOSSLESS_FLAG,
    width: reader.varint('the width', 1, 2 ** 31 - 1),
    height: reader.varint('the height', 1, 2 ** 31 - 1),
  };
  checkPixelLimit(header.width, header.height, maxPixels);
  if (countTiles(header) * count > reader.remaining) throw damaged('it ends too soon');
  const tiles = cutIntoTiles(header).map((tile) => ({
    ...tile,
    planes: Array.from({ length: count }, (_, index) => readPlane(reader, isExactPlane(header, index))),
  }));
  if (reader.remaining > 0) throw damaged(`${reader.remaining} bytes follow the last tile`);
  return { ...header, tiles };
}
