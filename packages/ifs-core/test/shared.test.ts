import { describe, expect, it } from 'vitest';
import { applyIsometry, findFixedPoint, orbit } from '../src/index.js';
import { mapConcurrently, transposes } from '../src/internal.js';

describe('isometries', () => {
  const size = { width: 3, height: 2 };
  const pixels = [0, 1, 2, 3, 4, 5].map((i) => [i % 3, Math.floor(i / 3)]);

  it('mirror first and exchange the axes last', () => {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((isometry) => applyIsometry(isometry, [0, 0], size).join());
    expect(corners).toEqual(['0,0', '2,0', '0,1', '2,1', '0,0', '0,2', '1,0', '1,2']);
  });

  it.each([0, 1, 2, 3, 4, 5, 6, 7])('number %i fills its rectangle once', (isometry) => {
    const whole = pixels.map(([x, y]) => String(transposes(isometry) ? [y, x] : [x, y]));
    expect(pixels.map((pixel) => String(applyIsometry(isometry, pixel, size))).sort()).toEqual(whole.sort());
  });
});

describe('fixed points', () => {
  const distance = (a, b) => Math.abs(a - b);

  it('an orbit starts one step on', () => {
    const [a, b, c] = orbit(1, (x) => 2 * x);
    expect([a, b, c]).toEqual([2, 4, 8]);
  });

  it('iteration ends at the first short step', () => {
    const found = findFixedPoint(0, (x) => x / 2 + 1, { distance, tolerance: 0.25, maxIterations: 99 });
    expect(found).toEqual({ value: 1.75, iterations: 3, converged: true });
  });

  it('iteration that does not settle says so', () => {
    const found = findFixedPoint(1, (x) => -x, { distance, tolerance: 0.1, maxIterations: 5 });
    expect(found).toEqual({ value: -1, iterations: 5, converged: false });
  });
});

describe('mapConcurrently', () => {
  it('keeps the order, holds to the number of threads and tells of progress', async () => {
    const progress = [];
    let [running, most] = [0, 0];
    const task = async (ms) => {
      most = Math.max(most, ++running);
      await new Promise((resolve) => setTimeout(resolve, ms));
      running--;
      return -ms;
    };
    const results = await mapConcurrently([9, 1, 5, 2], task, {
      threads: 2,
      onProgress: (done) => progress.push(done),
    });
    expect({ results, most, progress }).toEqual({
      results: [-9, -1, -5, -2],
      most: 2,
      progress: [0.25, 0.5, 0.75, 1],
    });
  });

  it.each([
    ['a failure', () => Promise.reject(new Error('stop'))],
    ['an abort', (controller) => controller.abort(new Error('stop'))],
  ])('starts nothing after %s', async (_, stop) => {
    const controller = new AbortController();
    const started = [];
    const task = (item) => started.push(item) === 2 && stop(controller);
    await expect(mapConcurrently([1, 2, 3], task, { signal: controller.signal })).rejects.toThrow('stop');
    expect(started).toEqual([1, 2]);
  });
});
