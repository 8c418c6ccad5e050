import { asPicture, hasAlpha, type PictureLike } from './picture.js';

/** The platform's `ImageData` where it has one. The declarations must not need the DOM's. */
type PlatformImageData = typeof globalThis extends { ImageData: { prototype: infer Native } }
  ? Native
  : { width: number; height: number; data: ReturnType<Uint8ClampedArray['slice']> };

/** A copy as RGBA, for `putImageData`. Where there is no `ImageData`, as in Node, it is a plain object. */
export function toImageData(picture: PictureLike): PlatformImageData {
  const { width, height, channels, data: samples } = asPicture(picture);
  const data = new Uint8ClampedArray(4 * width * height);
  if (channels === 4) data.set(samples);
  else {
    const step = channels < 3 ? 0 : 1;
    const alpha = hasAlpha(channels);
    for (let from = 0, to = 0; to < data.length; from += channels, to += 4) {
      data[to] = samples[from];
      data[to + 1] = samples[from + step];
      data[to + 2] = samples[from + 2 * step];
      data[to + 3] = alpha ? samples[from + 1] : 255;
    }
  }
  if (typeof ImageData === 'undefined') return { width, height, data, colorSpace: 'srgb' };
  return new ImageData(data, width, height);
}
