import type { Rgba } from '../../picture/palette.js';
import type { Tone } from '../flame.js';
import { lookUp } from './curves.js';

/** The brightest colour that 8 bits hold, where light of 1 is 256. */
const BRIGHTEST = 255 / 256;

/** Quicker than `**`. */
const pow = (base: number, exponent: number): number => Math.exp(exponent * Math.log(base));

/** How light becomes pixels. */
export interface Toning extends Tone {
  background: Rgba;
  tables?: Float64Array[];
}

/** Turns a row of light into RGBA pixels over a background, by gamma, vibrancy, highlights and curves. */
export function toneRow(light: Float32Array, tone: Toning, pixels: Uint8Array | Uint16Array): void {
  const { vibrancy, highlightPower, background, tables } = tone;
  const levels = 256 ** pixels.BYTES_PER_ELEMENT;
  const blank = background.map((value, i) =>
    Math.min(levels - 1, levels * (i < 3 && tables ? lookUp(tables[i], value / 255) : value / 255)),
  );
  const exponent = 1 / tone.gamma;
  const threshold = tone.gammaThreshold;
  const slope = threshold ** (exponent - 1);
  const backing = background[3] / 255;
  for (let at = 0; at < light.length; at += 4) {
    const density = light[at + 3];
    if (!(density > 0)) {
      for (let channel = 0; channel < 4; channel++) pixels[at + channel] = blank[channel];
      continue;
    }
    let alpha = pow(density, exponent);
    if (density < threshold) alpha += (1 - density / threshold) * (density * slope - alpha);

    let gain = (vibrancy * alpha) / density;
    const peak = gain * Math.max(light[at], light[at + 1], light[at + 2]);
    let white = 0;
    if (peak > BRIGHTEST && highlightPower > -1) {
      const excess = BRIGHTEST / peak;
      if (highlightPower < 0) gain *= excess - highlightPower * (1 - excess);
      else {
        const saturation = pow(excess, highlightPower);
        gain *= excess * saturation;
        white = BRIGHTEST * (1 - saturation);
      }
    }

    const behind = (1 - Math.min(1, alpha)) * backing;
    const cover = Math.min(1, alpha) + behind;
    for (let channel = 0; channel < 3; channel++) {
      const own = Math.max(0, light[at + channel]);
      const colour = gain * own + white + (vibrancy === 1 ? 0 : (1 - vibrancy) * pow(own, exponent));
      const level = (colour + (behind * background[channel]) / 255) / cover;
      const curved = tables ? lookUp(tables[channel], level) : level;
      pixels[at + channel] = Math.max(0, Math.min(levels - 1, levels * curved));
    }
    pixels[at + 3] = (levels - 1) * cover + 0.5;
  }
}
