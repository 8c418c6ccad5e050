import { ImageError } from '../../errors.js';
import { D65 } from '../../meaning/primaries.js';
import type { ColourTags } from '../../meaning/stored.js';
import { CUT_SHORT, unsupported } from '../format.js';

const FILE_HEADER_BYTES = 14;
/** The sizes of the info header tell its versions apart. */
const CORE = 12;
const INFO = 40;
const WITH_ALPHA_MASK = 56;
const OS2_V2 = 64;
const V4 = 108;
const V5 = 124;
const HEADER_SIZES = [CORE, 16, INFO, 52, WITH_ALPHA_MASK, OS2_V2, V4, V5];

const COMPRESSIONS = ['none', 'rle8', 'rle4', 'bitfields', 'JPEG', 'PNG', 'alpha-bitfields'] as const;
const DEPTHS: Record<string, number[] | undefined> = {
  none: [1, 2, 4, 8, 16, 24, 32],
  rle8: [8],
  rle4: [4],
  bitfields: [16, 32],
  'alpha-bitfields': [16, 32],
};

export interface BmpHeader {
  width: number;
  height: number;
  topDown: boolean;
  bitsPerPixel: number;
  runLengthCoded: boolean;
  /** The bits of a pixel that hold red, green, blue and, if there is a fourth, alpha. */
  masks: number[];
  /** Red, green and blue for each index. Empty above 8 bits a pixel. */
  palette: number[][];
  pixelOffset: number;
  icc?: Uint8Array;
  tags?: ColourTags;
  /** The header names a profile in another file. */
  linksProfile?: boolean;
}

export function damaged(why: string): never {
  throw new ImageError('damaged', `damaged BMP: ${why}`);
}

function slice(file: Buffer, start: number, length: number): Buffer {
  return start + length <= file.length ? file.subarray(start, start + length) : damaged(CUT_SHORT);
}

function readMasks(file: Buffer, infoBytes: number, compression: string, bitsPerPixel: number): number[] {
  if (!compression.endsWith('bitfields')) {
    if (bitsPerPixel === 16) return [0x7c00, 0x03e0, 0x001f];
    // The fourth byte is unused, unless a newer header claims it for alpha.
    const hasAlpha =
      bitsPerPixel === 32 && infoBytes >= V4 && file.readUInt32LE(FILE_HEADER_BYTES + 52) !== 0;
    return [0xff0000, 0xff00, 0xff, ...(hasAlpha ? [0xff000000] : [])];
  }
  const count = infoBytes >= WITH_ALPHA_MASK || compression === 'alpha-bitfields' ? 4 : 3;
  const fields = slice(file, FILE_HEADER_BYTES + INFO, 4 * count);
  const masks = Array.from({ length: count }, (_, i) => fields.readUInt32LE(4 * i));
  return masks[3] ? masks : masks.slice(0, 3);
}

function readPalette(file: Buffer, infoBytes: number, entries: number, pixelOffset: number): number[][] {
  const start = FILE_HEADER_BYTES + infoBytes;
  const entryBytes = infoBytes === CORE ? 3 : 4;
  const length = Math.min(entries, Math.floor((pixelOffset - start) / entryBytes));
  if (length < 1) damaged('it has no palette');
  const table = slice(file, start, length * entryBytes);
  return Array.from({ length }, (_, i) => [2, 1, 0].map((c) => table[i * entryBytes + c]));
}

/** The XYZ of red, green and blue, and then a gamma for each. Most writers leave them all zero. */
function readCalibration(info: Buffer): ColourTags {
  const colours = [60, 72, 84].map((at) => [0, 4, 8].map((axis) => info.readInt32LE(at + axis)));
  const primaries = colours.flatMap(([x, y, z]) => [x / (x + y + z), y / (x + y + z)]);
  const gamma = info.readUInt32LE(100) / 0x10000;
  return {
    primaries: primaries.every(Number.isFinite) ? [...D65, ...primaries] : undefined,
    transfer: gamma > 0 ? { gamma } : undefined,
  };
}

function readColourSpace(file: Buffer, info: Buffer): Pick<BmpHeader, 'icc' | 'tags' | 'linksProfile'> {
  const kind = info.length >= V4 ? info.toString('latin1', 56, 60) : '';
  if (kind === '\0\0\0\0') return { tags: readCalibration(info) };
  if (kind !== 'DEBM' || info.length !== V5) return { linksProfile: kind === 'KNIL' };
  const start = FILE_HEADER_BYTES + info.readUInt32LE(112);
  return { icc: file.subarray(start, start + info.readUInt32LE(116)) };
}

export function readBmpHeader(file: Buffer): BmpHeader {
  const infoBytes = slice(file, FILE_HEADER_BYTES, 4).readUInt32LE();
  if (!HEADER_SIZES.includes(infoBytes)) damaged(`no version has a header of ${infoBytes} bytes`);
  const info = slice(file, FILE_HEADER_BYTES, infoBytes);
  const [width, signedHeight, bitsPerPixel] =
    infoBytes === CORE
      ? [info.readUInt16LE(4), info.readUInt16LE(6), info.readUInt16LE(10)]
      : [info.readInt32LE(4), info.readInt32LE(8), info.readUInt16LE(14)];
  if (width < 1 || signedHeight === 0) damaged(`its size is ${width}×${signedHeight}`);

  const [method, coloursUsed] = infoBytes >= INFO ? [info.readUInt32LE(16), info.readUInt32LE(32)] : [0, 0];
  // OS/2 gave the numbers from 3 up other meanings.
  const compression =
    (infoBytes === OS2_V2 && method > 2 ? undefined : COMPRESSIONS[method]) ?? `type ${method}`;
  const depths = DEPTHS[compression];
  if (!depths) throw unsupported(`a BMP with ${compression} compression`);
  if (bitsPerPixel === 64) throw unsupported('a BMP of 64 bits a pixel');
  if (!depths.includes(bitsPerPixel))
    damaged(`it has ${bitsPerPixel} bits a pixel, not ${depths.join(' or ')}`);

  const pixelOffset = file.readUInt32LE(10);
  if (pixelOffset < FILE_HEADER_BYTES + infoBytes) damaged('its pixels start inside its header');
  const entries = Math.min(coloursUsed || Infinity, 2 ** bitsPerPixel);
  return {
    width,
    height: Math.abs(signedHeight),
    topDown: signedHeight < 0,
    bitsPerPixel,
    runLengthCoded: compression.startsWith('rle'),
    masks: readMasks(file, infoBytes, compression, bitsPerPixel),
    palette: bitsPerPixel <= 8 ? readPalette(file, infoBytes, entries, pixelOffset) : [],
    pixelOffset,
    ...readColourSpace(file, info),
  };
}
