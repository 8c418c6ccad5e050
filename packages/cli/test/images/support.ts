import sharp from 'sharp';
import { expect } from 'vitest';
import { parseImage } from '../../src/images/read.js';

/** The picture, with its first pixel and its note. */
export async function read(file, options) {
  let note = '';
  const picture = await parseImage(file, { ...options, note: (text) => (note = text) });
  return { ...picture, note, pixel: [...picture.data.subarray(0, picture.channels)] };
}

export const near = (samples, levels = 1) =>
  samples.map((sample) => expect.closeTo(sample, -Math.log10(2 * levels + 1)));

export const plain = (background, width = 64, height = 64) =>
  sharp({ create: { width, height, channels: 3, background } });

export const losslessAvif = (image) => image.avif({ lossless: true, effort: 0 }).toBuffer();
