import sharp from 'sharp';
import { expect } from 'vitest';
import { parseImage, toImageFile } from '../src/index.js';

/** The picture, with its first pixel and its note. */
export async function read(file, options) {
  const notes = [];
  const picture = await parseImage(file, { ...options, onNote: ({ message }) => notes.push(message) });
  const note = notes.join('; ');
  return { ...picture, note, pixel: [...picture.data.subarray(0, picture.channels)] };
}

export async function write(type, picture, options) {
  const notes = [];
  const parts = await toImageFile(picture, type, {
    ...options,
    onNote: ({ message }) => notes.push(message),
  });
  return { file: Buffer.concat(parts), notes };
}

export const near = (samples, levels = 1) =>
  samples.map((sample) => expect.closeTo(sample, -Math.log10(2 * levels + 1)));

export const plain = (background, width = 64, height = 64) =>
  sharp({ create: { width, height, channels: 3, background } });

export const losslessAvif = (image) => image.avif({ lossless: true, effort: 0 }).toBuffer();
