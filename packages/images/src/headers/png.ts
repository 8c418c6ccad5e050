import { type PngChunk, pngChunks } from '@fic/ifs-core/internal';
import type { ColourTags } from '../colour/stored.js';
import { uintAt } from '../containers/bytes.js';

const COLOUR_CHUNKS = ['cHRM', 'cICP', 'gAMA', 'iCCP', 'sRGB'];
export const TEXT_CHUNKS = ['tEXt', 'zTXt', 'iTXt'];
/** The chunks that say something about the picture. libpng passes over a damaged one in silence. */
const DESCRIBING = [...COLOUR_CHUNKS, ...TEXT_CHUNKS, 'acTL', 'eXIf', 'pHYs'];
/** The unit of pHYs. */
export const PER_METRE = 1;
export const MAX_KEYWORD_BYTES = 79;
export const XMP_KEYWORD = 'XML:com.adobe.xmp';
/** Far above any real profile, and a bound on what a small chunk can make us allocate. */
export const MAX_PROFILE_BYTES = 2 ** 24;
/** gAMA and cHRM count in these. */
const UNIT = 100000;

export interface Png {
  all: PngChunk[];
  /** The intact chunks that describe the picture, and stand where libpng and browsers heed them. */
  chunks: PngChunk[];
  damagedChunk?: string;
  /** 0 for a PNG that is not animated. */
  frames: number;
  tags: ColourTags;
  /** The profile, deflated. */
  profile?: Uint8Array;
}

export const findChunk = (chunks: PngChunk[], type: string): Uint8Array | undefined =>
  chunks.find((chunk) => chunk.type === type)?.data;

/** The first `count` 32-bit fields of a chunk, if it is there and that long. */
export function fieldsOf(chunks: PngChunk[], type: string, count: number): number[] | undefined {
  const data = findChunk(chunks, type);
  return data && data.length >= 4 * count
    ? Array.from({ length: count }, (_, i) => uintAt(data, 4 * i, 4))
    : undefined;
}

function colourTags(chunks: PngChunk[]): ColourTags {
  const cicp = findChunk(chunks, 'cICP');
  if (cicp?.length === 4) {
    return { primaries: cicp[0], transfer: cicp[1], narrowRange: cicp[3] === 0, outranks: 'profile' };
  }
  if (findChunk(chunks, 'sRGB')) return { outranks: 'exif' };
  const [gamma] = fieldsOf(chunks, 'gAMA', 1) ?? [];
  return {
    primaries: fieldsOf(chunks, 'cHRM', 8)?.map((v) => v / UNIT),
    transfer: gamma === undefined ? undefined : { gamma: UNIT / gamma },
  };
}

export function readPng(file: Uint8Array): Png {
  const all = [...pngChunks(file)];
  const [pixelsAt, paletteAt] = ['IDAT', 'PLTE'].map((name) => {
    const at = all.findIndex(({ type }) => type === name);
    return at < 0 ? Infinity : at;
  });
  const isInPlace = ({ type }: PngChunk, at: number): boolean =>
    COLOUR_CHUNKS.includes(type) ? at < Math.min(pixelsAt, paletteAt) : type !== 'acTL' || at < pixelsAt;
  const describing = all.filter((chunk, at) => DESCRIBING.includes(chunk.type) && isInPlace(chunk, at));
  const chunks = describing.filter((chunk) => chunk.isSound());
  const profile = findChunk(chunks, 'iCCP');
  return {
    all,
    chunks,
    damagedChunk: describing.find((chunk) => !chunk.isSound())?.type,
    frames: fieldsOf(chunks, 'acTL', 1)?.[0] ?? 0,
    tags: colourTags(chunks),
    // A name and a byte for the method come first.
    profile: profile?.subarray(profile.indexOf(0) + 2),
  };
}
