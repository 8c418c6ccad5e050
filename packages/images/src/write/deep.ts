// Files of 16-bit samples, which only drawings have.
import type { Picture } from '@fic/codec';
import { srgbProfile } from '../colour/icc-writer.js';
import type { Resolution } from '../metadata/details.js';
import { withResolution } from '../metadata/resolution.js';
import { loadSharp } from '../pixels/sharp.js';
import { embedInPng, embedInTiff } from './embed.js';
import { toPng } from './png.js';

export interface Picture16 extends Omit<Picture, 'data'> {
  data: Uint16Array;
}

/** An sRGB picture as a 16-bit file, in parts. `dpi` is the resolution to state. */
export async function toImageFile16(
  picture: Picture16,
  type: 'png' | 'tiff',
  dpi?: number,
): Promise<Uint8Array[]> {
  const resolution: Resolution | undefined = dpi ? [dpi, dpi] : undefined;
  if (type === 'png') return embedInPng(await toPng(picture), { srgb: true, resolution });
  const { width, height, channels, data } = picture;
  const sharp = await loadSharp();
  const file = await sharp(data, { raw: { width, height, channels }, limitInputPixels: false })
    .toColourspace(channels < 3 ? 'grey16' : 'rgb16')
    .tiff({ compression: 'deflate' })
    .toBuffer();
  const exif = resolution && withResolution(undefined, resolution);
  return [embedInTiff(file, { exif, icc: srgbProfile(channels < 3 ? 'grey' : 'rgb') })];
}
