// SSIMULACRA 2.1, the perceptual metric by Jon Sneyers of Cloudinary. In three channels and at six scales, it maps
// where structure has changed, where detail was added and where it was lost, and weighs two norms of each map.
import { hasAlpha, type Picture, type PictureLike } from '../picture.js';
import { asPair } from './difference.js';
import { feedStrip, kernels, viewBytes, viewDoubles } from './kernels.js';
import { WEIGHTS } from './ssimulacra2-weights.js';

const SCALES = 6;
const MAPS = 3;
/** How far the blur reaches at the coarsest scale, in pixels. Strips overlap by this much. */
const MARGIN = 4 << (SCALES - 1);
/** The sRGB greys on which a picture with transparency is laid. */
const BACKGROUNDS = [0.1, 0.9];

/**
 * How `other` looks beside `original`: 100 if it is the same, 90 visually lossless, 70 high quality, 50 medium, and
 * below 0 at worst. The order matters. With transparency, it is the worse of the scores on a dark and a light grey.
 * A picture of any size has all six scales.
 */
export function ssimulacra2(original: PictureLike, other: PictureLike): number {
  const [a, b] = asPair(original, other);
  const backgrounds = isOpaque(a) && isOpaque(b) ? [0] : BACKGROUNDS;
  return Math.min(...backgrounds.map((grey) => toScore(weigh(sumErrors(a, b, grey), a))));
}

function isOpaque({ channels, data }: Picture): boolean {
  if (!hasAlpha(channels)) return true;
  for (let at = channels - 1; at < data.length; at += channels) if (data[at] < 255) return false;
  return true;
}

/** The sums of each map and of its fourth power, in the order of `WEIGHTS`. */
function sumErrors(original: Picture, other: Picture, background: number): Float64Array {
  const { setBackground, beginScales, addScalesRow, MAX_SPAN } = kernels();
  const { width, height } = original;
  setBackground(background);
  viewBytes('WANTED').set(wantedMaps(original.channels < 3 && other.channels < 3));
  const sums = viewDoubles('SUMS', WEIGHTS.length * 2 * MAPS).fill(0);
  const stripWidth = MAX_SPAN.value - 2 * MARGIN;
  for (let from = 0; from < width; from += stripWidth) {
    const to = Math.min(width, from + stripWidth);
    const [left, right] = [Math.max(0, from - MARGIN), Math.min(width, to + MARGIN)];
    beginScales(right - left, height, from - left, to - left);
    feedStrip(original, other, { left, right }, addScalesRow);
  }
  return sums;
}

/** Spares the kernels the maps that have no weight, and X and B where grey makes them constant. */
function wantedMaps(grey: boolean): number[] {
  return WEIGHTS.map((weights, line) => {
    const isLuma = Math.floor(line / SCALES) === 1;
    if ((grey && !isLuma) || !weights.some(Boolean)) return 0;
    return weights[0] || weights[MAPS] ? 2 : 1;
  });
}

function weigh(sums: Float64Array, { width, height }: Picture): number {
  let total = 0;
  for (const [line, weights] of WEIGHTS.entries()) {
    const shrink = 2 ** (line % SCALES);
    const samples = Math.ceil(width / shrink) * Math.ceil(height / shrink);
    for (const [column, weight] of weights.entries()) {
      const mean = sums[line * weights.length + column] / samples;
      total += weight * (column < MAPS ? mean : mean ** 0.25);
    }
  }
  return total;
}

/** The curve that its author fitted to people's opinions. */
function toScore(error: number): number {
  const t = 0.9562382617 * error;
  const u = 2.3267656429 * t - 0.0208845212 * t ** 2 + 0.000062484966258 * t ** 3;
  return 100 - 10 * u ** 0.6276336468;
}
