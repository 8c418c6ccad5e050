// "A drawing's contexts"
import { clamp, div, len } from '../arithmetic.js';
import { context, type Model, table } from './model.js';
import type { ReadBeyond } from './samples.js';
import { sample } from './tile.js';

interface Histogram {
  below: Uint16Array;
  last: number;
}

/** From its first value to its last. */
type Side = [number, number];

const isOn = ([from, to]: Side, v: number) => v >= from && v <= to;

function blendOf(N: number[], c: number, known: number): number {
  if (c === 0) return sample(N[0], 0) + sample(N[1], 0) - sample(N[2], 0);
  const guides = N.slice(0, 8).map((colour) => sample(colour, c - 1));
  const [least, greatest] = [Math.min(...guides), Math.max(...guides)];
  const [A, B] = [least, greatest].map((guide) => sample(N[guides.indexOf(guide)], c));
  const run = greatest - least;
  const along = sample(known, c - 1) - least;
  return A + (run === 0 ? along : div(2 * along * (B - A) + run, 2 * run));
}

function counts({ below }: Histogram, sides: Side[]): number {
  const [a, b] = sides.map(([from, to]) => len(below[to + 1] - below[from]));
  const S = (v: number) => Math.max(Math.min(v, 1), v - Math.max(a - 4, b - 4, 0));
  return 5 * S(a) + S(b);
}

export class DrawingContexts {
  private readonly histogramAt: (index: number) => Histogram;
  private histograms: Histogram[] = [];

  constructor(
    private readonly model: Model,
    pixels: number,
  ) {
    this.histogramAt = table(2 ** 11, pixels, () => ({ below: new Uint16Array(257), last: -1 }));
  }

  reader(N: number[], c: number, known: number, excluded: number[]): ReadBeyond {
    const keys = [
      known,
      c < 2 ? 256 * sample(N[0], c) + known : sample(known, 0),
      c === 0 ? sample(N[1], 0) : 0,
    ];
    this.histograms = keys.map((v, i) => this.histogramAt(context(16, i, 4 * v + c)));
    const recent = c === 0 ? sample(excluded[0], 0) : this.histograms[0].last;
    const blend = clamp(blendOf(N, c, known), 0, 255);
    const taken = excluded
      .filter((colour) => (colour >>> 0) % 256 ** c === known)
      .map((colour) => sample(colour, c));
    const left = (side: Side) => {
      const count = taken.filter((v) => isOn(side, v)).length;
      return count === 0 ? 4 : clamp(side[1] + 1 - side[0] - count, 0, 3);
    };
    return ({ low, high, t, up, slot, k }) => {
      const lower: Side = [low, t - 1];
      const upper: Side = [t, high];
      const [near, far] = up ? [lower, upper] : [upper, lower];
      const where = (v: number) => (isOn(near, v) ? 1 : isOn(far, v) ? 2 : 0);
      const contexts = [
        5 * left(near) + left(far),
        where(recent),
        where(blend),
        3 * where(sample(N[0], c)) + where(sample(N[1], c)),
        ...this.histograms.map((histogram) => counts(histogram, [near, far])),
      ];
      const stage = Number(slot >= 1) + Number(slot >= 13);
      return this.model.bit(15, 0, [4 * (32 * k + slot) + c, ...contexts.map((v) => 16 * v + 4 * stage + c)]);
    };
  }

  count(value: number): void {
    for (const histogram of this.histograms) {
      if (histogram.below[256] === 1024) histogram.below = histogram.below.map((count) => count >> 1);
      for (let v = value + 1; v <= 256; v++) histogram.below[v]++;
      histogram.last = value;
    }
  }
}
