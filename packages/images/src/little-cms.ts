// Conversion by an ICC profile, which sharp leaves to Little CMS.
import type { ColourEngine, Transform } from './colour/source.js';
import type { Model } from './colour/stored.js';
import { asBuffer } from './containers/buffer.js';
import { PHOTOMETRIC, TAG } from './containers/tiff.js';
import { appendDirectory, blob, type Entries, HEADER_BYTES, toHeader } from './containers/tiff-writer.js';
import { type Integers, pick, type Samples, toBytes } from './pixels/samples.js';
import { loadSharp, rawSamples } from './pixels/sharp.js';

/** A large picture goes in bands of this many pixels, which bounds the copies. */
const BAND_PIXELS = 2 ** 24;

/** sharp takes a source profile only from a file, so it gets one. */
function wrapInTiff({ width, height, channels, data }: Integers, model: Model, icc?: Uint8Array): Buffer {
  const entries: Entries = new Map([
    [TAG.width, [width]],
    [TAG.height, [height]],
    [TAG.bitsPerSample, [8 * data.BYTES_PER_ELEMENT]],
    [TAG.photometric, [PHOTOMETRIC[model]]],
    [TAG.stripOffsets, [HEADER_BYTES]],
    [TAG.samplesPerPixel, [channels]],
    [TAG.stripBytes, [data.byteLength]],
  ]);
  if (icc) entries.set(TAG.icc, blob(icc));
  return appendDirectory([toHeader(true), asBuffer(data)], entries);
}

async function convertBand(band: Integers, { model, icc, target }: Transform): Promise<Samples<Uint8Array>> {
  const sharp = await loadSharp();
  const isDeep = band.data instanceof Uint16Array && model !== 'cmyk';
  // Left to itself, sharp takes 16-bit colour by way of P3, which costs up to 9 levels, leaves 16-bit grey be,
  // and takes all else by way of sRGB.
  const isDirect = isDeep || target !== 'srgb';
  const image = sharp(wrapInTiff(band, model, icc), {
    ignoreIcc: isDirect,
    limitInputPixels: false,
    unlimited: true,
  });
  if (isDirect) image.withIccProfile(target);
  if (!isDeep) return rawSamples(image, 'uchar');
  return toBytes(await rawSamples(image.toColourspace(model === 'grey' ? 'grey16' : 'rgb16'), 'ushort'));
}

/** CMYK without a profile gets libvips' own. */
export const littleCms: ColourEngine = async (colours, transform) => {
  const { width, height } = colours;
  const picks = transform.model === 'grey' ? [1] : [0, 1, 2];
  const data = new Uint8Array(width * height * picks.length);
  const rows = Math.ceil(BAND_PIXELS / width);
  const stride = width * colours.channels;
  for (let y = 0; y < height; y += rows) {
    const part = colours.data.subarray(y * stride, (y + rows) * stride);
    const band = await convertBand({ ...colours, height: part.length / stride, data: part }, transform);
    data.set(pick(band, picks).data, y * width * picks.length);
  }
  return { width, height, channels: picks.length, data };
};
