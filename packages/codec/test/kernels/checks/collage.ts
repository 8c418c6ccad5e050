import { describe, expect, test } from 'vitest';
import { Grid } from '../../../../../test/reference/grid.js';
import { seeded } from '../../../../../test/support/random.js';
import { globals, kernel, packMap, unpackMap } from '../harness.js';
import { MAPPED_SHAPES, place, randomShrink, TEXTURE_NAMES, texture } from '../inputs.js';
import { errorRemoved, GAINS, saving } from '../twins/collage.js';
import { expectNear } from './expect.js';
import { setScene } from './scene.js';

const LAMBDA = 2000;

function tryMaps({ x, y, a, b }, domains) {
  kernel.takeRange(x, y, a, b);
  kernel.forgetMaps();
  for (const domain of domains) kernel.tryMap(packMap({ kind: 'shrink', ...domain, gain: 0 }));
  return { map: unpackMap(globals.bestMap), saved: globals.bestSaving };
}

/** The kernel sums in 32-bit floats, and adds 1 to a domain's energy so that it can divide by it. */
const toleranceFor = ({ a, b }) => (1e-6 * 2 ** (a + b) * 2048 ** 2 + 2) / LAMBDA;

describe('the collage', () => {
  test.for(TEXTURE_NAMES)('gives a domain its best contrast and its true saving, on %s', (name) => {
    const random = seeded(1);
    const picture = texture(name, random, 128, 72);
    const scene = setScene(picture, picture, LAMBDA);
    for (const shape of [...MAPPED_SHAPES, ...MAPPED_SHAPES, ...MAPPED_SHAPES]) {
      const [block, domain] = [place(random, shape, picture), randomShrink(random)];
      const { map, saved } = tryMaps(block, [domain]);
      expect(map).toEqual({ ...domain, gain: map.gain });
      const removed = GAINS.map((gain) => errorRemoved(scene, block, { ...domain, gain }));
      expectNear(removed[GAINS.indexOf(map.gain)], Math.max(...removed), toleranceFor(block), {
        block,
        map,
      });
      expectNear(saved, saving(scene, block, map), toleranceFor(block), { block, map });
    }
  });

  test('takes back what a map borrows from its own range block, and leaves the domains as they were', () => {
    // A cone looks the same at every scale, so a centred map pays wherever it is tried.
    const picture = Grid.of(128, 128, (x, y) => Math.round(24 * Math.hypot(x - 40, y - 50)) - 1500);
    const scene = setScene(picture, picture, 1);
    for (const shape of MAPPED_SHAPES.filter(({ a, b }) => a > 0 && b > 0)) {
      const block = { x: 64 - 2 ** shape.a, y: 64, ...shape };
      const first = tryMaps(block, [{ isometry: 0, dx: 0, dy: 0 }]);
      const expected = saving(scene, block, first.map);
      expectNear(first.saved, expected, 1e-5 * Math.abs(expected) + 0.01, block);
      expect(tryMaps(block, [first.map])).toEqual(first);
    }

    const block = { x: 32, y: 48, a: 4, b: 4 };
    const { map, saved } = tryMaps(block, [{ isometry: 0, dx: 0, dy: 0 }]);
    expect(Math.abs(errorRemoved(scene, block, map) - saved)).toBeGreaterThan(1000);
  });

  test('keeps the best of the maps that do not overlap their block', () => {
    const random = seeded(2);
    const picture = texture('waves', random, 128, 128);
    setScene(picture, picture, LAMBDA);
    for (const shape of MAPPED_SHAPES.filter(({ a, b }) => a < 5 && b < 5)) {
      const block = place(random, shape, picture);
      const domains = [-31, -20, 16, 25].map((dx) => ({ ...randomShrink(random), dx }));
      const savings = domains.map((domain) => tryMaps(block, [domain]).saved);
      expect(tryMaps(block, domains).saved).toBe(Math.max(...savings));
    }
  });
});
