// For a browser, which decodes the pixels but does not tell what the file says of them.
import type { Stored } from '../colour/stored.js';
import { concat } from '../containers/bytes.js';
import { orientationOf } from '../containers/exif.js';
import { GIF_PROFILE, joinBlocks, readGif } from '../containers/gif.js';
import { dataOf, readHeif, tilesOf } from '../containers/heif.js';
import { headerSegments, isFrame } from '../containers/jpeg.js';
import { chunksOf } from '../containers/riff.js';
import { av1Signal } from './av1.js';
import { readBmpHeader } from './bmp.js';
import { tagsWithExif } from './camera.js';
import { auxiliariesOf, codingOf, colourBoxesOf, countFrames, picturesOf, spareBitsOf } from './heif.js';
import { appendedPictures, exifOfJpeg, profileOfJpeg } from './jpeg.js';
import { findChunk, MAX_PROFILE_BYTES, readPng } from './png.js';
import { type FormatName, formatOf } from './signatures.js';

export interface Description extends Pick<Stored, 'model' | 'bits' | 'icc' | 'tags' | 'mayBeGrey'> {
  format: FormatName;
  /** Its pages or frames. */
  pages: number;
  /** It has a gain map or a depth map too. */
  hasMaps?: boolean;
  /** As its EXIF gives it, from 1 to 8. */
  orientation?: number;
}

type Found = Partial<Description> & { exif?: Uint8Array };

/** Empty if it is damaged or too long. */
async function inflateProfile(deflated: Uint8Array): Promise<Uint8Array> {
  const reader = new Blob([deflated.slice()])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const parts: Uint8Array[] = [];
  for (let length = 0; length <= MAX_PROFILE_BYTES; ) {
    const next = await reader.read().catch(() => undefined);
    if (!next) break;
    if (next.done) return concat(parts);
    parts.push(next.value);
    length += next.value.length;
  }
  return new Uint8Array();
}

const READERS: { [Name in FormatName]?: (file: Uint8Array) => Found | Promise<Found> } = {
  async PNG(file) {
    const { all, chunks, frames, tags, profile } = readPng(file);
    const [bits, colourType] = findChunk(all, 'IHDR')?.subarray(8) ?? [];
    const icc = profile && (await inflateProfile(profile));
    return {
      model: colourType & 2 ? 'rgb' : 'grey',
      bits,
      pages: frames,
      icc,
      tags,
      exif: findChunk(chunks, 'eXIf'),
    };
  },
  JPEG(file) {
    const segments = headerSegments(file);
    const [bits, , , , , components] = segments.find(isFrame)?.data ?? [];
    const { views, hasMaps } = appendedPictures(file, segments);
    const model = components === 1 ? 'grey' : components === 4 ? 'cmyk' : 'rgb';
    return {
      model,
      bits,
      pages: 1 + views.length,
      hasMaps,
      icc: profileOfJpeg(segments),
      exif: exifOfJpeg(segments),
    };
  },
  WebP(file) {
    const chunks = chunksOf(file);
    const [icc, exif] = ['ICCP', 'EXIF'].map((name) => chunks.find(({ type }) => type === name)?.data);
    return { pages: chunks.filter(({ type }) => type === 'ANMF').length, icc, exif, mayBeGrey: true };
  },
  GIF(file) {
    const { frames, applications } = readGif(file);
    const profile = applications.get(GIF_PROFILE);
    return { pages: frames.length, icc: profile && joinBlocks(profile), mayBeGrey: true };
  },
  BMP(file) {
    const { bits, isGrey, icc, tags } = readBmpHeader(file);
    return { model: isGrey ? 'grey' : 'rgb', bits, icc, tags };
  },
  AVIF(file) {
    const heif = readHeif(file);
    const pictures = picturesOf(heif);
    const [tile] = pictures.slice(0, 1).flatMap(tilesOf);
    if (!tile) return { pages: countFrames(heif) };
    const { icc, signal = av1Signal(dataOf(tile)) } = colourBoxesOf(pictures[0]);
    const exif = heif.items.find(({ type }) => type === 'Exif');
    return {
      bits: codingOf(tile).bits - spareBitsOf(signal),
      pages: Math.max(pictures.length, countFrames(heif)),
      hasMaps: auxiliariesOf(heif, pictures[0]).hasMaps,
      icc,
      tags: signal?.tags,
      exif: exif && dataOf(exif),
      mayBeGrey: true,
    };
  },
};

/** Undefined for a format that browsers do not all read. */
export async function describeImage(file: Uint8Array): Promise<Description | undefined> {
  const format = formatOf(file);
  const read = format && READERS[format];
  if (!read) return undefined;
  const { exif, tags, pages, ...found } = await read(file);
  const orientation = exif && orientationOf(exif);
  return {
    format,
    model: 'rgb',
    bits: 8,
    ...found,
    orientation,
    pages: pages || 1,
    tags: tagsWithExif(tags, exif),
  };
}
