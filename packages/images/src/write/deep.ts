// Files of 16-bit samples, which only drawings have.
import { deflateSync } from 'node:zlib';
import type { Picture } from '@fic/codec';
import { srgbProfile } from '../colour/icc-writer.js';
import { littleEndian } from '../containers/bytes.js';
import { INCH, PHOTOMETRIC, TAG, TYPE, UNASSOCIATED_ALPHA } from '../containers/tiff.js';
import { appendDirectory, blob, type Entries, toHeader } from '../containers/tiff-writer.js';
import { embedInPng } from './embed.js';
import { toPng } from './png.js';

export interface Picture16 extends Omit<Picture, 'data'> {
  data: Uint16Array;
}

/** An sRGB picture as a 16-bit file, in parts. `dpi` is the resolution to state. */
export async function toImageFile16(
  picture: Picture16,
  type: 'png' | 'tiff',
  dpi?: number,
): Promise<Uint8Array[]> {
  if (type === 'tiff') return toTiff(picture, dpi);
  return embedInPng(await toPng(picture), { srgb: true, resolution: dpi ? [dpi, dpi] : undefined });
}

const STRIP_SAMPLES = 2 ** 18;
const [ROWS_PER_STRIP, PREDICTOR] = [278, 317];
const [DEFLATE, HORIZONTAL] = [8, 2];

/** sharp would hold three copies of a poster's file at once, which is over a gigabyte. */
function toTiff({ width, height, channels, data }: Picture16, dpi?: number): Uint8Array[] {
  const stride = width * channels;
  const rows = Math.ceil(STRIP_SAMPLES / stride);
  const strips = Array.from({ length: Math.ceil(height / rows) }, (_, i) => {
    const samples = data.slice(i * rows * stride, (i + 1) * rows * stride);
    for (let row = 0; row < samples.length; row += stride)
      for (let at = row + stride - 1; at >= row + channels; at--) samples[at] -= samples[at - channels];
    return deflateSync(samples, { level: 2 });
  });
  const entries: Entries = new Map()
    .set(TAG.width, [width])
    .set(TAG.height, [height])
    .set(TAG.bitsPerSample, new Array(channels).fill(16))
    .set(TAG.samplesPerPixel, [channels])
    .set(TAG.photometric, [channels < 3 ? PHOTOMETRIC.grey : PHOTOMETRIC.rgb])
    .set(TAG.compression, [DEFLATE])
    .set(PREDICTOR, [HORIZONTAL])
    .set(ROWS_PER_STRIP, [rows])
    .set(
      TAG.stripBytes,
      strips.map(({ length }) => length),
    )
    .set(TAG.icc, blob(srgbProfile(channels < 3 ? 'grey' : 'rgb')));
  if (channels % 2 === 0) entries.set(TAG.extraSamples, [UNASSOCIATED_ALPHA]);
  if (dpi) {
    const resolution = blob(littleEndian(4, Math.round(1000 * dpi), 1000), TYPE.rational);
    entries.set(TAG.xResolution, resolution).set(TAG.yResolution, resolution).set(TAG.resolutionUnit, [INCH]);
  }
  // The directory comes first, and is as long wherever the strips begin.
  const headFor = (start: number): Uint8Array => {
    const offsets = [start];
    for (const [i, { length }] of strips.slice(0, -1).entries()) offsets.push(offsets[i] + length);
    return appendDirectory(
      [toHeader(true)],
      entries.set(TAG.stripOffsets, blob(littleEndian(4, ...offsets), TYPE.long)),
    );
  };
  return [headFor(headFor(0).length), ...strips];
}
