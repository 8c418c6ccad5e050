// "Container"
import { div, len } from './arithmetic.js';

const MAGIC = [0x89, 0x46, 0x49, 0x43];

/** One channel of one tile: `W × H` samples, whose top left is at `(x, y)` in the picture. */
export interface Plane extends Tile {
  Q: number;
  iterations: number;
  strength: number;
  stream: Uint8Array;
  exact: boolean;
  /** Whether it is the second or third of three or four channels. */
  chroma: boolean;
}

interface Tile {
  x: number;
  y: number;
  W: number;
  H: number;
}

export interface Container {
  width: number;
  height: number;
  lossless: boolean;
  /** For each channel, its plane in every tile. */
  planes: Plane[][];
}

export function readContainer(bytes: Uint8Array): Container {
  const fields = new Fields(bytes);
  for (const byte of MAGIC) within(fields.byte(), byte, byte, 'magic');
  within(fields.byte(), 1, 1, 'version');
  const layout = fields.byte();
  const lossless = layout >= 128;
  const channels = within(layout % 128, 1, 4, 'channels');
  const width = fields.varint(1, 2 ** 31 - 1, 'width');
  const height = fields.varint(1, 2 ** 31 - 1, 'height');

  const planes: Plane[][] = Array.from({ length: channels }, () => []);
  for (const tile of tiles(width, height)) {
    for (let channel = 0; channel < channels; channel++) {
      const exact = lossless || isAlpha(channel, channels);
      const chroma = channels >= 3 && (channel === 1 || channel === 2);
      const Q = exact ? 1 : fields.varint(2, 16383, 'quantiser');
      const both = exact ? 0 : fields.byte();
      const stream = fields.take(fields.varint(0, 2 ** 20, 'length'));
      planes[channel].push({ ...tile, Q, iterations: both >> 3, strength: both & 7, stream, exact, chroma });
    }
  }

  const expected = crc32(bytes.subarray(0, fields.position));
  const checksum = fields.take(4).reduceRight((sum, byte) => sum * 256 + byte, 0);
  within(checksum, expected, expected, 'checksum');
  within(bytes.length - fields.position, 0, 0, 'number of bytes left over');
  return { width, height, lossless, planes };
}

export const isAlpha = (channel: number, channels: number) => channels % 2 === 0 && channel === channels - 1;

export const padded = (side: number) => 8 * Math.ceil(side / 8);

export function* tiles(width: number, height: number): Generator<Tile> {
  const cut = (n: number) => 64 * Math.ceil(n / Math.ceil(n / 512) / 64);
  const [across, down] = [cut(width), cut(height)];
  for (let y = 0; y < height; y += down) {
    for (let x = 0; x < width; x += across) {
      yield { x, y, W: padded(Math.min(across, width - x)), H: padded(Math.min(down, height - y)) };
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
