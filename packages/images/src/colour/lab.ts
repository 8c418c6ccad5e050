// CIELAB, as a TIFF stores it.
import { type Integers, whiteOf } from '../pixels/samples.js';
import { srgb, srgbSample } from './curves.js';
import { adaptation, BT_2020, D50, invert, multiply, scaleColumns, toXyz, whitePoint } from './primaries.js';
import type { ColourTags } from './stored.js';

/** What `labToRgb` gives: a gamut that holds nearly every colour of a real surface. */
export const CONVERTED_LAB: ColourTags = { primaries: BT_2020, transfer: srgb };

const fromLightness = (f: number): number => (f > 6 / 29 ? f ** 3 : (108 / 841) * (f - 4 / 29));

/**
 * Takes L, or L, a and b, to 16-bit grey or RGB; further channels keep their meaning. a and b are signed, or else
 * count from the middle. `white` is an x and y, and D50 if it is not given.
 */
export function labToRgb(
  lab: Integers,
  { colours, isSigned, white }: { colours: number; isSigned: boolean; white?: number[] },
): Integers {
  const { channels, data } = lab;
  const top = whiteOf(lab);
  const levels = top + 1;
  const reference = white ? whitePoint(white) : D50;
  const matrix = multiply(invert(toXyz(BT_2020)), scaleColumns(adaptation(reference), reference));
  const opponent = (v: number): number => ((isSigned ? (v + levels / 2) % levels : v) / levels) * 256 - 128;
  const words = new Uint16Array(data.length);
  for (let at = 0; at < data.length; at += channels) {
    const f = ((100 * data[at]) / top + 16) / 116;
    const x = fromLightness(colours > 1 ? f + opponent(data[at + 1]) / 500 : f);
    const y = fromLightness(f);
    const z = fromLightness(colours > 1 ? f - opponent(data[at + 2]) / 200 : f);
    for (let c = 0; c < colours; c++) {
      const light = matrix[c][0] * x + matrix[c][1] * y + matrix[c][2] * z;
      words[at + c] = 0xffff * srgbSample(Math.min(Math.max(light, 0), 1)) + 0.5;
    }
    for (let c = colours; c < channels; c++) words[at + c] = data[at + c] * (0xffff / top);
  }
  return { ...lab, data: words };
}
