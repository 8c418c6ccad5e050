// Conversion by an ICC profile, which sharp leaves to Little CMS.
import { asBuffer } from '../containers/bytes.js';
import { PHOTOMETRIC, TAG } from '../containers/tiff.js';
import { appendDirectory, blob, type Entries, HEADER_BYTES, toHeader } from '../containers/tiff-writer.js';
import { type Integers, pick, type Samples, toBytes } from '../pixels/samples.js';
import { loadSharp, rawSamples } from '../pixels/sharp.js';
import type { Profile } from './icc.js';
import { COLOUR_CHANNELS, type Model } from './stored.js';

/** A large picture goes in bands of this many pixels, which bounds the copies. */
const BAND_PIXELS = 2 ** 24;
const PROBE_LEVELS = [0, 8, 32, 64, 128, 192, 255];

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

async function convertBand(band: Integers, model: Model, icc?: Uint8Array): Promise<Samples<Uint8Array>> {
  const sharp = await loadSharp();
  const isDeep = band.data instanceof Uint16Array && model !== 'cmyk';
  const options = { ignoreIcc: isDeep, limitInputPixels: false, unlimited: true };
  const image = sharp(wrapInTiff(band, model, icc), options);
  if (!isDeep) return rawSamples(image, 'uchar');
  // Left to itself, sharp takes 16-bit colour by way of P3, which costs up to 9 levels, and leaves 16-bit grey be.
  image.toColourspace(model === 'grey' ? 'grey16' : 'rgb16').withIccProfile('srgb');
  return toBytes(await rawSamples(image, 'ushort'));
}

/** Takes colours without alpha to 8-bit sRGB, and grey to grey. CMYK without a profile gets libvips' own. */
export async function applyProfile(
  colours: Integers,
  model: Model,
  icc?: Uint8Array,
): Promise<Samples<Uint8Array>> {
  const { width, height } = colours;
  const picks = model === 'grey' ? [1] : [0, 1, 2];
  const data = new Uint8Array(width * height * picks.length);
  const rows = Math.ceil(BAND_PIXELS / width);
  const stride = width * colours.channels;
  for (let y = 0; y < height; y += rows) {
    const part = colours.data.subarray(y * stride, (y + rows) * stride);
    const band = await convertBand({ ...colours, height: part.length / stride, data: part }, model, icc);
    data.set(pick(band, picks).data, y * width * picks.length);
  }
  return { width, height, channels: picks.length, data };
}

/** Whether the profile is one of the many that say sRGB. Applying it would only add rounding errors. */
export async function saysSrgb({ model, bytes }: Profile): Promise<boolean> {
  if (model === 'cmyk') return false;
  const channels = COLOUR_CHANNELS[model];
  const base = PROBE_LEVELS.length;
  const width = base ** channels;
  const data = Uint8Array.from({ length: width * channels }, (_, i) => {
    const [pixel, channel] = [Math.floor(i / channels), i % channels];
    return PROBE_LEVELS[Math.floor(pixel / base ** channel) % base];
  });
  const converted = await applyProfile({ width, height: 1, channels, data }, model, bytes);
  return converted.data.every((sample, i) => Math.abs(sample - data[i]) <= 1);
}
