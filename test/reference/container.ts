// "Container"
import { div, len } from './arithmetic.js';

const MAGIC = [0x89, 0x46, 0x49, 0x43];

export interface Layout {
  version: number;
  channels: number;
  lossless: boolean;
  tunedForPsnr: boolean;
  halfChroma: boolean;
  classic?: ClassicFields;
}

/** See docs/format-classic.md. */
export interface ClassicFields {
  min: number;
  max: number;
  offsetForm: boolean;
  isometries: boolean;
  near: number;
  far: number;
  C: number;
}

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One channel of one tile: `W × H` samples, whose top left is at `(x, y)` among all the channel's samples. */
export interface Plane {
  version: number;
  tunedForPsnr: boolean;
  channel: number;
  /** Whether it is the second or third of three or four channels. */
  chroma: boolean;
  halfSize: boolean;
  /** Only in version 1. */
  lossless: boolean;
  x: number;
  y: number;
  W: number;
  H: number;
  Q: number;
  iterations: number;
  strength: number;
  copies: boolean;
  stream: Uint8Array;
}

export interface Tile extends Area {
  planes: Plane[];
  losslessStream?: Uint8Array;
}

export interface Container extends Layout {
  width: number;
  height: number;
  /** The first chunk of each type. */
  chunks: Map<string, Uint8Array>;
  tiles: Tile[];
}

export function readContainer(bytes: Uint8Array): Container {
  const fields = new Fields(bytes);
  for (const byte of MAGIC) within(fields.byte(), byte, byte, 'magic');
  const layout = readLayout(fields);
  const width = fields.varint(1, 2 ** 31 - 1, 'width');
  const height = fields.varint(1, 2 ** 31 - 1, 'height');
  const chunks = layout.version === 1 ? new Map() : readChunks(fields);
  const tiles = Array.from(tileAreas(width, height), (area) => readTile(fields, layout, area));

  const expected = crc32(bytes.subarray(0, fields.position));
  const checksum = fields.take(4).reduceRight((sum, byte) => sum * 256 + byte, 0);
  within(checksum, expected, expected, 'checksum');
  within(bytes.length - fields.position, 0, 0, 'number of bytes left over');
  return { ...layout, width, height, chunks, tiles };
}

function readLayout(fields: Fields): Layout {
  const version = within(fields.byte(), 1, 3, 'version');
  if (version === 3) return readClassicLayout(fields);
  let rest = fields.byte();
  const takes = (flag: number) => {
    const added = rest >= flag;
    if (added) rest -= flag;
    return added;
  };
  const lossless = takes(128);
  const tunedForPsnr = version === 1 || (!lossless && takes(64));
  const halfChroma = version === 2 && !lossless && takes(32);
  const channels = within(rest, halfChroma ? 3 : 1, 4, 'number of channels');
  return { version, channels, lossless, tunedForPsnr, halfChroma };
}

function readClassicLayout(fields: Fields): Layout {
  const channels = within(fields.byte(), 1, 4, 'number of channels');
  const flags = fields.byte();
  const min = within(flags % 8, 1, 6, 'least block');
  const max = within((flags >> 3) % 8, min, 6, 'largest block');
  const [near, far] = [0, 1].map(() => within(fields.byte(), 1, 64, 'lattice'));
  const classic = {
    min,
    max,
    offsetForm: flags % 128 >= 64,
    isometries: flags >= 128,
    near,
    far,
    C: fields.byte(),
  };
  return { version: 3, channels, lossless: false, tunedForPsnr: true, halfChroma: false, classic };
}

function readChunks(fields: Fields): Map<string, Uint8Array> {
  const chunks = new Map<string, Uint8Array>();
  for (let left = fields.byte(); left > 0; left--) {
    const type = String.fromCharCode(...fields.take(4));
    const bytes = fields.take(fields.varint(0, 2 ** 28 - 1, 'length of a chunk'));
    if (!chunks.has(type)) chunks.set(type, bytes);
  }
  return chunks;
}

