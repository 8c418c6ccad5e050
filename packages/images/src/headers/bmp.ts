import { D65 } from '../colour/primaries.js';
import type { ColourTags } from '../colour/stored.js';
import { nameAt, uintAt, viewOf } from '../containers/bytes.js';
import { CUT_SHORT, ImageError, unsupported } from '../errors.js';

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
  isGrey: boolean;
  /** Of the deepest channel. */
  bits: number;
  /** Across and down, or zero. */
  pixelsPerMetre: number[];
  pixelOffset: number;
  icc?: Uint8Array;
  tags?: ColourTags;
  /** The header names a profile in another file. */
  linksProfile?: boolean;
}

export function damaged(why: string): never {
  throw new ImageError('damaged', `damaged BMP: ${why}`);
}

export const lowestBit = (mask: number): number => 31 - Math.clz32(mask & -mask);

function slice(file: Uint8Array, start: number, length: number): Uint8Array {
  return start + length <= file.length ? file.subarray(start, start + length) : damaged(CUT_SHORT);
}

function readMasks(file: Uint8Array, infoBytes: number, compression: string, bitsPerPixel: number): number[] {
  if (!compression.endsWith('bitfields')) {
    if (bitsPerPixel === 16) return [0x7c00, 0x03e0, 0x001f];
    // The fourth byte is unused, unless a newer header claims it for alpha.
    const hasAlpha =
      bitsPerPixel === 32 && infoBytes >= V4 && uintAt(file, FILE_HEADER_BYTES + 52, 4, true) !== 0;
    return [0xff0000, 0xff00, 0xff, ...(hasAlpha ? [0xff000000] : [])];
  }
  const count = infoBytes >= WITH_ALPHA_MASK || compression === 'alpha-bitfields' ? 4 : 3;
  const fields = slice(file, FILE_HEADER_BYTES + INFO, 4 * count);
  const masks = Array.from({ length: count }, (_, i) => uintAt(fields, 4 * i, 4, true));
  return masks[3] ? masks : masks.slice(0, 3);
}

function readPalette(file: Uint8Array, infoBytes: number, entries: number, pixelOffset: number): number[][] {
  const start = FILE_HEADER_BYTES + infoBytes;
  const entryBytes = infoBytes === CORE ? 3 : 4;
  const length = Math.min(entries, Math.floor((pixelOffset - start) / entryBytes));
  if (length < 1) damaged('it has no palette');
  const table = slice(file, start, length * entryBytes);
  return Array.from({ length }, (_, i) => [2, 1, 0].map((c) => table[i * entryBytes + c]));
}

/** The XYZ of red, green and blue, and then a gamma for each. Most writers leave them all zero. */
function readCalibration(info: Uint8Array): ColourTags {
  const colours = [60, 72, 84].map((at) => [0, 4, 8].map((axis) => viewOf(info).getInt32(at + axis, true)));
  const primaries = colours.flatMap(([x, y, z]) => [x / (x + y + z), y / (x + y + z)]);
  const gamma = uintAt(info, 100, 4, true) / 0x10000;
  return {
    primaries: primaries.every(Number.isFinite) ? [...D65, ...primaries] : undefined,
    transfer: gamma > 0 ? { gamma } : undefined,
  };
}

function readColourSpace(
  file: Uint8Array,
  info: Uint8Array,
): Pick<BmpHeader, 'icc' | 'tags' | 'linksProfile'> {
  const kind = info.length >= V4 ? nameAt(info, 56) : '';
  if (kind === '\0\0\0\0') return { tags: readCalibration(info) };
  if (kind !== 'DEBM' || info.length !== V5) return { linksProfile: kind === 'KNIL' };
  const start = FILE_HEADER_BYTES + uintAt(info, 112, 4, true);
  return { icc: file.subarray(start, start + uintAt(info, 116, 4, true)) };
}

export function readBmpHeader(file: Uint8Array): BmpHeader {
  const infoBytes = uintAt(slice(file, FILE_HEADER_BYTES, 4), 0, 4, true);
  if (!HEADER_SIZES.includes(infoBytes)) damaged(`no version has a header of ${infoBytes} bytes`);
  const info = slice(file, FILE_HEADER_BYTES, infoBytes);
  const [width, signedHeight, bitsPerPixel] =
    infoBytes === CORE
      ? [uintAt(info, 4, 2, true), uintAt(info, 6, 2, true), uintAt(info, 10, 2, true)]
      : [viewOf(info).getInt32(4, true), viewOf(info).getInt32(8, true), uintAt(info, 14, 2, true)];
  if (width < 1 || signedHeight === 0) damaged(`its size is ${width}×${signedHeight}`);

  const [method, coloursUsed] =
    infoBytes >= INFO ? [uintAt(info, 16, 4, true), uintAt(info, 32, 4, true)] : [0, 0];
  // OS/2 gave the numbers from 3 up other meanings.
  const compression =
    (infoBytes === OS2_V2 && method > 2 ? undefined : COMPRESSIONS[method]) ?? `type ${method}`;
  const depths = DEPTHS[compression];
  if (!depths) throw unsupported(`a BMP with ${compression} compression`);
  if (bitsPerPixel === 64) throw unsupported('a BMP of 64 bits a pixel');
  if (!depths.includes(bitsPerPixel))
    damaged(`it has ${bitsPerPixel} bits a pixel, not ${depths.join(' or ')}`);

  const pixelOffset = uintAt(file, 10, 4, true);
  if (pixelOffset < FILE_HEADER_BYTES + infoBytes) damaged('its pixels start inside its header');
  const entries = Math.min(coloursUsed || Infinity, 2 ** bitsPerPixel);
  const masks = readMasks(file, infoBytes, compression, bitsPerPixel);
  const palette = bitsPerPixel <= 8 ? readPalette(file, infoBytes, entries, pixelOffset) : [];
  return {
    width,
    height: Math.abs(signedHeight),
    topDown: signedHeight < 0,
    bitsPerPixel,
    runLengthCoded: compression.startsWith('rle'),
    masks,
    palette,
    isGrey: palette.length > 0 && palette.every(([r, g, b]) => r === g && g === b),
    bits: Math.max(...masks.map((mask) => 32 - Math.clz32(mask >>> lowestBit(mask)))),
    pixelsPerMetre: [24, 28].map((at) => uintAt(info, at, 4, true)),
    pixelOffset,
    ...readColourSpace(file, info),
  };
}
