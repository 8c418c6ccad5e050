// Netpbm's PBM, PGM and PPM: P1 to P3 hold decimal text, and P4 to P6 the same samples in binary.

import { plainLayout } from '../colour/stored.js';
import { asBuffer } from '../containers/buffer.js';
import { nameAt } from '../containers/bytes.js';
import { CUT_SHORT, ImageError } from '../errors.js';
import { type ChoosePage, type OpenImage, padded } from './format.js';

const [NEWLINE, RETURN, HASH, ZERO] = Buffer.from('\n\r#0');
const MAX_MAXVAL = 65535;
const MAX_SIDE = 2 ** 31 - 1;

const isSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

function damaged(why: string): never {
  throw new ImageError('damaged', `damaged PNM: ${why}`);
}

class Scanner {
  constructor(
    readonly bytes: Uint8Array,
    public at: number,
  ) {}

  private skipComment(): void {
    const { bytes } = this;
    if (bytes[this.at] !== HASH) return;
    while (this.at < bytes.length && bytes[this.at] !== NEWLINE && bytes[this.at] !== RETURN) this.at++;
  }

  skipBlanks(): void {
    for (this.skipComment(); isSpace(this.bytes[this.at]); this.skipComment()) this.at++;
  }

  number(what: string, min: number, max: number, maxDigits = Infinity): number {
    this.skipBlanks();
    if (this.at >= this.bytes.length) damaged(CUT_SHORT);
    if (!isDigit(this.bytes[this.at])) damaged(`expected ${what} at byte ${this.at}`);
    let value = 0;
    for (let digits = 0; digits < maxDigits && isDigit(this.bytes[this.at]); digits++) {
      value = value * 10 + this.bytes[this.at++] - ZERO;
    }
    if (value < min || value > max) damaged(`${what} must be from ${min} to ${max}, not ${value}`);
    return value;
  }

  /** One blank ends a binary file's header, and the next byte is a sample whatever it looks like. */
  endHeader(rasterBytes: number): void {
    this.skipComment();
    if (!isSpace(this.bytes[this.at])) damaged(`expected a line end at byte ${this.at}`);
    this.at += this.endsInCrLf(rasterBytes) ? 2 : 1;
  }

  /** Programs on Windows end the line with two bytes. But the second may also be a first sample of 10. */
  private endsInCrLf(rasterBytes: number): boolean {
    const { bytes, at } = this;
    if (bytes[at] !== RETURN || bytes[at + 1] !== NEWLINE || bytes.length < at + 2 + rasterBytes)
      return false;
    const earlier = bytes.subarray(0, at).indexOf(RETURN);
    // The header's other lines tell. Failing those, a byte that would be left over must be the last sample.
    return earlier >= 0 ? bytes[earlier + 1] === NEWLINE : !isSpace(bytes[at + 1 + rasterBytes]);
  }
}

interface Header {
  plain: boolean;
  bitmap: boolean;
  width: number;
  height: number;
  channels: 1 | 3;
  maxval: number;
}

/** The fewest bytes that can hold the samples, so that a short file cannot make us allocate a large picture. */
function rasterBytes({ plain, bitmap, width, height, channels, maxval }: Header): number {
  if (bitmap) return height * (plain ? width : Math.ceil(width / 8));
  return width * height * channels * (plain || maxval > 255 ? 2 : 1);
}

/** A function that gives the next sample, given its number. */
function sampleReader(scanner: Scanner, { plain, bitmap, width, maxval }: Header): (index: number) => number {
  const { bytes, at } = scanner;
  // The bits of a plain PBM need no blanks between them.
  if (plain) return () => scanner.number('a sample', 0, maxval, bitmap ? 1 : Infinity);
  if (!bitmap)
    return maxval > 255 ? (i) => (bytes[at + 2 * i] << 8) | bytes[at + 2 * i + 1] : (i) => bytes[at + i];
  const stride = Math.ceil(width / 8);
  return (i) =>
    (bytes[at + Math.floor(i / width) * stride + ((i % width) >> 3)] >> (7 - ((i % width) & 7))) & 1;
}

function readSamples(scanner: Scanner, header: Header, salvage: boolean): Uint8Array {
  const { plain, bitmap, width, height, channels, maxval } = header;
  const size = rasterBytes(header);
  if (!plain) scanner.endHeader(size);
  if (scanner.at + size > scanner.bytes.length) damaged(CUT_SHORT);
  const next = sampleReader(scanner, header);
  if (!plain) scanner.at += size;
  if (!plain && maxval === 255) return scanner.bytes.subarray(scanner.at - size, scanner.at);

  // In a bitmap, 1 is ink.
  const levels = bitmap
    ? [255, 0]
    : Array.from({ length: maxval + 1 }, (_, v) => Math.round((v * 255) / maxval));
  const data = new Uint8Array(width * height * channels);
  try {
    for (let i = 0; i < data.length; i++) {
      const sample = next(i);
      data[i] = levels[sample] ?? damaged(`a sample must be from 0 to ${maxval}, not ${sample}`);
    }
  } catch (error) {
    if (!salvage) throw error;
  }
  return data;
}

function readHeader(scanner: Scanner): Header {
  const kind = scanner.bytes[scanner.at + 1] - ZERO;
  scanner.at += 2;
  const bitmap = kind % 3 === 1;
  const width = scanner.number('the width', 1, MAX_SIDE);
  const height = scanner.number('the height', 1, MAX_SIDE);
  const maxval = bitmap ? 1 : scanner.number('the maxval', 1, MAX_MAXVAL);
  return { plain: kind <= 3, bitmap, width, height, channels: kind % 3 === 0 ? 3 : 1, maxval };
}

/** Where each picture starts, as a file may hold one after another. */
function findPictures(bytes: Uint8Array): number[] {
  // An editor may have put a byte-order mark before the first.
  const scanner = new Scanner(bytes, bytes[0] === 0xef ? 3 : 0);
  const starts: number[] = [];
  do {
    starts.push(scanner.at);
    const header = readHeader(scanner);
    if (header.plain)
      for (scanner.skipBlanks(); isDigit(bytes[scanner.at]); scanner.skipBlanks()) scanner.at++;
    else {
      scanner.endHeader(rasterBytes(header));
      scanner.at += rasterBytes(header);
      scanner.skipBlanks();
    }
  } while (/^P[1-6][\s#]/.test(nameAt(bytes, scanner.at, 3)));
  return starts;
}

export function openPnm(bytes: Uint8Array, choose: ChoosePage): OpenImage {
  const starts = findPictures(bytes);
  const scanner = new Scanner(bytes, starts[choose(starts.length, 'picture')]);
  const header = readHeader(scanner);
  const { width, height, channels, maxval } = header;
  return {
    width,
    height,
    notes: [],
    read(salvage) {
      const file = salvage ? padded(asBuffer(bytes), scanner.at + 1 + rasterBytes(header)) : bytes;
      const data = readSamples(new Scanner(file, scanner.at), header, salvage);
      return {
        width,
        height,
        channels,
        data,
        ...plainLayout(channels),
        bits: Math.ceil(Math.log2(maxval + 1)),
      };
    },
  };
}