function readTile(fields: Fields, layout: Layout, area: Area): Tile {
  const planes: Plane[] = [];
  while (planes.length < countPlanes(layout)) planes.push(readPlane(fields, layout, area, planes.length));
  if (planes.length === layout.channels) return { ...area, planes };
  return { ...area, planes, losslessStream: fields.take(fields.varint(0, 2 ** 21, 'length')) };
}

/** The channels after these are in the lossless stream. */
export function countPlanes({ version, channels, lossless }: Layout): number {
  if (version === 1) return channels;
  return lossless ? 0 : channels < 3 ? 1 : 3;
}

function readPlane(fields: Fields, layout: Layout, area: Area, channel: number): Plane {
  const { version, channels, lossless, tunedForPsnr, halfChroma } = layout;
  const chroma = channels >= 3 && (channel === 1 || channel === 2);
  const halfSize = chroma && halfChroma;
  const isLossless = lossless || isAlpha(channel, channels);
  const [x, y, width, height] = [area.x, area.y, area.width, area.height].map((n) => (halfSize ? n / 2 : n));
  const unit = Math.max(8, 2 ** (layout.classic?.min ?? 0));
  const place = { x, y, W: unit * Math.ceil(width / unit), H: unit * Math.ceil(height / unit) };

  const coding = layout.classic ? readClassicCoding(fields) : readCoding(fields, version, isLossless);
  return { version, tunedForPsnr, channel, chroma, halfSize, lossless: isLossless, ...place, ...coding };
}

function readCoding(fields: Fields, version: number, isLossless: boolean) {
  const Q = isLossless ? 1 : fields.varint(2, 16383, 'quantiser');
  const both = isLossless ? 0 : fields.byte();
  const third =
    version === 1 ? 2 * fields.varint(0, 2 ** 20, 'length') : fields.varint(0, 2 ** 21 + 1, 'length');
  const stream = fields.take(third >> 1);
  return { Q, iterations: both >> 3, strength: both & 7, copies: third % 2 === 1, stream };
}

function readClassicCoding(fields: Fields) {
  const Q = fields.varint(1, 16383, 'quantiser');
  const iterations = within(fields.byte(), 0, 127, 'number of iterations');
  const strength = fields.byte();
  return { Q, iterations, strength, copies: false, stream: fields.take(fields.varint(0, 2 ** 20, 'length')) };
}

export const isAlpha = (channel: number, channels: number) => channels % 2 === 0 && channel === channels - 1;

export function* tileAreas(width: number, height: number): Generator<Area> {
  const cut = (n: number) => 64 * Math.ceil(n / Math.ceil(n / 512) / 64);
  const [across, down] = [cut(width), cut(height)];
  for (let y = 0; y < height; y += down) {
    for (let x = 0; x < width; x += across) {
      yield { x, y, width: Math.min(across, width - x), height: Math.min(down, height - y) };
    }
  }
}

export function crc32(bytes: Iterable<number>): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function within(value: number, lo: number, hi: number, name: string): number {
  if (value < lo || value > hi) throw new Error(`damaged: the ${name} is ${value}`);
  return value;
}

class Fields {
  position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  take(count: number): Uint8Array {
    this.position += count;
    if (this.position > this.bytes.length) throw new Error('damaged: bytes are missing');
    return this.bytes.subarray(this.position - count, this.position);
  }

  byte(): number {
    return this.take(1)[0];
  }

  varint(lo: number, hi: number, name: string): number {
    let value = 0;
    for (let i = 0; i < div(len(hi) + 6, 7); i++) {
      const byte = this.byte();
      value += (byte % 128) * 128 ** i;
      if (byte < 128) return within(value, lo, hi, name);
    }
    throw new Error(`damaged: the ${name} has too many bytes`);
  }
}
