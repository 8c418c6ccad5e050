import { FicError } from '../errors.js';
import { asPicture, hasAlpha, type Picture, type PictureLike } from '../picture.js';

/** Checks what a caller gave as two pictures of one size. */
export function asPair(first: PictureLike, second: PictureLike): [Picture, Picture] {
  const [a, b] = [asPicture(first), asPicture(second)];
  if (a.width !== b.width || a.height !== b.height) {
    throw new FicError('bad-picture', `the sizes differ: ${a.width}×${a.height} and ${b.width}×${b.height}`);
  }
  return [a, b];
}

/** How far apart a pixel's red, green and blue lie. A grey pixel serves as all three. */
const colourStep = ({ channels }: Picture): number => (channels < 3 ? 0 : 1);

const alphaAt = ({ data, channels }: Picture, at: number): number =>
  hasAlpha(channels) ? data[at + channels - 1] : 255;

/** Over the colour samples, but for those of pixels that are fully transparent in both pictures. */
export function meanSquaredError(a: Picture, b: Picture): number {
  const { data: first, channels: strideA } = a;
  const { data: second, channels: strideB } = b;
  const [stepA, stepB] = [colourStep(a), colourStep(b)];
  const canHide = hasAlpha(strideA) && hasAlpha(strideB);
  let sum = 0;
  let shown = 0;
  for (let i = 0, j = 0; i < first.length; i += strideA, j += strideB) {
    if (canHide && first[i + strideA - 1] === 0 && second[j + strideB - 1] === 0) continue;
    const red = first[i] - second[j];
    const green = first[i + stepA] - second[j + stepB];
    const blue = first[i + 2 * stepA] - second[j + 2 * stepB];
    sum += red * red + green * green + blue * blue;
    shown++;
  }
  return shown > 0 ? sum / (3 * shown) : 0;
}

export const toDecibels = (meanSquare: number): number => 10 * Math.log10(255 ** 2 / meanSquare);

/**
 * The peak signal-to-noise ratio in dB over the colour samples, or `Infinity` if they are the same. Pixels that are
 * fully transparent in both pictures are left out.
 */
export function psnr(a: PictureLike, b: PictureLike): number {
  return toDecibels(meanSquaredError(...asPair(a, b)));
}

/** Counts alpha as well as colour. A picture without alpha is opaque. */
export function pixelErrors(a: Picture, b: Picture): { maxError: number; differingPixels: number } {
  const [stepA, stepB] = [colourStep(a), colourStep(b)];
  let maxError = 0;
  let differingPixels = 0;
  for (let i = 0, j = 0; i < a.data.length; i += a.channels, j += b.channels) {
    let error = Math.abs(alphaAt(a, i) - alphaAt(b, j));
    for (let c = 0; c < 3; c++)
      error = Math.max(error, Math.abs(a.data[i + c * stepA] - b.data[j + c * stepB]));
    maxError = Math.max(maxError, error);
    if (error > 0) differingPixels++;
  }
  return { maxError, differingPixels };
}
