import { asBuffer } from '../containers/buffer.js';
import { declaredLength } from '../containers/riff.js';
import { CUT_SHORT, damage } from '../errors.js';
import { type ChoosePage, type OpenImage, paddedToClaim } from './format.js';
import { readHeader, readSamples } from './libvips.js';

export async function openWebp(bytes: Uint8Array, choose: ChoosePage): Promise<OpenImage> {
  const file = paddedToClaim(asBuffer(bytes), declaredLength(bytes));
  const { width, height, exif, xmp, pages = 1 } = await readHeader(file, 'WebP');
  const page = choose(pages, 'frame');
  return {
    width,
    height,
    exif,
    details: () => ({ xmp }),
    notes: [],
    async read(salvage) {
      if (file.length > bytes.length && !salvage) throw damage('WebP', CUT_SHORT);
      return { ...(await readSamples(file, 'WebP', 'error', page)), mayBeGrey: true };
    },
  };
}
