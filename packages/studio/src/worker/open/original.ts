// An image file as `fic encode` reads it: the same rules decide its colours, and what Lossless may keep.
import { toGrey } from '@fic/codec';
import type { Bytes } from '@fic/ifs-core/internal';
import { type Description, describeImage, ImageError, interpret, plainLayout } from '@fic/images/colour';
import type { Original } from '../../shared/files.js';
import { toBitmap, toPicture } from '../pixels.js';
import { readBrowserSamples } from './browser-samples.js';
import { readPngSamples, type Samples } from './png-samples.js';

type Reading = Pick<Original, 'picture' | 'own' | 'notes'>;

/** `losses` say how the samples fall short of the file. */
async function samplesOf(
  file: Bytes,
  described: Description,
): Promise<{ samples: Samples; losses: string[] }> {
  const { format, model, pages, hasMaps, orientation } = described;
  const losses = [
    ...(pages > 1 ? [`it has ${pages} frames, and only its first frame is used`] : []),
    ...(hasMaps ? ['its gain map or depth map is left out'] : []),
  ];
  const ofPng = format === 'PNG' && (await readPngSamples(file, orientation).catch(() => undefined));
  if (ofPng) return { samples: ofPng, losses };
  const { samples, areRounded } = await readBrowserSamples(new Blob([file]));
  if (areRounded) losses.push('this browser rounds the colours of translucent pixels');
  return { samples: model === 'grey' ? toGrey(samples) : samples, losses };
}

async function readByRules(file: Bytes, described: Description): Promise<Reading> {
  const { samples, losses } = await samplesOf(file, described);
  const stored = { ...described, ...samples, ...plainLayout(samples.channels) };
  const notes = [...losses];
  const picture = await interpret(stored, { onNote: ({ message }) => notes.push(message) });
  if (losses.length > 0) return { picture, notes };
  try {
    const own = await interpret(stored, { lossless: true });
    // Samples that need no profile are sRGB already, and are held once.
    return { picture, own: own.data === picture.data || !own.metadata ? picture : own, notes };
  } catch (error) {
    if (error instanceof ImageError && error.code === 'not-lossless') return { picture, notes };
    throw error;
  }
}

/** `shown` is the file as the browser would show it, which has to do where its samples cannot be had. */
export async function readOriginal(file: Bytes, shown: ImageBitmap): Promise<Original> {
  const described = await describeImage(file).catch(() => undefined);
  const fileBytes = file.length;
  if (!described || described.model === 'cmyk') {
    const notes = [`the browser converts ${described ? 'its CMYK' : 'this kind of file'} to 8-bit sRGB`];
    return { picture: toPicture(shown), bitmap: shown, fileBytes, notes };
  }
  shown.close();
  const reading = await readByRules(file, described);
  return {
    ...reading,
    bitmap: await toBitmap(reading.picture, reading.picture.metadata?.icc),
    fileBytes,
    isApproximate: described.format === 'AVIF',
  };
}
