import { decode } from 'fast-png';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { samplePicture } from '../../../test/support/sample.js';
import { toPng } from '../src/write/png.js';

it.each([
  [1, 1, 1],
  [7, 5, 2],
  [401, 300, 3],
  [70_000, 2, 4],
])('a PNG of %i×%i×%i holds every sample, and no resolution', async (width, height, channels) => {
  const picture = samplePicture(width, height, channels);
  const png = decode(Buffer.concat(await toPng(picture)), { checkCrc: true });
  expect(png).toMatchObject({ width, height, channels, depth: 8 });
  expect(Buffer.compare(png.data, picture.data)).toBe(0);
  expect(png.resolution).toBeUndefined();
});

it("a PNG of a photograph or of a drawing is at most 5% larger than sharp's", async () => {
  const raw = { width: 300, height: 200, channels: 3 };
  const rings = (_, i) =>
    Math.hypot((Math.floor(i / 3) % 300) - 150, Math.floor(i / 900) - 99) & 16 ? 255 : 80 * (i % 3);
  for (const data of [samplePicture(300, 200, 3).data, Uint8Array.from({ length: 180_000 }, rings)]) {
    const ours = Buffer.concat(await toPng({ ...raw, data }));
    expect(Buffer.compare(decode(ours).data, data)).toBe(0);
    expect(ours.length).toBeLessThan(1.05 * (await sharp(data, { raw }).png().toBuffer()).length);
  }
});
