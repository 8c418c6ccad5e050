import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  collage,
  createSystem,
  fit,
  fromParts,
  hausdorffDistance,
  preset,
  runJob,
  shapeOf,
} from '../src/index.js';
import { between, failure, randomSystems, silhouette } from './support.js';

const shapeBy = (width, height, has) => ({
  width,
  height,
  mask: Uint8Array.from({ length: width * height }, (_, i) =>
    has(i % width, Math.floor(i / width)) ? 1 : 0,
  ),
});
const disc = shapeBy(24, 20, (x, y) => Math.hypot(x - 12, y - 9) < 7);

describe('a silhouette', () => {
  const picture = (ink, paper, { width, height, mask } = disc) => ({
    width,
    height,
    channels: ink.length,
    data: Uint8Array.from([...mask].flatMap((on) => (on ? ink : paper))),
  });

  it.each([
    ['dark on light', [20], [240]],
    ['light on dark', [255], [0]],
    ['red on a green as bright', [200, 0, 0], [0, 102, 0]],
    ['black on transparent black', [0, 0, 0, 255], [0, 0, 0, 0]],
    ['white on transparent white', [255, 255], [255, 0]],
    ['dark on light, with an opaque alpha', [0, 255], [255, 255]],
  ])('is read from %s', (_, ink, paper) => expect(shapeOf(picture(ink, paper))).toEqual(disc));

  it('is read from a cut-out that fills its border', () => {
    const frame = { ...disc, mask: disc.mask.map((on) => 1 - on) };
    expect(shapeOf(picture([0, 255], [0, 0], frame))).toEqual(frame);
  });

  it.each([
    [[255], [255]],
    [[250], [255]],
    [
      [0, 0],
      [255, 0],
    ],
  ])('is missing from %j on %j', (ink, paper) => {
    expect(() => shapeOf(picture(ink, paper))).toThrow(failure('empty', /blank/));
  });
});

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

describe('the fit', () => {
  /** Stops the search after some jobs, as Ctrl-C would. */
  function stoppedAfter(count, more = {}) {
    const controller = new AbortController();
    const run = (job) => {
      if (job.stream === count - 1) controller.abort();
      return runJob(structuredClone(job));
    };
    return { maps: 3, run, signal: controller.signal, ...more };
  }

  it('recovers the dragon from its picture, the same on any threads, and keeps it when stopped', async () => {
    const shape = await silhouette(preset('dragon'), 128);
    const found = await fit(shape, stoppedAfter(3, { maps: 2 }));
    expect(found.iou).toBeGreaterThan(0.9);
    expect(found.system.maps).toHaveLength(2);
    expect(await fit(shape, stoppedAfter(3, { maps: 2, threads: 3 }))).toEqual(found);
  });

  it('gives its maps in the view that it is told', async () => {
    const view = [100, 100, 100.5, 100.5];
    const { system: found } = await fit(disc, stoppedAfter(1, { view }));
    expect(collage(found, disc, view).iou).toBeGreaterThan(0.8);
  });

  it('copes with one pixel, and refuses none', async () => {
    expect(
      (
        await fit(
          shapeBy(9, 9, (x, y) => x === 2 && y === 3),
          stoppedAfter(1),
        )
      ).attractorDistance,
    ).toBeLessThan(3);
    await expect(fit(shapeBy(9, 9, () => false))).rejects.toEqual(failure('empty'));
  });
});
