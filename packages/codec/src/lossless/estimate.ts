// Estimates from a sample of a picture whether its lossless file could beat a lossy one.
import { countTiles } from '../geometry/tiles.js';
import type { Picture } from '../picture.js';

/** The sample is this many strips, each a part of one row. */
const STRIPS = 128;
const STRIP_WIDTH = 64;
/** Spreads the strips evenly across the picture, and in step with no pattern in it. */
const GOLDEN_RATIO = 0.6180339887;
/** A pixel's surroundings are this many columns of two rows. */
const KEY_COLUMNS = 4;
const LOG_SEEN = 15;
const LOG_BINS = 12;

/** The least that the coder needs, of the bits that are counted here: in a busy strip, and in a flatter one. */
const PHOTOGRAPH_SHARE = 0.55;
const DRAWING_SHARE = 0.15;
/** It needs no more than about this share of the entropy of the colours, or of their residuals. */
const ENTROPY_SHARE = 0.6;

function colourAt({ data, channels }: Picture, pixel: number): number {
  let colour = 0;
  for (let at = pixel * channels; at < (pixel + 1) * channels; at++) colour = (colour << 8) | data[at];
  return colour;
}

/** How far a sample is from the plane through its neighbours, modulo 256. */
function residualAt({ data, width, channels }: Picture, at: number): number {
  const row = width * channels;
  return ((data[at] - data[at - channels] - data[at - row] + data[at - row - channels]) << 24) >> 24;
}

/** The bits in a pixel's residuals, each less the channel before's if that helps. */
function bitsOfPixel(picture: Picture, pixel: number): number {
  let bits = 0;
  let before = 0;
  for (let at = pixel * picture.channels; at < (pixel + 1) * picture.channels; at++) {
    const residual = residualAt(picture, at);
    bits += 32 - Math.clz32(Math.min(Math.abs(residual), Math.abs(residual - before)));
    before = residual;
  }
  return bits;
}

/** A computed gradient's only residual is its rounding, and that follows a pattern. */
function isGradient(picture: Picture, start: number, length: number): boolean {
  for (let at = start * picture.channels; at < (start + length) * picture.channels; at++)
    if (Math.abs(residualAt(picture, at)) > 1) return false;
  return true;
}

/** Counts over the strips so far. A pixel is novel if it differs from the ones to its left and above. */
interface Counts {
  bits: number;
  novel: number;
  /** Novel pixels whose surroundings, by their hashes in `seen`, had been met before. */
  repeated: number;
  seen: Int32Array;
  /** Histograms of the novel pixels' colours and residuals, by their hashes. */
  colours: Uint16Array;
  residuals: Uint16Array;
}

const binOf = (value: number): number => Math.imul(value, 0x9e3779b1) >>> (32 - LOG_BINS);

/** The bits that all of a histogram's items take together, at its entropy. */
function entropyOf(histogram: Uint16Array, total: number): number {
  let bits = 0;
  for (const count of histogram) if (count > 0) bits += count * Math.log2(total / count);
  return bits;
}

function addStrip(counts: Counts, picture: Picture, start: number, length: number): void {
  let bits = 0;
  let novel = 0;
  let key = 0;
  let west = colourAt(picture, start - 1);
  for (let pixel = start; pixel < start + length; pixel++) {
    const colour = colourAt(picture, pixel);
    const north = colourAt(picture, pixel - picture.width);
    // The shift forgets all but the last columns.
    key = (key << (32 / KEY_COLUMNS)) ^ (Math.imul(Math.imul(north, 0x2c9277b5) + colour, 0x9e3779b1) >>> 8);
    const isNovel = colour !== west && colour !== north;
    west = colour;
    if (!isNovel || pixel < start + KEY_COLUMNS - 1) continue;
    novel++;
    bits += bitsOfPixel(picture, pixel);
    counts.colours[binOf(colour)]++;
    counts.residuals[
      binOf(colour - colourAt(picture, pixel - 1) - north + colourAt(picture, pixel - 1 - picture.width))
    ]++;
    const slot = Math.imul(key, 0x9e3779b1) >>> (32 - LOG_SEEN);
    if (counts.seen[slot] === key) counts.repeated++;
    counts.seen[slot] = key;
  }
  counts.novel += novel;
  if (!isGradient(picture, start, length))
    counts.bits += bits * (2 * novel < length ? DRAWING_SHARE : PHOTOGRAPH_SHARE);
}

/** A size that the picture's lossless file is unlikely to be under. It takes the same time for any picture. */
export function leastLosslessBytes(picture: Picture): number {
  const { width, height } = picture;
  if (width < 2 || height < 2) return 0;
  const length = Math.min(STRIP_WIDTH, width - 1);
  const strips = Math.min(STRIPS, height - 1);
  const counts = {
    bits: 0,
    novel: 0,
    repeated: 0,
    seen: new Int32Array(1 << LOG_SEEN),
    colours: new Uint16Array(1 << LOG_BINS),
    residuals: new Uint16Array(1 << LOG_BINS),
  };
  for (let strip = 0; strip < strips; strip++) {
    const x = 1 + Math.floor(((strip * GOLDEN_RATIO) % 1) * (width - length));
    const y = 1 + Math.floor(((strip + ((strip * Math.SQRT2) % 1)) / strips) * (height - 1));
    addStrip(counts, picture, y * width + x, length);
  }
  const { novel, repeated, colours, residuals } = counts;
  if (novel === 0) return 0;
  // Large residuals cost little in a picture with a palette, or in a computed pattern that has few of them.
  const bits = Math.min(
    counts.bits,
    ENTROPY_SHARE * Math.min(entropyOf(colours, novel), entropyOf(residuals, novel)),
  );
  // As with birthdays, n draws from m things hold about n² / 2m repeats, until most things have been drawn.
  // Each tile pays for each thing once.
  const distinct = (countTiles(picture) * novel * (novel - repeated)) / (2 * repeated);
  const everywhere = (novel * width * height) / (strips * length);
  return (bits / 8 / novel) * Math.min(distinct, everywhere);
}

/** Whether a lossless file could be as small as `lossyBytes`, so that it is worth making. */
export function mayBeSmallerLossless(picture: Picture, lossyBytes: number): boolean {
  return leastLosslessBytes(picture) <= lossyBytes;
}
