import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cloud } from '../src/attractor/cloud.js';
import { distanceOfClouds } from '../src/distance/nearest.js';
import { distanceBetween, polygonGame, preset } from '../src/index.js';
import { between, failure, maskOf, systemOf } from './support.js';

const [cantor, sierpinski] = ['cantor', 'sierpinski'].map(preset);
const dust = polygonGame([[0], [1]], { ratio: 0.1 });

describe('the Hausdorff distance', () => {
  it.each([
    ['Cantor’s set and the unit interval', cantor, polygonGame([[0], [1]]), 1 / 6],
    ['a set and itself', dust, dust, 0],
    ['a set and a point', systemOf([0.5, 0, 0, 0.5, 2, 2]), dust, Math.hypot(4, 4)],
    [
      'the plane and space',
      dust,
      polygonGame(
        [
          [0, 0, 2],
          [1, 0, 2],
        ],
        { ratio: 0.1 },
      ),
      2,
    ],
  ])('between %s', (_, first, second, wanted) => {
    const { distance, tolerance } = distanceBetween(first, second);
    expect(Math.abs(distance - wanted)).toBeLessThanOrEqual(tolerance);
    expect(tolerance).toBeLessThan(1e-3);
  });

  it('from a stage to the attractor is the radius of the next holes', async () => {
    const view = [0, 0, 1, 1];
    const stage = await maskOf(sierpinski, {
      method: 'hutchinson',
      start: 'triangle',
      depth: 1,
      view,
      size: 200,
    });
    const { distance, pixels } = distanceBetween(stage, sierpinski, view);
    expect(Math.abs(distance - 1 / 4 / Math.sqrt(12))).toBeLessThan(1 / 200);
    expect(pixels).toBeCloseTo(200 * distance, 9);
  });

  it('between shapes is in pixels, unless a view places them', () => {
    const dotAt = (index) => ({ width: 5, height: 5, mask: new Uint8Array(25).with(index, 1) });
    const views = [undefined, [0, 0, 10, 10]];
    expect(views.map((view) => distanceBetween(dotAt(0), dotAt(23), view).distance)).toEqual([5, 10]);
  });

  it('needs a bounded attractor', () => {
    const unbounded = systemOf([0, -1, 1, 0, 0, 0, 0.6], [0.4, 0, 0, 0.4, 0.6, 0, 0.4]);
    expect(() => distanceBetween(unbounded, cantor)).toThrow(failure('not-contractive'));
  });

  it('is found by the tree as by trying every pair', () => {
    const points = fc.array(fc.tuple(between(0, 1), between(0, 3), between(0, 0.2)), {
      minLength: 1,
      maxLength: 150,
      size: 'max',
    });
    const cloudOf = (list) => {
      const cloud = new Cloud(1e-6, [0, 0, 0]);
      for (const point of list) cloud.add(...point);
      return cloud;
    };
    const gap = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
    const furthest = (from, to) => Math.max(...from.map((p) => Math.min(...to.map((q) => gap(p, q)))));
    fc.assert(
      fc.property(points, points, (from, to) => {
        const wanted = Math.max(furthest(from, to), furthest(to, from));
        expect(distanceOfClouds(cloudOf(from), cloudOf(to))).toBeCloseTo(wanted, 12);
      }),
      { numRuns: 30 },
    );
  });
});
