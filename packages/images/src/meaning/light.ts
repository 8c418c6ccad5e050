// Conversion by way of linear light, for colours that a curve and a matrix describe.
import { type Integers, type Samples, whiteOf } from '../pixels/samples.js';
import { hdrName, hlg, hlgGain, srgbSample, toneGain } from './curves.js';
import type { Matrix } from './primaries.js';
import type { Curve } from './stored.js';

export interface Conversion {
  curve: Curve;
  narrowRange?: boolean;
  /** To the primaries that are wanted, if they are others. */
  matrix?: Matrix;
}

const STEPS = 0xffff;
const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
let bytesOfLight: Uint8Array | undefined;

/** Takes grey or RGB without alpha to 8 bits on sRGB's curve. Colours outside the gamut are clipped. */
export function convertLight(
  colours: Integers,
  { curve, narrowRange, matrix }: Conversion,
): Samples<Uint8Array> {
  const { width, height, channels, data } = colours;
  const white = whiteOf(colours);
  const widen = (v: number): number => (narrowRange ? Math.min(Math.max((255 * v - 16) / 219, 0), 1) : v);
  const light = Float32Array.from({ length: white + 1 }, (_, sample) => curve(widen(sample / white)));
  bytesOfLight ??= Uint8Array.from({ length: STEPS + 1 }, (_, i) => Math.round(255 * srgbSample(i / STEPS)));
  const table = bytesOfLight;
  const toByte = (v: number): number => table[Math.round(Math.min(Math.max(v, 0), 1) * STEPS)];

  const m = matrix?.flat() ?? IDENTITY;
  const isHdr = hdrName(curve) !== undefined;
  // A grey pixel is its own red, green and blue.
  const step = channels === 1 ? 0 : 1;
  const bytes = new Uint8Array(data.length);
  for (let i = 0; i < data.length; i += channels) {
    const r = light[data[i]];
    const g = light[data[i + step]];
    const b = light[data[i + 2 * step]];
    const red = m[0] * r + m[1] * g + m[2] * b;
    const green = m[3] * r + m[4] * g + m[5] * b;
    const blue = m[6] * r + m[7] * g + m[8] * b;
    let gain = curve === hlg ? hlgGain(r, g, b) : 1;
    if (isHdr) gain *= toneGain(gain * Math.max(red, green, blue));
    bytes[i] = toByte(gain * red);
    bytes[i + step] = toByte(gain * green);
    bytes[i + 2 * step] = toByte(gain * blue);
  }
  return { width, height, channels, data: bytes };
}
