import { checkOptions, type OptionKinds, WORK_OPTIONS } from '../arguments.js';
import { checkRange, checkWhole } from '../errors.js';
import { affine, compose } from '../maps/affine.js';
import { roundTo } from '../numbers.js';
import { checkSeed } from '../random.js';
import type { View } from '../render/common/options.js';
import { type Collage, collage } from '../shapes/collage.js';
import { boundsOfShape, checkShape, type Shape } from '../shapes/shape.js';
import { fittedTo, placing, rectangleAround } from '../shapes/window.js';
import { createSystem, type System } from '../systems/system.js';
import { checkThreads, type Work } from '../work.js';
import type { Candidate } from './polish.js';
import type { Row } from './row.js';
import { search } from './search.js';
import { evenWeights } from './weights.js';

export interface FitOptions extends Work {
  /** How many maps to find, 2 to 32. The default is 4. */
  maps?: number;
  seed?: number;
  /** Searches by the clock. Without it the amount of work is fixed, and the seed alone decides the result. */
  seconds?: number;
  /** Where the shape's picture lies in the plane. By default its corner is the origin and its longer side is 1. */
  view?: View;
  /** Is reported of each system that is better than all before it, and of its estimated `iou`. */
  onImprove?: (system: System, iou: number) => void;
}

const OPTIONS: OptionKinds<FitOptions> = {
  maps: 'number',
  seed: 'number',
  seconds: 'number',
  view: 'array',
  onImprove: 'function',
  ...WORK_OPTIONS,
};

/** The system that was found, and how well it describes the shape. */
export interface Fit extends Collage {
  system: System;
}

/** Coefficients are rounded to what moves a point by this many pixels, so that the file reads well. */
const PRECISION = 0.01;

/**
 * Solves the inverse problem: finds a system whose attractor matches a shape. Unlike other work, it answers an
 * aborted `signal` with the best system so far, and rejects only if it has none yet.
 */
export async function fit(shape: Shape, options: FitOptions = {}): Promise<Fit> {
  checkShape(shape);
  checkOptions('fit', options, OPTIONS);
  checkThreads(options);
  const maps = checkWhole('the number of maps', options.maps ?? 4, 2, 32);
  const seconds = options.seconds === undefined ? undefined : checkRange('seconds', options.seconds, 0, 1e6);
  const longer = Math.max(shape.width, shape.height);
  const view = options.view
    ? fittedTo(shape, options.view)
    : ([0, 0, shape.width / longer, shape.height / longer] as const);
  // A shape that is too large to be measured at the end is refused before the search.
  rectangleAround([boundsOfShape(shape)], shape);
  const onImprove = ({ rows, score }: Candidate): void =>
    options.onImprove?.(systemOf(rows, shape, view), score);
  const rows = await search(shape, { ...options, maps, seconds, seed: checkSeed(options.seed), onImprove });
  const system = systemOf(rows, shape, view, evenWeights(shape, rows));
  return { system, ...collage(system, shape, view) };
}

/** Maps of a picture's pixels, as a system in the plane. */
function systemOf(rows: readonly Row[], shape: Shape, view: View, weights?: number[]): System {
  const { toPlane, toPixels } = placing(shape, view);
  const step = PRECISION * toPlane.matrix[0];
  const furthest = Math.max(...view.map(Math.abs));
  const maps = rows.map((row) => {
    const { matrix, translation } = compose(toPlane, compose(affine(...row), toPixels));
    return affine(
      ...matrix.map((value) => roundTo(value, step / furthest)),
      ...translation.map((value) => roundTo(value, step)),
    );
  });
  return createSystem({ name: 'fit', maps, weights });
}
