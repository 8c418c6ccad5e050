// Windows and OS/2 bitmaps: palettes, run lengths and bit fields.

import type { Picture } from '@fic/codec';
import { plainLayout } from '../colour/stored.js';
import { asBuffer } from '../containers/buffer.js';
import { CUT_SHORT } from '../errors.js';
import { type BmpHeader, damaged, lowestBit, readBmpHeader } from '../headers/bmp.js';
import { resolutionOf } from '../metadata/details.js';
import type { Note } from '../notes.js';
import { pickChannels } from '../pixels/channels.js';
import { type ChoosePage, type OpenImage, padded } from './format.js';

/** After a zero count, these are commands; a larger byte is the length of a literal run. */
const END_OF_ROW = 0;
const END_OF_PICTURE = 1;
const SKIP = 2;
const LONGEST_RUN_BYTES = 256;

/** Where the row that the file stores `stored`th starts, in pixels from the top left. */
const rowStart = ({ width, height, topDown }: BmpHeader, stored: number): number =>
  (topDown ? stored : height - 1 - stored) * width;

/** The `n`th field of `bits` bits from byte `start`, high bits first. */
const packed = (file: Buffer, start: number, n: number, bits: number): number =>
  (file[start + Math.floor((n * bits) / 8)] >> (8 - bits - ((n * bits) % 8))) & ((1 << bits) - 1);

const strideOf = ({ width, bitsPerPixel }: BmpHeader): number => Math.ceil((width * bitsPerPixel) / 32) * 4;

/** The distance between rows, after checking that all of them are there. */
function checkedStride(file: Buffer, header: BmpHeader): number {
  const { width, height, bitsPerPixel, pixelOffset } = header;
  const stride = strideOf(header);
  const end = pixelOffset + stride * (height - 1) + Math.ceil((width * bitsPerPixel) / 8);
  return end <= file.length ? stride : damaged(CUT_SHORT);
}

function readIndices(file: Buffer, header: BmpHeader): Uint8Array {
  const { width, height, bitsPerPixel, pixelOffset } = header;
  const stride = checkedStride(file, header);
  const indices = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = rowStart(header, y);
    for (let x = 0; x < width; x++)
      indices[row + x] = packed(file, pixelOffset + y * stride, x, bitsPerPixel);
  }
  return indices;
}

/** Pixels that the runs skip keep the first colour of the palette. */
function readRuns(file: Buffer, header: BmpHeader): Uint8Array {
  const { width, height, bitsPerPixel } = header;
  const indices = new Uint8Array(width * height);
  let [at, x, y] = [header.pixelOffset, 0, 0];
  const take = (bytes: number): number => {
    at += bytes;
    return at <= file.length ? at - bytes : damaged(CUT_SHORT);
  };
  const paint = (length: number, from: number, period: number): void => {
    // Some writers code the padding at the end of a row too.
    for (let i = 0; i < length && x < width; i++) {
      indices[rowStart(header, y) + x++] = packed(file, from, i % period, bitsPerPixel);
    }
  };
  while (y < height && !(y === height - 1 && x >= width)) {
    const pair = take(2);
    const [count, code] = [file[pair], file[pair + 1]];
    if (count > 0) paint(count, pair + 1, 8 / bitsPerPixel);
    else if (code === END_OF_PICTURE) break;
    else if (code === END_OF_ROW) [x, y] = [0, y + 1];
    else if (code === SKIP) [x, y] = [x + file[take(1)], y + file[take(1)]];
    else paint(code, take(Math.ceil((code * bitsPerPixel) / 16) * 2), code);
  }
  return indices;
}

function readPaletted(file: Buffer, header: BmpHeader): Picture {
  const { width, height, palette } = header;
  const indices = header.runLengthCoded ? readRuns(file, header) : readIndices(file, header);
  const channels = header.isGrey ? 1 : 3;
  const data = new Uint8Array(indices.length * channels);
  for (let i = 0; i < indices.length; i++) {
    const colour = palette[indices[i]] ?? damaged(`colour ${indices[i]} is not in its palette`);
    for (let c = 0; c < channels; c++) data[i * channels + c] = colour[c];
  }
  return { width, height, channels, data };
}

function readBitFields(file: Buffer, header: BmpHeader): Picture {
  const { width, height, masks, bitsPerPixel, pixelOffset } = header;
  const stride = checkedStride(file, header);
  const channels = masks.length === 4 ? 4 : 3;
  const pixelBytes = bitsPerPixel / 8;
  const shifts = masks.map(lowestBit);
  const scales = masks.map((mask, c) => (mask ? 255 / (mask >>> shifts[c]) : 0));
  const data = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    for (let x = 0, to = rowStart(header, y) * channels; x < width; x++) {
      const pixel = file.readUIntLE(pixelOffset + y * stride + x * pixelBytes, pixelBytes);
      for (let c = 0; c < channels; c++) data[to++] = ((pixel & masks[c]) >>> shifts[c]) * scales[c] + 0.5;
    }
  }
  const picture: Picture = { width, height, channels, data };
  // Some writers name an alpha and leave it zero, and do not mean an invisible picture.
  const alphaIsUnused = channels === 4 && data.every((sample, i) => i % 4 !== 3 || sample === 0);
  return alphaIsUnused ? pickChannels(picture, [0, 1, 2]) : picture;
}

/** Some writers put alpha in the byte that the format leaves unused. It shows as a mix of opaque and not. */
function seemsToHideAlpha(
  file: Buffer,
  { width, height, bitsPerPixel, masks, pixelOffset }: BmpHeader,
): boolean {
  if (bitsPerPixel !== 32 || masks.some((mask) => mask >>> 24)) return false;
  let opaque = 0;
  for (let i = 0; i < width * height; i++) if (file[pixelOffset + 4 * i + 3] === 255) opaque++;
  return opaque > 0 && opaque < width * height;
}

/** With zeros for the pixels that are cut off, which in a run-length code end each row, and black for any index. */
function mended(file: Buffer, header: BmpHeader): [Buffer, BmpHeader] {
  const length = file.length + strideOf(header) * header.height + LONGEST_RUN_BYTES;
  const palette = Array.from({ length: 256 }, (_, index) => header.palette[index] ?? [0, 0, 0]);
  return [padded(file, length), { ...header, palette }];
}

export function openBmp(bytes: Uint8Array, choose: ChoosePage): OpenImage {
  const file = asBuffer(bytes);
  const header = readBmpHeader(file);
  const {
    width,
    height,
    bits,
    icc,
    tags,
    pixelsPerMetre: [across, down],
  } = header;
  choose(1, 'picture');
  const notes: Note[] = header.linksProfile
    ? [{ code: 'colours-assumed', message: 'its colour profile is in another file, and is ignored' }]
    : [];
  return {
    width,
    height,
    details: () => ({ resolution: resolutionOf(across, down, 'metre') }),
    notes,
    read(salvage) {
      const readPixels = header.bitsPerPixel <= 8 ? readPaletted : readBitFields;
      const picture = salvage ? readPixels(...mended(file, header)) : readPixels(file, header);
      if (seemsToHideAlpha(file, header))
        notes.push({
          code: 'channel-dropped',
          message: 'its fourth bytes are not declared as alpha, and are left out',
        });
      return { ...picture, ...plainLayout(picture.channels), bits, icc, tags };
    },
  };
}
