// The chaos game in plain TypeScript, which its kernel is held to: play, move to the canvas, count.
import { Trail } from '../../src/attractor/game.js';
import { type CodeTree, forwardAlgorithm } from '../../src/render/chaos/code-tree.js';
import { countPoints, type Grid, trim } from '../../src/render/chaos/histogram.js';
import type { Plotter } from '../../src/render/chaos/kernel.js';
import { playRun, RUN, type Scatter, scatterRun } from '../../src/render/chaos/scatter.js';

export function plainPlotter(source: Scatter | CodeTree, grid: Grid, byMap: boolean): Plotter {
  const counts = new Uint32Array(grid.columns * grid.rows * (byMap ? 2 : 1));
  const trail = new Trail(RUN);
  const grow = 'levels' in source ? forwardAlgorithm(source) : undefined;
  return {
    plot(run, length, random) {
      playRun(source, run, length, random, trail);
      grow?.(random, trail);
      scatterRun(source, random, trail);
      countPoints(counts, grid, byMap, trail);
    },
    finish: () => trim(counts, grid, byMap ? 2 : 1),
  };
}
