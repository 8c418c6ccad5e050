import { describe, expect, test } from 'vitest';
import { Grid } from '../../../../../test/reference/grid.js';
import { seeded } from '../../../../../test/support/random.js';
import { globals, kernel, mapTable, nodeOf, tableAt, unpackMap } from '../harness.js';
import { MAPPED_SHAPES, place, TEXTURE_NAMES, texture } from '../inputs.js';
import { CENTRED_MAPS, energyOf, errorRemoved, saving } from '../twins/collage.js';
import { expectNear } from './expect.js';
import { setScene } from './scene.js';

function fit({ target, lambda }, block) {
  const node = nodeOf(block);
  kernel.clearMaps();
  tableAt(globals.FLAT_ERROR)[node] = (energyOf(target, block) + 1) / lambda;
  kernel.fitCentredMap(node, block.x, block.y, block.a, block.b);
  return { map: unpackMap(mapTable()[node]), saved: tableAt(globals.SAVINGS)[node] };
}

describe('the collage', () => {
  test.for(TEXTURE_NAMES)('gives a centred map its best contrast and its true saving, on %s', (name) => {
    const random = seeded(1);
    const picture = texture(name, random, 128, 72);
    const scene = { ...setScene(picture, picture), lambda: 2000 };
    for (const shape of [...MAPPED_SHAPES, ...MAPPED_SHAPES]) {
      const block = place(random, shape, picture);
      // The kernel sums in 32-bit floats, and adds 1 to a domain's energy so that it can divide by it.
      const tolerance = (1e-6 * 2 ** (shape.a + shape.b) * 2048 ** 2 + 2) / scene.lambda;
      const { map, saved } = fit(scene, block);
      const most = Math.max(...CENTRED_MAPS.map((one) => errorRemoved(scene, block, one)));
      if (!map) {
        expect(most).toBeLessThan(tolerance);
        continue;
      }
      expect(CENTRED_MAPS).toContainEqual(map);
      expectNear(errorRemoved(scene, block, map), most, tolerance, { block, map });
      expectNear(saved, saving(scene, block, map), tolerance, { block, map });
    }
  });

  test('does not count on the detail under its own range block, and leaves the domains as they were', () => {
    // A cone looks the same at every scale, so a centred map pays wherever it is tried.
    const picture = Grid.of(128, 128, (x, y) => Math.round(24 * Math.hypot(x - 40, y - 50)) - 1500);
    const scene = { ...setScene(picture, picture), lambda: 1 };
    for (const shape of MAPPED_SHAPES.filter(({ a, b }) => a > 0 && b > 0)) {
      const block = { x: 64 - 2 ** shape.a, y: 64, ...shape };
      const first = fit(scene, block);
      const expected = saving(scene, block, first.map);
      expectNear(first.saved, expected, 1e-5 * Math.abs(expected) + 0.01, block);
      expect(fit(scene, block)).toEqual(first);
    }

    const block = { x: 32, y: 48, a: 4, b: 4 };
    const { map, saved } = fit(scene, block);
    expect(Math.abs(errorRemoved(scene, block, map) - saved)).toBeGreaterThan(1000);
  });
});
