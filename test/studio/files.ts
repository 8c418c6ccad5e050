// Files to give the studio, and ways to read what it gives back.
import { encode } from 'fast-png';
import sharp from 'sharp';
import { encode as encodeFic } from '../../packages/codec/src/index.js';
import { samplePicture } from '../support/sample.js';

/** What each test of Compress finds open. */
export const PICTURE = samplePicture(96, 64, 3);
export const ficOf = async (options) => (await encodeFic(PICTURE, options)).bytes;

export const HOSTILE = '<img src=x onerror=alert(1)>';

/** From a size as the page shows it. */
export const bytesIn = (size) => Number.parseFloat(size) * (size.includes('k') ? 1000 : 1);

export const imageOf = ({ data, width, height, channels }) =>
  sharp(data, { raw: { width, height, channels } });

/** With the picture's own channels. sharp would write grey as RGB. */
export const pngOf = (picture) => encode(picture);

/** The RGBA pixels of a picture, or of an image file. */
export const pixelsOf = (image) =>
  (image.data ? imageOf(image) : sharp(image)).toColourspace('srgb').ensureAlpha().raw().toBuffer();

export const flameOf = (name, variation) => `
  <flame name="${name}" size="48 32" scale="12" rotate="30" quality="5">
    <xform weight="1" color="0" linear="1" coefs="0.5 0 0 0.5 -0.5 0"/>
    <xform weight="1" color="1" ${variation}="1" coefs="0.7 0.3 -0.3 0.7 0.5 0.2"/>
    <palette count="256" format="RGB">${'FF8020'.repeat(256)}</palette>
  </flame>`;

/** A triangle off the middle of its picture, small enough for a quick fit. */
export const SHAPE = pngOf({
  width: 48,
  height: 40,
  channels: 1,
  data: Uint8Array.from({ length: 48 * 40 }, (_, i) => {
    const [x, y] = [(i % 48) - 14, 34 - Math.floor(i / 48)];
    return x >= 0 && y >= 0 && x + y < 28 ? 0 : 255;
  }),
});
