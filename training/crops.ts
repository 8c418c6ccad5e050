// Cuts the pictures that the model and the filter learn from.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import type { Picture } from '../packages/codec/src/picture.js';
import { drawPage } from './pages.js';
import { random, randomBelow } from './random.js';

const CROP_SIDE = 256;
const PAGE_SHARE = 0.04;

async function pixelsOf(image: Sharp): Promise<Picture> {
  const { data, info } = await image
    .removeAlpha()
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, channels: 3, data };
}

/** A square at a random place, mirrored or turned at random, with its contrast changed a little and some sensor noise. */
function cut({ width, height, data }: Picture): Picture {
  const left = randomBelow(width - CROP_SIDE + 1);
  const top = randomBelow(height - CROP_SIDE + 1);
  const [mirror, turn] = [random() < 0.5, random() < 0.35];
  const noisiness = 8 * random() ** 2;
  const contrast = 0.7 + 0.4 * random();
  const crop = new Uint8ClampedArray(3 * CROP_SIDE ** 2);
  for (let y = 0, to = 0; y < CROP_SIDE; y++) {
    for (let x = 0; x < CROP_SIDE; x++) {
      const across = mirror ? CROP_SIDE - 1 - x : x;
      const from = 3 * (turn ? (top + across) * width + left + y : (top + y) * width + left + across);
      const noise = noisiness * (random() - random());
      for (let channel = 0; channel < 3; channel++)
        crop[to++] = 128 + contrast * (data[from + channel] - 128) + noise;
    }
  }
  return { width: CROP_SIDE, height: CROP_SIDE, channels: 3, data: new Uint8Array(crop.buffer) };
}

/** Loads a folder of photographs, and returns a supply of random crops. */
export async function openCrops(folder: string): Promise<() => Promise<Picture>> {
  const photographs: Picture[] = [];
  for (const name of readdirSync(folder)
    .filter((name) => /\.(png|jpe?g)$/i.test(name))
    .sort())
    photographs.push(await pixelsOf(sharp(join(folder, name))));
  if (photographs.length === 0) throw new Error(`${folder} holds no PNG or JPEG files.`);
  if (photographs.some(({ width, height }) => Math.min(width, height) < CROP_SIDE))
    throw new Error(`${folder} holds a picture with a side under ${CROP_SIDE} pixels.`);
  return async () =>
    random() < PAGE_SHARE
      ? pixelsOf(sharp(drawPage(CROP_SIDE)))
      : cut(photographs[randomBelow(photographs.length)]);
}
