// The pictures on the test's site.
import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { writeContainer } from '../../packages/codec/src/container/container.js';
import { decode, encode } from '../../packages/codec/src/index.js';
import { samplePicture } from '../support/sample.js';

const PHOTO = samplePicture(60, 40, 3);
const fic = async (picture, options) => (await encode(picture, { effort: 1, ...options })).bytes;
const pixelsOf = ({ data, width, height, channels }) => sharp(data, { raw: { width, height, channels } });

/** A colour that is far from itself when its profile is ignored. The right half is faint. */
async function profiled() {
  const data = Uint8Array.from(
    { length: 8 * 8 * 4 },
    (_, at) => [200, 60, 40, at % 32 < 16 ? 255 : 3][at % 4],
  );
  const picture = { width: 8, height: 8, channels: 4, data };
  const png = await pixelsOf(picture).withIccProfile('p3').png().toBuffer();
  const { icc } = await sharp(png).metadata();
  const samples = await sharp(png, { ignoreIcc: true }).raw().toBuffer();
  const options = { lossless: true, metadata: { icc } };
  return { 'profiled.png': png, 'profiled.fic': await fic({ ...picture, data: samples }, options) };
}

/** A whole, valid file of a few hundred bytes that claims 8704² pixels. */
function hugeFile() {
  const layout = { version: 2, channels: 1, lossless: true };
  const tiles = Array.from({ length: 17 * 17 }, () => ({ planes: [], lossless: new Uint8Array() }));
  return writeContainer({ width: 8704, height: 8704 }, layout, {}, tiles);
}

export async function makeFiles() {
  const photo = await fic(PHOTO, { block: 4 });
  return {
    'photo.fic': photo,
    'photo.png': await pixelsOf(await decode(photo))
      .png()
      .toBuffer(),
    'classic.fic': await fic(PHOTO, { coder: 'classic' }),
    'offset.fic': await fic(samplePicture(60, 40, 1), { form: 'offset', tolerance: 4 }),
    'adaptive.fic': await fic(PHOTO, { quality: 30 }),
    'alpha.fic': await fic(samplePicture(24, 32, 4), { quality: 30 }),
    'psnr.fic': await fic(samplePicture(24, 16, 3), { quality: 30, tune: 'psnr' }),
    'grey.fic': await fic(samplePicture(16, 16, 2), { quality: 30 }),
    'lossless.fic': await fic(samplePicture(9, 7, 3), { lossless: true }),
    'format-1.fic': readFileSync('fixtures/colour.fic'),
    'cut.fic': photo.subarray(0, -9),
    'huge.fic': hugeFile(),
    'empty.fic': new Uint8Array(),
    ...(await profiled()),
  };
}
