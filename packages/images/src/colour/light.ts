// Conversion by way of linear light, for colours that curves and a matrix describe.
import { type Integers, type Samples, whiteOf } from '../pixels/samples.js';
import { hdrName, hlg, hlgGain, srgbSample, toneGain } from './curves.js';
import { invert, toLinearSrgb } from './primaries.js';
import type { Curve, Matrix, Space } from './stored.js';

const STEPS = 0xffff;
const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
/** Rounding to 8 bits in a wider gamut puts sRGB's own colours up to about this many levels outside it. */
const ROUNDING_LEVELS = 1.5;
let bytesOfLight: Uint8Array | undefined;

const clip = (v: number): number => Math.min(Math.max(v, 0), 1);

/** The curves for the samples as they are stored, in whichever range. */
export const curvesOf = ({ curves, narrowRange }: Space): Curve[] =>
  narrowRange ? curves.map((curve) => (v) => curve(clip((255 * v - 16) / 219))) : curves;

/** Gives a function that puts the pixel at an index into `light`: through `matrix`, and tone-mapped if it is HDR. */
function lightReader(
  samples: Integers,
  space: Space,
  matrix?: Matrix,
): (at: number, light: Float64Array) => void {
  const { data } = samples;
  const white = whiteOf(samples);
  const [reds, greens, blues] = curvesOf(space).map((curve) =>
    new Float32Array(white + 1).map((_, sample) => curve(sample / white)),
  );
  const m = matrix?.flat() ?? IDENTITY;
  const [isHdr, isHlg] = [hdrName(space.curves[0]) !== undefined, space.curves[0] === hlg];
  // A grey pixel is its own red, green and blue.
  const step = samples.channels < 3 ? 0 : 1;
  return (at, light) => {
    const r = reds[data[at]];
    const g = greens[data[at + step]];
    const b = blues[data[at + 2 * step]];
    const red = m[0] * r + m[1] * g + m[2] * b;
    const green = m[3] * r + m[4] * g + m[5] * b;
    const blue = m[6] * r + m[7] * g + m[8] * b;
    let gain = isHlg ? hlgGain(r, g, b) : 1;
    if (isHdr) gain *= toneGain(gain * Math.max(red, green, blue));
    light[0] = gain * red;
    light[1] = gain * green;
    light[2] = gain * blue;
  };
}

/** Takes grey or RGB without alpha to 8 bits on sRGB's curve, and through `matrix` to other primaries. It clips. */
export function convertLight(colours: Integers, space: Space, matrix?: Matrix): Samples<Uint8Array> {
  const { width, height, channels, data } = colours;
  bytesOfLight ??= new Uint8Array(STEPS + 1).map((_, i) => Math.round(255 * srgbSample(i / STEPS)));
  const table = bytesOfLight;
  const read = lightReader(colours, space, matrix);
  const light = new Float64Array(3);
  const bytes = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at += channels) {
    read(at, light);
    for (let c = 0; c < channels; c++) bytes[at + c] = table[Math.round(clip(light[c]) * STEPS)];
  }
  return { width, height, channels, data: bytes };
}

/**
 * Whether sRGB holds every visible pixel of an RGB picture. What clipping would change is measured in the
 * picture's own primaries, as that is where its samples were rounded.
 */
export function fitsSrgb(samples: Integers, space: Space): boolean {
  const { channels, data } = samples;
  const matrix = toLinearSrgb(space.toXyz);
  const back = invert(matrix);
  const read = lightReader(samples, space, matrix);
  const light = new Float64Array(3);
  for (let at = 0; at < data.length; at += channels) {
    read(at, light);
    const r = light[0];
    const g = light[1];
    const b = light[2];
    if ((r >= 0 && g >= 0 && b >= 0 && r <= 1 && g <= 1 && b <= 1) || (channels > 3 && data[at + 3] === 0))
      continue;
    for (const row of back) {
      const own = row[0] * r + row[1] * g + row[2] * b;
      const clipped = row[0] * clip(r) + row[1] * clip(g) + row[2] * clip(b);
      if (255 * Math.abs(srgbSample(own) - srgbSample(clipped)) > ROUNDING_LEVELS) return false;
    }
  }
  return true;
}
