import { attractorOf } from '../attractor/attractor.js';
import { Trail } from '../attractor/game.js';
import { applyMap } from '../maps/affine.js';
import type { Point } from '../maps/vector.js';
import { range } from '../numbers.js';
import { checkSeed, Random } from '../random.js';
import { checkSystem, dimensionOf, type System } from '../systems/system.js';
import { playRun, RUN, scatterOnto, scatterRun } from './chaos/scatter.js';
import { canvasFor, checkView, nothingInView, projectionOf } from './common/canvas.js';
import { checkRenderOptions, type RenderOptions, type View } from './common/options.js';
import { walk } from './walk/orbit.js';

/** As many as an outside plotter takes with ease. */
const DEFAULT_POINTS = 100_000;
/** A view that this many runs in a row have missed counts as empty. */
const MOST_EMPTY_RUNS = 100;

const within =
  ([x0, y0, x1, y1]: View) =>
  ([x, y]: Point): boolean =>
    x >= x0 && y >= y0 && x <= x1 && y <= y1;

/**
 * The chaos game's points, a few thousand at a time. They are in the system's own space, or with a `view`
 * they all lie in that view. With `from` they are one unbroken game, which opens with that point.
 */
export function* chaosPoints(
  system: System,
  options: Pick<RenderOptions, 'points' | 'seed' | 'view' | 'camera' | 'from'> = {},
): Generator<number[][]> {
  checkSystem(system);
  checkRenderOptions('chaosPoints', options);
  const { points = DEFAULT_POINTS, view, camera } = options;
  if (options.from) return yield* walkPoints(system, options, points);
  const attractor = attractorOf(system);
  const canvas = view && canvasFor(view, { camera });
  const scatter = canvas && scatterOnto(canvas, attractor, projectionOf(system, options), false);
  const trail = new Trail(RUN);
  for (let run = 0, left = points, empty = 0; left > 0; run++) {
    const random = new Random(checkSeed(options.seed), run);
    playRun(attractor, run, RUN, random, trail);
    if (scatter) scatterRun(scatter, random, trail);
    let batch = range(RUN).map((i) => trail.point(i, attractor.game.dimension));
    if (view && canvas) {
      const cell = 1 / canvas.toCells.matrix[0];
      batch = batch
        .filter(([x, y]) => x >= 0 && y >= 0)
        .map(([x, y]) => [canvas.view[0] + x * cell, canvas.view[3] - y * cell])
        .filter(within(view));
    }
    empty = batch.length > 0 ? 0 : empty + 1;
    if (empty > MOST_EMPTY_RUNS) throw nothingInView();
    yield batch.slice(0, left);
    left -= batch.length;
  }
}

/** A walk's first `count` points, or those of them that lie in the view. */
function* walkPoints(system: System, options: RenderOptions, count: number): Generator<number[][]> {
  const [view, projection] = [options.view && checkView(options.view), projectionOf(system, options)];
  let seen = 0;
  for (const trail of walk(system, options, count)) {
    const all = range(trail.length).map((i) => trail.point(i, dimensionOf(system)));
    const batch = view ? all.map((point) => applyMap(projection, point)).filter(within(view)) : all;
    seen += batch.length;
    yield batch;
  }
  if (seen === 0) throw nothingInView();
}
