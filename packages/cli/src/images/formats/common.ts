// The common formats, which sharp reads: PNG, JPEG, WebP, AVIF, TIFF and GIF.
import type { Picture } from '@fic/codec';
import type { Metadata, Sharp } from 'sharp';
import { asGrey, greyIfNeutral } from '../pixels/channels.js';
import { loadSharp } from '../pixels/sharp.js';
import { asBuffer, depthNote, firstOnlyNote, ImageError, type OpenImage } from './format.js';

/** sharp gives these as colour always, so only their pixels can say that they are grey. */
const WITHOUT_GREY = ['gif', 'webp', 'heif'];
const DEPTH_BITS: Record<string, number> = { uchar: 8, ushort: 16, float: 32 };
const UNINFORMATIVE = /^(|Unknown error|Input buffer.*)$/;
const PNG_SIGNATURE_BYTES = 8;

/** Rewords sharp's failures, which run to many lines and name its inner functions. */
export async function orDamaged<T>(format: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const [line] = (error instanceof Error ? error.message : '').split('\n');
    const cause = line.replace(/^(Input buffer has corrupt header:\s*)?(\w+: )*/, '').trim();
    throw new ImageError(`damaged or incomplete ${format}${UNINFORMATIVE.test(cause) ? '' : ` (${cause})`}`);
  }
}

/** sharp reads an animated PNG as a still one, and does not count its frames. */
function countPngFrames(file: Buffer): number {
  for (let at = PNG_SIGNATURE_BYTES; at + 12 <= file.length; at += 12 + file.readUInt32BE(at)) {
    if (file.toString('latin1', at + 4, at + 8) === 'acTL') return file.readUInt32BE(at + 8);
  }
  return 1;
}

export function notesOn(bytes: Uint8Array, { format, depth, bitsPerSample, pages = 1 }: Metadata): string[] {
  const bits = bitsPerSample ?? DEPTH_BITS[depth] ?? 8;
  const frames = format === 'png' ? countPngFrames(asBuffer(bytes)) : pages;
  const notes = bits > 8 ? [depthNote(bits)] : [];
  if (frames > 1 && format === 'heif') notes.push(`only the main picture of ${frames} is taken`);
  else if (frames > 1) notes.push(firstOnlyNote(format === 'tiff' ? 'page' : 'frame', frames));
  return notes;
}

async function readPixels(image: Sharp, { format, channels, hasProfile, space }: Metadata): Promise<Picture> {
  // sharp applies every profile unasked, except that of 16-bit grey.
  if (hasProfile && space === 'grey16') image.pipelineColourspace('b-w');
  // This saves two thirds of the memory, but would drop alpha.
  if (channels === 1 && !hasProfile) image.toColourspace('b-w');
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  const picture = { width: info.width, height: info.height, channels: info.channels, data };
  if (channels < 3) return asGrey(picture);
  return WITHOUT_GREY.includes(format) ? greyIfNeutral(picture) : picture;
}

export async function openWithSharp(bytes: Uint8Array, format: string): Promise<OpenImage> {
  const sharp = await loadSharp();
  // The default, to fail on a warning, refuses some cameras' JPEGs. The pixel limit is our caller's to apply.
  const image = sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: false });
  const metadata = await orDamaged(format, image.metadata());
  // Measurements, not light: there is no telling which values are black and white. Float colour is linear sRGB.
  if (!['uchar', 'ushort'].includes(metadata.depth) && metadata.space !== 'scrgb') {
    throw new ImageError(
      `a ${format} of ${metadata.depth} samples is not supported; save it with 8 or 16 bits`,
    );
  }
  return {
    ...metadata.autoOrient,
    notes: notesOn(bytes, metadata),
    read: () => orDamaged(format, readPixels(image, metadata)),
  };
}
