// The decoder's arithmetic in plain loops. The SIMD kernels in assembly/classic give exactly the same samples.
import { applyIsometry, type Isometry } from '@fic/ifs-core';
import { CONTRAST_UNIT, clampSample } from '../src/classic/blocks.js';
import { BORDER } from '../src/classic/constants.js';
import { type DecoderKernels, type Operator, RECORD, STRENGTH_UNIT } from '../src/classic/kernels.js';
import type { Plane } from '../src/planes.js';

/** The places of a square's samples, in rows from the top. */
export const placesIn = (side: number): [x: number, y: number][] =>
  Array.from({ length: side * side }, (_, at) => [at % side, Math.floor(at / side)]);

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** For each sample of a range block, the sum of the 2×2 samples of its domain that it is drawn from. */
export function domainSums(
  { width, samples }: Plane,
  x: number,
  y: number,
  side: number,
  isometry: number,
): number[] {
  return placesIn(side).map((place) => {
    const [u, v] = applyIsometry(isometry as Isometry, place, { width: side, height: side });
    const at = (y + 2 * v) * width + x + 2 * u;
    return samples[at] + samples[at + 1] + samples[at + width] + samples[at + width + 1];
  });
}

function* blocksOf({ records }: Operator) {
  for (let at = 0; at < records.length; at += RECORD) {
    const [x, y, log, value, contrast, domainX, domainY, isometry] = records.subarray(at, at + RECORD);
    yield { x, y, side: 1 << log, value, contrast: contrast / CONTRAST_UNIT, domainX, domainY, isometry };
  }
}

/** One iteration: every range block is drawn from its domain in `plane`. With no plane, each is drawn flat. */
function applyMaps(operator: Operator, plane?: Plane): Plane {
  const { width, height, removesMeans } = operator;
  const samples = new Int16Array(width * height);
  for (const { x, y, side, value, contrast, domainX, domainY, isometry } of blocksOf(operator)) {
    const domain =
      plane && contrast !== 0
        ? domainSums(plane, domainX, domainY, side, isometry).map((four) => Math.round(four / 4))
        : Array<number>(side * side).fill(0);
    const mean = removesMeans ? Math.round(sum(domain) / domain.length) : 0;
    for (const [at, [across, down]] of placesIn(side).entries())
      samples[(y + down) * width + x + across] = clampSample(
        value + Math.round(contrast * (domain[at] - mean)),
      );
  }
  return { width, height, samples };
}

function deblock(operator: Operator, bordered: Plane, strength: number): Plane {
  const { width, height } = operator;
  const limit = STRENGTH_UNIT * strength;
  const sampleAt = (x: number, y: number) => bordered.samples[(y + BORDER) * bordered.width + x + BORDER];
  const samples = new Int16Array(width * height);
  for (const { x, y, side } of blocksOf(operator)) {
    const reach = Math.max(side / 4, 1);
    /** What an edge adds to a sample at `depth` from it. `line` gives the samples across it: 0 and up are inside. */
    const fromEdge = (depth: number, line: (depth: number) => number): number => {
      if (depth >= reach) return 0;
      const step = Math.floor((3 * (line(-1) - line(0)) - (line(-2) - line(1))) / 2);
      const weight = Math.floor((65536 * (reach - depth) ** 2) / (2 * reach + 1) ** 2) / 32768;
      return Math.round(weight * Math.min(Math.max(step, -limit), limit));
    };
    const last = side - 1;
    for (const [across, down] of placesIn(side)) {
      samples[(y + down) * width + x + across] =
        sampleAt(x + across, y + down) +
        fromEdge(across, (depth) => sampleAt(x + depth, y + down)) +
        fromEdge(last - across, (depth) => sampleAt(x + last - depth, y + down)) +
        fromEdge(down, (depth) => sampleAt(x + across, y + depth)) +
        fromEdge(last - down, (depth) => sampleAt(x + across, y + last - depth));
    }
  }
  return { width, height, samples };
}

export const PLAIN_DECODER: DecoderKernels = {
  iterate(operator, count, start = applyMaps(operator)) {
    let plane = start;
    for (let done = 0; done < count; done++) plane = applyMaps(operator, plane);
    return plane;
  },
  deblock,
  distance(a, b) {
    const errors = Array.from(a.samples, (sample, at) => Math.abs(sample - b.samples[at]));
    return {
      largest: errors.reduce((most, error) => Math.max(most, error)),
      rms: Math.sqrt(sum(errors.map((error) => error * error)) / errors.length),
    };
  },
};
