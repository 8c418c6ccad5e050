// Cuts the pictures that the model and the filter learn from.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import type { Picture } from '../packages/codec/src/picture.js';
import { random, randomBelow } from './random.js';

export const CROP_SIDE = 256;
/** Shrinking a JPEG hides its own artefacts, and several sizes give several grades of sharpness. */
const HEIGHTS = [400, 560, 800, 1100];
/** Keeps the model and the filter from treating lettering as noise. */
const PAGE_SHARE = 0.04;

async function pixelsOf(image: Sharp): Promise<Picture> {
  const { data, info } = await image
    .removeAlpha()
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, channels: 3, data };
}

/** Something like a screenshot: panels with lines of text on them. */
function drawPage(): Promise<Picture> {
  const colour = () => `rgb(${[0, 0, 0].map(() => randomBelow(256))})`;
  const word = () =>
    String.fromCharCode(...Array.from({ length: 2 + randomBelow(7) }, () => 97 + randomBelow(26)));
  let body = '';
  for (let y = 0; y < CROP_SIDE; y += 64) {
    const [paper, ink] = [
      ['#fff', '#111'],
      ['#202428', '#ddd'],
      [colour(), colour()],
    ][randomBelow(3)];
    const size = 11 + randomBelow(12);
    const font = ['sans-serif', 'serif', 'monospace'][randomBelow(3)];
    body += `<rect x="${randomBelow(20)}" y="${y + randomBelow(9)}" width="230" height="90" fill="${paper}"/>`;
    for (let line = y + 8 + size; line < y + 62; line += 2 * size) {
      const text = Array.from({ length: 1 + randomBelow(5) }, word).join(' ');
      body += `<text x="24" y="${line}" font-size="${size}" font-family="${font}" fill="${ink}">${text}</text>`;
    }
  }
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${CROP_SIDE}" height="${CROP_SIDE}">${body}</svg>`;
  return pixelsOf(sharp(Buffer.from(svg)).flatten({ background: '#eee' }));
}

/** A square at a random place, mirrored or turned at random, with a little sensor noise. */
function cut({ width, height, data }: Picture): Picture {
  const left = randomBelow(width - CROP_SIDE + 1);
  const top = randomBelow(height - CROP_SIDE + 1);
  const [mirror, turn] = [random() < 0.5, random() < 0.35];
  const grain = 8 * random() ** 2;
  const crop = new Uint8ClampedArray(3 * CROP_SIDE ** 2);
  for (let y = 0, to = 0; y < CROP_SIDE; y++) {
    for (let x = 0; x < CROP_SIDE; x++) {
      const across = mirror ? CROP_SIDE - 1 - x : x;
      const from = 3 * (turn ? (top + across) * width + left + y : (top + y) * width + left + across);
      const noise = grain * (random() - random());
      for (let channel = 0; channel < 3; channel++) crop[to++] = data[from + channel] + noise;
    }
  }
  return { width: CROP_SIDE, height: CROP_SIDE, channels: 3, data: new Uint8Array(crop.buffer) };
}

/** Loads a folder of photographs, and returns a supply of random crops. */
export async function openCrops(folder: string): Promise<() => Promise<Picture>> {
  const photographs: Picture[] = [];
  for (const name of readdirSync(folder).sort()) {
    for (const height of HEIGHTS) {
      photographs.push(
        await pixelsOf(
          sharp(join(folder, name)).resize({
            height,
            width: height,
            fit: 'outside',
            withoutEnlargement: true,
          }),
        ),
      );
    }
  }
  return async () => (random() < PAGE_SHARE ? drawPage() : cut(photographs[randomBelow(photographs.length)]));
}
