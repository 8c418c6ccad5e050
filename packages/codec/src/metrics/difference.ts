import { FicError } from '../errors.js';
import { checkPicture, colourChannels, hasAlpha, type Picture } from '../picture.js';

export function checkComparable(a: Picture, b: Picture): void {
  checkPicture(a);
  checkPicture(b);
  if (a.width !== b.width || a.height !== b.height) {
    throw new FicError('bad-picture', `the sizes differ: ${a.width}×${a.height} and ${b.width}×${b.height}`);
  }
}

/** How far apart a pixel's red, green and blue lie. A grey pixel serves as all three. */
const colourStep = ({ channels }: Picture): number => (channels < 3 ? 0 : 1);

export function meanSquaredError(a: Picture, b: Picture): number {
  checkComparable(a, b);
  const colours = Math.max(colourChannels(a.channels), colourChannels(b.channels));
  const { data: first, channels: strideA } = a;
  const { data: second, channels: strideB } = b;
  let sum = 0;
  for (let c = 0; c < colours; c++) {
    for (let i = c * colourStep(a), j = c * colourStep(b); i < first.length; i += strideA, j += strideB) {
      const error = first[i] - second[j];
      sum += error * error;
    }
  }
  return sum / (a.width * a.height * colours);
}

export const toDecibels = (meanSquare: number): number => 10 * Math.log10(255 ** 2 / meanSquare);

/** The peak signal-to-noise ratio in dB over all colour samples, or `Infinity` if they are the same. */
export function psnr(a: Picture, b: Picture): number {
  return toDecibels(meanSquaredError(a, b));
}

/** Counts alpha as well as colour. A picture without alpha is opaque. */
export function pixelErrors(a: Picture, b: Picture): { maxError: number; differingPixels: number } {
  const [stepA, stepB] = [colourStep(a), colourStep(b)];
  const alphaAt = ({ data, channels }: Picture, at: number): number =>
    hasAlpha(channels) ? data[at + channels - 1] : 255;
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
