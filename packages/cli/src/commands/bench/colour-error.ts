// SSIMULACRA 2 hardly sees slow errors of colour, such as grey blotches on skin. This measure sees little else.
import type { Picture } from '@fic/codec';

const SIGMA = 2;
const RADIUS = 3 * SIGMA;
const BELL = Array.from({ length: 2 * RADIUS + 1 }, (_, at) => Math.exp(-(((at - RADIUS) / SIGMA) ** 2) / 2));
const GAUSSIAN = Float32Array.from(BELL, (tap) => tap / BELL.reduce((sum, other) => sum + other));

/** Blurs each row, with its ends repeated, and returns the rows as columns. */
function blurAndTranspose(values: Float32Array, width: number): Float32Array {
  const height = values.length / width;
  const blurred = new Float32Array(values.length);
  const row = new Float32Array(width + 2 * RADIUS);
  for (let y = 0; y < height; y++) {
    row.fill(values[y * width], 0, RADIUS).fill(values[(y + 1) * width - 1], RADIUS + width);
    row.set(values.subarray(y * width, (y + 1) * width), RADIUS);
    for (let x = 0; x < width; x++) {
      let sum = 0;
      for (let tap = 0; tap < GAUSSIAN.length; tap++) sum += GAUSSIAN[tap] * row[x + tap];
      blurred[x * height + y] = sum;
    }
  }
  return blurred;
}

/** The mean square of the errors in R − G and (R + G)/2 − B, each blurred with a Gaussian. Grey has none. */
export function colourError(original: Picture, decoded: Picture): number {
  const { width, height } = original;
  if (original.channels < 3) return 0;
  const [redGreen, yellowBlue] = [new Float32Array(width * height), new Float32Array(width * height)];
  for (let at = 0, a = 0, b = 0; at < width * height; at++, a += original.channels, b += decoded.channels) {
    const red = decoded.data[b] - original.data[a];
    const green = decoded.data[b + 1] - original.data[a + 1];
    const blue = decoded.data[b + 2] - original.data[a + 2];
    redGreen[at] = red - green;
    yellowBlue[at] = (red + green) / 2 - blue;
  }
  let sum = 0;
  for (const errors of [redGreen, yellowBlue]) {
    const blurred = blurAndTranspose(blurAndTranspose(errors, width), height);
    for (let at = 0; at < blurred.length; at++) sum += blurred[at] ** 2;
  }
  return sum / (2 * width * height);
}
