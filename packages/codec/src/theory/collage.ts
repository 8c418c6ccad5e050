// The Collage theorem, held against a file: if the maps T have a Lipschitz constant s < 1 and move the original by
// ε, their attractor lies within ε / (1 − s) of it.
import { type BytesLike, WORK_OPTIONS } from '@fic/ifs-core/internal';
import { readContainer } from '../container/container.js';
import { asFile } from '../container/given.js';
import { type DecodeOptions, decode } from '../decode.js';
import { decoderOf } from '../decoders.js';
import { FicError } from '../errors.js';
import { meanSquaredError } from '../metrics/difference.js';
import { checkOptions, LIMIT_OPTIONS } from '../options.js';
import { asPicture, type Picture, type PictureLike, toGrey } from '../picture.js';
import { stage, type Work } from '../work.js';
import { type Lipschitz, lipschitzOf, readsPadding } from './lipschitz.js';
import { type MaximumNorm, maximumError, maximumNormOf } from './maximum-norm.js';

/** Errors and distances are root mean squares over the colour samples, in levels of 255. */
export interface CollageReport {
  /** ε: between the original and what one application of the maps makes of it. */
  collageError: number;
  /** Between the original and the attractor, before the filter. */
  attractorError: number;
  /** Between the original and what `decode` returns. */
  decodedError: number;
  /** From the attractor to noise, and to each iteration from there, until that is lost in rounding. */
  distances: number[];
  /** The factor by which those distances shrink in an iteration, as a geometric mean. */
  convergenceRate: number;
  /** The range in which the maps' Lipschitz constant s lies. They are a contraction if it is under 1. */
  lipschitz: Lipschitz;
  /**
   * ε / (1 − s), which holds apart from rounding, and is wider in colour. `null` unless the maps are proved to be a
   * contraction.
   */
  collageBound: number | null;
  /** The same theorem by the largest error, where the offset form proves it. */
  maximumNorm: MaximumNorm;
}

/** Rounding to 8 bits moves a picture by 0.29 levels, so smaller distances say little. */
const ARRIVED = 0.25;

const distance = (a: Picture, b: Picture): number => Math.sqrt(meanSquaredError(a, b));

/** Measures a file's maps against the picture that they were made from. */
export async function measureCollage(
  bytes: BytesLike,
  given: PictureLike,
  options: Work & { maxPixels?: number } = {},
): Promise<CollageReport> {
  checkOptions('measureCollage', options, { ...LIMIT_OPTIONS, ...WORK_OPTIONS });
  const file = readContainer(asFile(bytes), options.maxPixels);
  const picture = asPicture(given);
  if (picture.width !== file.width || picture.height !== file.height) {
    const sizes = `${picture.width}×${picture.height}, but the file's picture is ${file.width}×${file.height}`;
    throw new FicError('bad-picture', `the original is ${sizes}`);
  }
  const original = file.channels < 3 ? toGrey(picture) : picture;
  const errorsOf = async (how: DecodeOptions, from: number) => {
    const drawn = await decode(bytes, { ...stage(options, from, from + 0.1), ...how });
    return [distance(original, drawn), maximumError(file, original, drawn)];
  };
  const [collageError, largestInCollage] = await errorsOf(
    { start: original, iterations: 1, filter: false },
    0,
  );
  const [attractorError, largestInAttractor] = await errorsOf({ filter: false }, 0.1);
  const [decodedError] = await errorsOf({}, 0.2);
  const maximumNorm = maximumNormOf(file, original, {
    collageError: largestInCollage,
    attractorError: largestInAttractor,
  });

  const distances = await approach(bytes, stage(options, 0.3, 1));
  const steps = distances.length - 1;
  const convergenceRate = steps > 0 ? (distances[steps] / distances[0]) ** (1 / steps) : 0;
  const lipschitz = lipschitzOf(file);
  // s is measured on the planes, and errors on RGB.
  const skew = file.channels >= 3 ? decoderOf(file).axes.skew : 1;
  const { most } = lipschitz;
  const collageBound =
    most < 1 && !readsPadding(file) ? collageError * (1 + (skew * most) / (1 - most)) : null;
  return {
    collageError,
    attractorError,
    decodedError,
    distances,
    convergenceRate,
    lipschitz,
    collageBound,
    maximumNorm,
  };
}

async function approach(bytes: BytesLike, options: DecodeOptions): Promise<number[]> {
  const fromNoise = { ...options, start: 'noise', filter: false, onProgress: undefined } as const;
  const attractor = await decode(bytes, fromNoise);
  const distances: number[] = [];
  for (let iterations = 0; iterations <= attractor.iterations; iterations++) {
    options.onProgress?.(iterations / (attractor.iterations + 1));
    distances.push(distance(attractor, await decode(bytes, { ...fromNoise, iterations })));
    if (distances[iterations] < ARRIVED) break;
  }
  options.onProgress?.(1);
  return distances;
}
