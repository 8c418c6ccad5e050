import { type Picture, toGrey } from '@fic/codec';
import { blaming } from '../errors.js';
import { outputName, outputType, writeOutput } from '../io/output.js';
import { flatten, hasAlpha, isGrey, toRgb } from './pixels/channels.js';
import { toSharp } from './pixels/sharp.js';
import type { Tagged } from './tagged.js';

export const IMAGE_TYPES = [
  'png',
  'pgm',
  'ppm',
  'pnm',
  'tiff',
  'tif',
  'jpg',
  'jpeg',
  'webp',
  'avif',
] as const;
export type ImageType = (typeof IMAGE_TYPES)[number];

const OPAQUE_TYPES: ImageType[] = ['pgm', 'ppm', 'pnm', 'jpg', 'jpeg'];
/** High enough that a lossy format adds little to the loss that the picture already has. */
const LOSSY = { quality: 90, chromaSubsampling: '4:4:4' };

function toPnm(picture: Picture): Uint8Array[] {
  const { width, height, data } = picture;
  return [Buffer.from(`${isGrey(picture) ? 'P5' : 'P6'}\n${width} ${height}\n255\n`), data];
}

async function toFile(picture: Picture, type: ImageType): Promise<Uint8Array | Uint8Array[]> {
  if (type === 'pgm') return toPnm(toGrey(picture));
  if (type === 'ppm') return toPnm(toRgb(picture));
  if (type === 'pnm') return toPnm(picture);
  const image = await toSharp(picture);
  if (type === 'png') return image.png().toBuffer();
  if (type === 'webp') return image.webp({ lossless: true, exact: true }).toBuffer();
  if (type === 'avif') return image.avif({ ...LOSSY, effort: 2 }).toBuffer();
  if (type === 'jpg' || type === 'jpeg') return image.jpeg(LOSSY).toBuffer();
  // sharp's default for TIFF is JPEG compression.
  return image.tiff({ compression: 'deflate' }).toBuffer();
}

/** Writes the picture in the type that the path's extension names, and tells `note` what that type loses. */
export function writeImage(
  path: string,
  picture: Tagged,
  note?: (text: string) => void,
  type = outputType(path, IMAGE_TYPES),
): Promise<void> {
  const losesAlpha = hasAlpha(picture) && OPAQUE_TYPES.includes(type);
  if (losesAlpha) note?.(`${path}: .${type} has no alpha, so the picture is laid on white`);
  if (type === 'pgm' && !isGrey(picture)) note?.(`${path}: .pgm has no colour, so the picture is made grey`);
  return blaming(outputName(path), async () =>
    writeOutput(path, await toFile(losesAlpha ? flatten(picture) : picture, type)),
  );
}
