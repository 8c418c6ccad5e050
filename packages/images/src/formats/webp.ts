import { asBuffer } from '../containers/bytes.js';
import { declaredLength } from '../containers/riff.js';
import { CUT_SHORT, damage, framesNotes, type OpenImage, paddedToClaim } from './format.js';
import { describe, readHeader, readSamples } from './libvips.js';

export async function openWebp(bytes: Uint8Array): Promise<OpenImage> {
  const file = paddedToClaim(asBuffer(bytes), declaredLength(asBuffer(bytes)));
  const header = await readHeader(file, 'WebP');
  return {
    ...describe(header),
    notes: framesNotes('frame', header.pages),
    async read(salvage) {
      if (file.length > bytes.length && !salvage) throw damage('WebP', CUT_SHORT);
      return { ...(await readSamples(file, 'WebP', 'error')), mayBeGrey: true };
    },
  };
}
