// The Collage theorem in the maximum norm, where it is easily proved. Shrinking and turning never add to the largest
// difference between two pictures, so the map `offset + contrast × domain` multiplies it by |contrast| at most.
import { followOrbits } from '../classic/decoder/attractor.js';
import { SIMD_DECODER } from '../classic/decoder/simd.js';
import type { CodedTile, Container } from '../container/container.js';
import { decoderOf } from '../decoders.js';
import { cut } from '../geometry/copy.js';
import { colourChannels, type Picture } from '../picture.js';
import { LEVEL } from '../planes.js';
import type { RangeBlock } from '../range-block.js';
import { startsFor } from '../tiles/start.js';

/** Errors are the largest in any colour sample, in levels of 255. */
export interface MaximumNorm {
  /** ε. In a classic file it counts the padding, and is rounded up. In colour it adds up the planes' worst. */
  collageError: number;
  attractorError: number;
  /** s: one iteration multiplies the largest difference between two pictures by no more than this. */
  contractivity: number;
  /** ε / (1 − s), for a classic file whose s is under 1. Otherwise `null`. */
  collageBound: number | null;
}

/** How much of each plane's error goes into red, green and blue. */
const SHARES = [
  [1, 0.2, 1.3],
  [1, 0.2, 0.7],
  [1, 1.8, 0.3],
];

/** Taking a mean out can nearly double a difference: one sample may move one way, and all the others the other. */
function stretchOf({ map, offset, width, height }: RangeBlock): number {
  if (!map || map.kind === 'copy') return 0;
  return Math.abs(map.contrast) * (offset === undefined ? 2 - 2 / (width * height) : 1);
}

/** A copy passes on what it is given. A luma map stretches what the luma's own maps have drawn. */
function contractivityOf(tile: CodedTile): number {
  const most = { shrink: 0, luma: 1, copy: 0 };
  for (const block of decoderOf(tile.layout).blocks(tile).flat()) {
    if (block.map) most[block.map.kind] = Math.max(most[block.map.kind], stretchOf(block));
  }
  return most.shrink * most.luma;
}

/** On the planes themselves, since turning them into pixels would clip the error. */
function classicCollageError(tile: CodedTile, original: Picture): number {
  const errors = followOrbits(SIMD_DECODER, tile, { start: original, iterations: 1 }).map(
    ({ plane, start = plane }) => SIMD_DECODER.distance(start, plane).largest / LEVEL,
  );
  return Math.ceil(
    Math.max(...SHARES.map((shares) => errors.reduce((sum, error, at) => sum + shares[at] * error, 0))),
  );
}

function largestError({ channels, data }: Picture, other: Picture): number {
  let largest = 0;
  for (let at = 0; at < data.length; at++) {
    if (at % channels < colourChannels(channels))
      largest = Math.max(largest, Math.abs(data[at] - other.data[at]));
  }
  return largest;
}

/** The largest error of one of the file's pictures. */
export function maximumError(file: Container, original: Picture, drawn: Picture): number {
  const partOf = startsFor(original, file);
  return file.tiles.reduce(
    (most, tile) => Math.max(most, largestError(partOf(tile) as Picture, cut(drawn, tile))),
    0,
  );
}

/** `measured` holds the errors of the file's pixels. */
export function maximumNormOf(
  file: Container,
  original: Picture,
  measured: Pick<MaximumNorm, 'collageError' | 'attractorError'>,
): MaximumNorm {
  const largestOf = (measure: (tile: CodedTile) => number) =>
    file.tiles.reduce((most, tile) => Math.max(most, measure(tile)), 0);
  const contractivity = largestOf(contractivityOf);
  if (!file.rules) return { ...measured, contractivity, collageBound: null };
  const partOf = startsFor(original, file);
  const collageError = largestOf((tile) => classicCollageError(tile, partOf(tile) as Picture));
  const collageBound = contractivity < 1 ? collageError / (1 - contractivity) : null;
  return { ...measured, collageError, contractivity, collageBound };
}
