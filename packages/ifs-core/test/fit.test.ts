import { describe, expect, it } from 'vitest';
import { climb, reach, spill } from '../src/fit/copy.js';
import { Polisher } from '../src/fit/polish.js';
import { symmetriesOf } from '../src/fit/symmetry.js';
import { inCells, prepareTarget } from '../src/fit/target.js';
import { evenWeights } from '../src/fit/weights.js';
import { collage, fit, preset, runJob } from '../src/index.js';
import { layOut } from '../src/shapes/window.js';
import { disc, shapeBy } from './drawn.js';
import { expectClose, failure, silhouette } from './support.js';

/** Stops the search after some jobs, as Ctrl-C would. */
function stoppedAfter(count, more = {}) {
  const controller = new AbortController();
  const run = (job) => {
    if (job.stream === count - 1) controller.abort();
    return runJob(structuredClone(job));
  };
  return { maps: 3, run, signal: controller.signal, ...more };
}

describe('the fit', () => {
  /** Stands in for the jobs: each finds the same maps, shifted by its number, with the score that it is given. */
  async function scripted(scoreOf, options = {}) {
    const roles = [];
    const run = async ({ stream, role }) => {
      roles.push(role);
      // Later jobs overtake earlier ones.
      for (let i = stream % 3; i < 3; i++) await new Promise(setImmediate);
      return { rows: [0, 1].map((i) => [0.5, 0, 0, 0.5, 6 * i, stream / 50]), score: scoreOf(stream, role) };
    };
    return { roles, ...(await fit(disc, { maps: 2, run, ...options })) };
  }

  it('does not depend on the threads, nor on the order in which jobs end', async () => {
    const scoreOf = (stream) => [0.6, 0.8, 0.8][stream % 3];
    expect(await scripted(scoreOf, { threads: 3 })).toEqual(await scripted(scoreOf));
  });

  it('ends soon once it has the maps, later without progress, and at last in any case', async () => {
    const runs = await Promise.all(
      [() => 0.99, () => 0.5, (stream) => stream / 1000].map((of) => scripted(of)),
    );
    expect(runs.map(({ roles }) => roles.length)).toEqual([1, 6, 23].map((rounds) => 6 + 8 * rounds + 2));
    expect(runs.map(({ roles }) => roles.at(-1))).toEqual(['finish', 'finish', 'finish']);
  });

  it('does one job even if there is no time', async () => {
    expect((await scripted(() => 0.5, { seconds: 0 })).roles).toEqual(['restart']);
  });

  it('gives its maps in the view that it is told', async () => {
    const view = [100, 100, 100.5, 100.5];
    const { system: found } = await fit(disc, stoppedAfter(1, { view }));
    expect(collage(found, disc, view).iou).toBeGreaterThan(0.8);
  });

  it('copes with one pixel in every kind of job', () => {
    const shape = shapeBy(9, 9, (x, y) => x === 2 && y === 3);
    const [target, rows] = [prepareTarget(shape, 9), [0, 1].map((i) => [0.5, 0, 0, 0.5, 1 + i, 1.75])];
    for (const role of ['cover', 'restart', 'mutate', 'polish', 'finish']) {
      const finding = runJob({ kind: 'fit', role, target, rough: target, rows, maps: 2, seed: 1, stream: 0 });
      expect(finding.rows.flat().filter(Number.isFinite)).toHaveLength(12);
      expect(finding.score).toBeGreaterThan(0.5);
    }
  });

  it('refuses a shape of no pixels', () =>
    expect(fit(shapeBy(9, 9, () => false))).rejects.toEqual(failure('empty')));
});

describe('the steps of the fit', async () => {
  const dragon = preset('dragon');
  const shape = await silhouette(dragon, 128);
  const target = prepareTarget(shape, 128);
  const truth = inCells(
    target,
    layOut(dragon, shape).maps.map((map) => [...map.matrix, ...map.translation]),
  );
  const nudged = truth.map((row) => row.map((value, i) => value + [0.03, -0.02, 0, 0.02, 2, -1][i]));
  const look = { tolerance: 1, strictness: 15, spillSamples: 256, reachSamples: 512 };

  it('tell a true copy from one that has collapsed, and from one that hardly moves', () => {
    const merit = (row) => Math.log(reach(target, row, target.samples, look)) - 15 * spill(target, row, look);
    const collapsed = [0.01, 0, 0, 0.01, ...target.samples.subarray(0, 2)];
    expect(merit(truth[0])).toBeGreaterThan(Math.max(merit(collapsed), merit([0.9, 0, 0, 0.9, 0, 0])));
  });

  it('climb back to a true copy', () => {
    expectClose(
      climb(target, nudged[0], target.samples, look, 20).row.slice(0, 4),
      truth[0].slice(0, 4),
      1.4,
    );
  });

  it('polish an attractor back into place', () => {
    const polish = (steps) =>
      new Polisher(target, 2).polish(nudged, { tolerance: 3, detail: 0.5, steps, patience: 5 });
    expect(polish(1).score).toBeLessThan(0.85);
    expect(polish(20).score).toBeGreaterThan(0.98);
  });

  it('weigh overlapping copies by what each adds, and others by area', () => {
    const square = shapeBy(64, 64, () => true);
    const [left, right] = [0, 32].map((x) => [0.5, 0, 0, 0.95, x, 1.6]);
    expect(evenWeights(square, [left, right])).toBeUndefined();
    expectClose(evenWeights(square, [left, left, right]), [0.25, 0.25, 0.5], 1);
  });

  it('know a shape’s symmetries', async () => {
    const orders = (of) => symmetriesOf(of).map((powers) => powers.length);
    expect(orders(prepareTarget(await silhouette(preset('pentagon'), 128), 128))).toEqual([2, 5]);
    expect(orders(target)).toEqual([]);
  });
});
