import { checkRange, checkWhole } from '../errors.js';
import { affine, compose } from '../maps/affine.js';
import { centreOf } from '../maps/box.js';
import { range, roundTo } from '../numbers.js';
import { checkSeed } from '../random.js';
import type { View } from '../render/common/options.js';
import { type Collage, collage, fittedTo } from '../shapes/collage.js';
import { boundsOfShape, emptyShape, forEachPixel, mark, type Shape } from '../shapes/shape.js';
import { createSystem, type System } from '../systems/system.js';
import { mapConcurrently, runnerFor, type Work } from '../work.js';
import { bestOf, type Candidate, type FitJob, runFitJob } from './search.js';
import { prepareTarget } from './target.js';

export interface FitOptions extends Work {
  /** How many maps to find, 2 to 32. The default is 4. */
  maps?: number;
  seed?: number;
  /** Searches by the clock. Without it the amount of work is fixed, and the seed alone decides the result. */
  seconds?: number;
  /** Where the shape's picture lies in the plane. By default its corner is the origin and its longer side is 1. */
  view?: View;
  /** Is told of each system that is better than all before it, and of its estimated `iou`. */
  onImprove?: (system: System, iou: number) => void;
}

/** The system that was found, and how well it describes the shape. */
export interface Fit extends Collage {
  system: System;
}

/** The search sees the shape at most this many pixels across, on a grid half as large again. */
const WORKING_SIDE = 256;
/** A round's jobs do not depend on the number of threads, and so neither does the result. */
const JOBS_A_ROUND = 16;
const ROUNDS = 8;
/** At this overlap the rest is rounding. */
const PERFECT = 0.96;
/** At this one the maps have been found, and a round that gains next to nothing ends a search of fixed work. */
const GOOD = 0.9;
const LEAST_GAIN = 0.005;
/** Coefficients are rounded to what moves a point by this many pixels, so that the file reads well. */
const PRECISION = 0.01;

/**
 * Solves the inverse problem: finds a system whose attractor matches a shape. Unlike other work, it answers an
 * aborted `signal` with the best system so far, and rejects only if it has none yet.
 */
export async function fit(shape: Shape, options: FitOptions = {}): Promise<Fit> {
  const maps = checkWhole('the number of maps', options.maps ?? 4, 2, 32);
  const longer = Math.max(shape.width, shape.height);
  const view = options.view
    ? fittedTo(shape, options.view)
    : ([0, 0, shape.width / longer, shape.height / longer] as const);
  const { working, systemOf } = workOn(shape, view);
  const onImprove = (best: Candidate): void => options.onImprove?.(systemOf(best), best.score);
  const job = { kind: 'fit', target: prepareTarget(working), maps, seed: checkSeed(options.seed) } as const;
  const system = systemOf(await search(job, options, onImprove));
  return { system, ...collage(system, shape, view) };
}

/** The shape as the search sees it, and the way back from the search's maps to a system in the plane. */
function workOn(shape: Shape, view: View): { working: Shape; systemOf: (candidate: Candidate) => System } {
  const box = boundsOfShape(shape);
  const span = Math.max(box.max[0] - box.min[0], box.max[1] - box.min[1]) + 1;
  const scale = Math.min(1, WORKING_SIDE / span);
  const side = 2 * Math.ceil(0.75 * span * scale + 8);
  const [x0, y0] = centreOf(box).map(Math.round);
  const working = emptyShape(side, side);
  forEachPixel(shape, (x, y) => mark(working, (x - x0) * scale + side / 2, (y - y0) * scale + side / 2));

  const pixel = (view[2] - view[0]) / shape.width;
  const [unit, x, y] = [pixel / scale, view[0] + x0 * pixel, view[3] - y0 * pixel];
  const toPlane = affine(unit, 0, 0, -unit, x, y);
  const fromPlane = affine(1 / unit, 0, 0, -1 / unit, -x / unit, y / unit);
  const systemOf = ({ rows }: Candidate): System => {
    const maps = rows.map((row) => {
      const { matrix, translation } = compose(toPlane, compose(affine(...row), fromPlane));
      const step = (PRECISION * unit) / Math.max(unit * side, Math.abs(x), Math.abs(y));
      return affine(
        ...matrix.map((value) => roundTo(value, step)),
        ...translation.map((value) => roundTo(value, PRECISION * unit)),
      );
    });
    return createSystem({ name: 'fit', maps });
  };
  return { working, systemOf };
}

/** Round by round, some jobs start afresh, some vary the best so far, and some polish it. */
async function search(
  job: Omit<FitJob, 'stream' | 'polish'>,
  options: FitOptions,
  onImprove: (best: Candidate) => void,
): Promise<Candidate> {
  const { seconds, signal, threads, onProgress } = options;
  const deadline =
    seconds === undefined ? Infinity : performance.now() + 1000 * checkRange('seconds', seconds, 0, 1e6);
  const run = runnerFor(runFitJob, options);
  let best: Candidate | undefined;
  let [finished, told] = [0, -1];
  const isOver = (): boolean => signal?.aborted || (finished > 0 && performance.now() > deadline);
  for (let round = 0; !isOver() && (seconds !== undefined || round < ROUNDS); round++) {
    const parent = best;
    const attempt = async (i: number): Promise<Candidate[]> => {
      if (isOver()) return [];
      const role = i % 4;
      const found = await run({
        ...job,
        stream: round * JOBS_A_ROUND + i,
        parent: role < 2 ? parent : undefined,
        polish: role === 0,
      });
      finished++;
      if (found.score > told) onImprove(found);
      told = Math.max(told, found.score);
      onProgress?.(
        seconds
          ? Math.min(1, 1 - (deadline - performance.now()) / (1000 * seconds))
          : finished / (ROUNDS * JOBS_A_ROUND),
      );
      return [found];
    };
    const found = await mapConcurrently(range(JOBS_A_ROUND), attempt, { threads });
    best = bestOf([...(parent ? [parent] : []), ...found.flat()]);
    const stalled = best.score >= GOOD && best.score < (parent?.score ?? 0) + LEAST_GAIN;
    if (best.score >= PERFECT || (stalled && seconds === undefined)) break;
  }
  if (!best) throw signal?.reason;
  onProgress?.(1);
  return best;
}
