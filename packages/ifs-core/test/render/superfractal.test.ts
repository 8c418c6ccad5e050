import { describe, expect, it } from 'vitest';
import { attractorOf } from '../../src/attractor/attractor.js';
import { affine, createSystem, hausdorffDistance, preset } from '../../src/index.js';
import { Random } from '../../src/random.js';
import { kernelPlotter } from '../../src/render/chaos/kernel.js';
import { canvasFor } from '../../src/render/common/canvas.js';
import { randomCodeTree } from '../../src/render/superfractal/v-variable.js';
import { maskOf, sameBytes } from '../support.js';

import { sierpinski, square } from './support.js';

describe('V-variable fractals', () => {
  const systems = [sierpinski, preset('sierpinski-third')];
  const options = { view: [0, 0, 1, 1], points: 50_000 };

  it('of one system are its attractor', async () => {
    const one = await maskOf({ systems: [sierpinski], variability: 3 }, options);
    expect(hausdorffDistance(one, await maskOf(sierpinski, options))).toBeLessThan(1.5);
  });

  it('forget the system that they start from', async () => {
    const moved = createSystem({ maps: [affine(0.5, 0, 0, 0.5, 9, 9)] });
    const tree = randomCodeTree(
      { systems: [sierpinski], variability: 2 },
      30,
      new Random(1),
      canvasFor([0, 0, 1, 1], { size: 8 }).toCells,
    );
    const { game, anchors } = attractorOf(moved);
    const plotter = kernelPlotter({ ...tree, game, anchors }, canvasFor([0, 0, 1, 1], { size: 8 }), false);
    plotter.plot(0, 1000, new Random(1));
    expect(plotter.finish().words.reduce((a, b) => a + b)).toBe(1000);
  });

  it.each([1, 2])('show at most %i shapes at one level', async (variability) => {
    // Each system fills three quarters of a square, so the parts lie on a grid and can be compared.
    const quarters = [0, 3].map((gap) => createSystem({ maps: square.maps.filter((_, i) => i !== gap) }));
    const counts = [];
    for (let seed = 1; seed <= 6; seed++) {
      const { mask } = await maskOf(
        { systems: quarters, variability },
        { ...options, size: 32, points: 10_000, seed },
      );
      const parts = Array.from({ length: 16 }, (_, part) =>
        mask.filter((_, i) => (i >> 8) * 4 + ((i >> 3) & 3) === part).join(''),
      );
      counts.push(new Set(parts.filter((part) => part.includes('1'))).size);
    }
    expect(Math.max(...counts)).toBe(variability);
  });

  it('are seeded, and a sheet holds different ones', async () => {
    const sheet = (seed) =>
      maskOf({ systems, variability: 2, samples: 2 }, { ...options, size: { width: 65, height: 32 }, seed });
    const [a, again, b] = [await sheet(1), await sheet(1), await sheet(2)];
    expect([again, b].map(({ mask }) => sameBytes(mask, a.mask))).toEqual([true, false]);
    const [left, right] = [0, 1].map((half) =>
      a.mask.filter((_, i) => Math.sign((i % 65) - 32) === 2 * half - 1),
    );
    expect(left).not.toEqual(right);
  });
});
