import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collage, createSystem, fromParts, hausdorffDistance, preset } from '../src/index.js';
import { collagePreview } from '../src/internal.js';
import { disc, shapeBy } from './drawn.js';
import { between, randomSystems, silhouette } from './support.js';

it('the Hausdorff distance is that of its definition', () => {
  const points = fc.array(fc.tuple(fc.nat(16), fc.nat(11)), { minLength: 1, maxLength: 30 });
  const asShape = (set) => shapeBy(17, 12, (x, y) => set.some(([u, v]) => u === x && v === y));
  const directed = (a, b) =>
    Math.max(...a.map(([x, y]) => Math.min(...b.map(([u, v]) => Math.hypot(x - u, y - v)))));
  fc.assert(
    fc.property(points, points, (a, b) => {
      expect(hausdorffDistance(asShape(a), asShape(b))).toBeCloseTo(
        Math.max(directed(a, b), directed(b, a)),
        9,
      );
    }),
    { numRuns: 200 },
  );
});

describe('the Collage theorem', () => {
  it('bounds the distance from any shape to a random attractor', () => {
    fc.assert(
      fc.property(randomSystems, between(-1, 1), between(1, 4), (system, x, side) => {
        const { collageBound, attractorDistance } = collage(system, disc, [x, 0, x + side, side]);
        expect(attractorDistance).toBeLessThanOrEqual(collageBound);
      }),
      { numRuns: 25 },
    );
  });

  it('bounds it for a nearby attractor, where there is little slack', () =>
    fc.assert(
      fc.asyncProperty(randomSystems, between(0, 0.2), async (system, nudge) => {
        const nearby = createSystem({
          maps: system.maps.with(0, { ...system.maps[0], translation: [nudge, 0] }),
        });
        const { collageBound, attractorDistance } = collage(nearby, await silhouette(system, 48));
        expect(attractorDistance).toBeLessThanOrEqual(collageBound);
      }),
      { numRuns: 15 },
    ));

  it('is sharp for one map and one point', () => {
    const system = createSystem({ maps: [fromParts({ scale: 0.5, translation: [0.25, 0.25] })] });
    const found = collage(
      system,
      shapeBy(64, 64, (x, y) => x === 40 && y === 63),
      [0, 0, 64, 64],
    );
    expect(found).toMatchObject({
      collageDistance: 20 + Math.SQRT1_2,
      collageBound: 40 + Math.SQRT2,
      attractorDistance: 40,
      iou: 0,
    });
  });

  it('finds a picture’s place by itself', async () => {
    const found = collage(preset('fern'), await silhouette(preset('fern'), 128));
    expect(found.attractorDistance).toBeLessThanOrEqual(2);
    expect(found.iou).toBeGreaterThan(0.95);
  });
});

describe('the preview', () => {
  /** How many pixels of each colour but white each third of it has, the most first. */
  function panels({ width, data }) {
    const counts = [0, 1, 2].map(() => new Map());
    for (let i = 0; i < data.length / 3; i++) {
      const [panel, colour] = [
        counts[Math.floor((3 * (i % width)) / width)],
        data.subarray(3 * i, 3 * i + 3).join(),
      ];
      if (colour !== '255,255,255') panel.set(colour, (panel.get(colour) ?? 0) + 1);
    }
    return counts.map((panel) => [...panel.values()].sort((a, b) => b - a));
  }

  it('shows the shape, its images and the attractor, with what they leave bare', () => {
    const square = shapeBy(243, 243, () => true);
    const corners = createSystem({
      maps: [0, 2 / 3].map((at) => fromParts({ scale: 1 / 3, translation: [at, at] })),
    });
    const [shape, images, attractor] = panels(collagePreview(corners, square, [0, 0, 1, 1]));
    expect(shape).toEqual([243 ** 2]);
    expect(images).toEqual([7 * 81 ** 2, 81 ** 2, 81 ** 2]);
    // Each half of the Cantor set has 16 pixels, and may graze their neighbours.
    expect(attractor.slice(1).map((count) => count >= 16 && count <= 48)).toEqual([true, true]);
  });
});
