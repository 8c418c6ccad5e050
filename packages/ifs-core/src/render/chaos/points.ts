import { attractorOf } from '../../attractor/attractor.js';
import { Trail } from '../../attractor/game.js';
import { range } from '../../numbers.js';
import { checkSeed, Random } from '../../random.js';
import type { System } from '../../systems/system.js';
import { canvasFor, nothingInView, projectionOf } from '../common/canvas.js';
import { checkOptions, type RenderOptions } from '../common/options.js';
import { playRun, RUN, scatterOnto, scatterRun } from './scatter.js';

/** As many as an outside plotter takes with ease. */
const DEFAULT_POINTS = 100_000;
/** A view that this many runs in a row have missed counts as empty. */
const MOST_EMPTY_RUNS = 100;

/**
 * The chaos game's points, a few thousand at a time. They are in the system's own space, or with a `view`
 * they all lie in that view.
 */
export function* chaosPoints(
  system: System,
  options: Pick<RenderOptions, 'points' | 'seed' | 'view' | 'camera'> = {},
): Generator<number[][]> {
  checkOptions(options);
  const { points = DEFAULT_POINTS, view, camera } = options;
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
        .filter(([x, y]) => x >= view[0] && y >= view[1] && x <= view[2] && y <= view[3]);
    }
    empty = batch.length > 0 ? 0 : empty + 1;
    if (empty > MOST_EMPTY_RUNS) throw nothingInView();
    yield batch.slice(0, left);
    left -= batch.length;
  }
}
