// What `fic info --original` found, in words.
import type { CollageReport, MaximumNorm } from '@fic/codec';
import { table } from '../../terminal/text.js';

/** Rounds away from the value that is bounded, so that what is printed is still true. */
const below = (value: number): string => (Math.floor(100 * value) / 100).toFixed(2);
const above = (value: number): string => (Math.ceil(100 * value) / 100).toFixed(2);

function describeBound({ collageBound, lipschitz: { least, most } }: CollageReport): string[] {
  if (collageBound !== null) {
    return [
      `By RMS error, the maps are a contraction, with a Lipschitz constant s of at most ${above(most)}.`,
      `The Collage theorem bounds the attractor's error by ε/(1−s) = ${above(collageBound)}.`,
    ];
  }
  let why = "some read past the picture's edge, where no error is measured";
  if (most >= 1) why = least >= 1 ? 'they are not a contraction' : 'they are not proved to be a contraction';
  return [
    `By RMS error, the maps have a Lipschitz constant s between ${below(least)} and ${above(most)}.`,
    `The Collage theorem gives no bound, as ${why}.`,
  ];
}

function describeMaximumNorm({ contractivity, collageBound }: MaximumNorm): string[] {
  const lipschitz = `By the largest error, s is at most ${above(contractivity)}`;
  if (collageBound !== null)
    return [`${lipschitz}, so the theorem bounds the attractor's by ε/(1−s) = ${above(collageBound)}.`];
  return [`${lipschitz}. Encode with --form offset for a bound that is proved.`];
}

export function describeCollage(collage: CollageReport): string[] {
  const { collageError, attractorError, decodedError, convergenceRate, distances, maximumNorm } = collage;
  const errors = table([
    ['against the original', 'RMS error', 'largest'],
    ['collage (ε)', collageError.toFixed(2), String(maximumNorm.collageError)],
    ['attractor', attractorError.toFixed(2), String(maximumNorm.attractorError)],
    ['after the filter', decodedError.toFixed(2), ''],
  ]);
  const convergence = [
    `From noise, the distance to the attractor goes ${distances.map((distance) => distance.toFixed(2)).join(' → ')}.`,
    `That is a rate of convergence of ${convergenceRate.toFixed(2)} an iteration.`,
  ];
  return [errors, convergence, describeBound(collage), describeMaximumNorm(maximumNorm)].flatMap((part) => [
    '',
    ...part.map((line) => `  ${line}`),
  ]);
}
