// The encoder's arithmetic in plain loops, with the full search as the textbooks have it.
import { CONTRAST_UNIT, type PlaneRules } from '../src/classic/blocks.js';
import { KEPT, MAX_CONTRAST } from '../src/classic/constants.js';
import { type Matcher, pack, xOf, yOf } from '../src/classic/encoder/matcher.js';
import type { Plane } from '../src/planes.js';
import type { Steps } from '../src/work.js';
import { domainSums, placesIn, sum } from './decoder-kernels.js';

const meanOf = (block: number[]): number => sum(block) / block.length;
const dot = (a: number[], b: number[]): number => a.reduce((total, value, at) => total + value * b[at], 0);

function centred(block: number[]): number[] {
  const mean = meanOf(block);
  return block.map((sample) => sample - mean);
}

/** The SIMD kernels match in quarters of a level, within the range of 8 bits. */
const toQuarters = (sample: number): number => 4 * Math.round(sample / 4);
const clipped = (plane: Plane): Plane => ({
  ...plane,
  samples: plane.samples.map((sample) => Math.min(Math.max(sample, -2048), 2047)),
});

/** The squared error that a domain removes, at the contrast that least squares gives, quantised. */
export function gainOf(correlation: number, energy: number, { contrastStep }: PlaneRules): number {
  const step = contrastStep / CONTRAST_UNIT;
  const contrast = step * Math.min(Math.round(Math.abs(correlation) / energy / step), MAX_CONTRAST);
  return energy > 0 ? 2 * contrast * Math.abs(correlation) - contrast ** 2 * energy : 0;
}

const NO_PLANE: Plane = { width: 0, height: 0, samples: new Int16Array() };

export class PlainMatcher implements Matcher {
  private target = NO_PLANE;
  private source = NO_PLANE;
  private side = 0;
  private range: number[] = [];

  setPlanes(target: Plane, source: Plane): void {
    this.target = clipped(target);
    this.source = clipped(source);
  }

  selectRange(x: number, y: number, log: number): number {
    const { width, samples } = this.target;
    this.side = 1 << log;
    this.range = placesIn(this.side).map(([across, down]) =>
      toQuarters(samples[(y + down) * width + x + across]),
    );
    return dot(centred(this.range), centred(this.range));
  }

  rangeMean(): number {
    return meanOf(this.range);
  }

  domainMean(x: number, y: number): number {
    return meanOf(this.domain(x, y, 0));
  }

  measure(x: number, y: number, isometry: number, count: number, step: number): Float64Array {
    const domains = Array.from({ length: count }, (_, at) =>
      centred(this.domain(x + at * step, y, isometry)),
    );
    return Float64Array.from(domains.flatMap((domain) => [dot(this.range, domain), dot(domain, domain)]));
  }

  /** Every range block against every domain, under every isometry. */
  *search(ranges: Int32Array, log: number, rules: PlaneRules): Steps<Int32Array> {
    const { width, height, farStep, isometries } = rules;
    this.side = 1 << log;
    const pool = [];
    for (let y = 0; y + 2 * this.side <= height; y += farStep) {
      for (let x = 0; x + 2 * this.side <= width; x += farStep) {
        for (let isometry = 0; isometry < isometries; isometry++) {
          const samples = centred(this.domain(x, y, isometry));
          pool.push({ name: pack(x, y, isometry), samples, energy: dot(samples, samples) });
        }
      }
    }
    const found = new Int32Array(KEPT * ranges.length).fill(-1);
    for (const [index, corner] of ranges.entries()) {
      this.selectRange(xOf(corner), yOf(corner), log);
      const best = pool
        .map(({ name, samples, energy }) => ({ name, gain: gainOf(dot(this.range, samples), energy, rules) }))
        .filter(({ gain }) => gain > 0)
        .sort((a, b) => b.gain - a.gain);
      found.set(
        best.slice(0, KEPT).map(({ name }) => name),
        KEPT * index,
      );
      yield;
    }
    return found;
  }

  /** Shrunk and turned, so that each sample lies where the range block's does. */
  private domain(x: number, y: number, isometry: number): number[] {
    return domainSums(this.source, x, y, this.side, isometry).map((four) => toQuarters(four / 4));
  }
}
