import { expect, test } from 'vitest';
import { pick, seeded } from '../../../../../test/support/random.js';
import { globals, kernel, mapTable, nodeOf, packMap, tableAt } from '../harness.js';
import { randomShrink, texture } from '../inputs.js';
import { promise } from '../twins/candidates.js';
import { nodesOf } from '../twins/nodes.js';
import { setScene } from './scene.js';

test.for([
  [0, 0, 0],
  [64, 64, 3],
  [0, 0, 6],
])('maps are sought for just the promising nodes at (%i, %i), from log area %i', ([rootX, rootY, least]) => {
  const random = seeded(rootX);
  const picture = texture('waves', random, 104, 88);
  setScene(picture, picture, 1);
  kernel.setSearch(0, 1, least);
  kernel.recallRoot(0, true);
  const tables = ['FLAT_COST', 'FLAT_ERROR', 'BEST_COST', 'DETOUR', 'SAVINGS'].map((name) =>
    tableAt(globals[name]),
  );
  // The estimates count on a single sample's flat error staying 0.
  const nodes = nodesOf(rootX, rootY)
    .filter(({ a, b }) => a + b > 0)
    .map((node) => {
      // No search gives a saving that ends so, and no promise is near 0.
      const [flatError, best, saving] = [random(1, 90), random(1, 100), random(-5, 60) + 1 / 256];
      const [flatCost, detour] = [
        flatError + random(1, 9),
        pick(random, [1 / 1024, random(0, 40) + 1 / 1024, globals.NEVER]),
      ];
      for (const [k, value] of [flatCost, flatError, best, detour, saving].entries())
        tables[k][nodeOf(node)] = value;
      const known = random(0, 1) === 1;
      if (known) mapTable()[nodeOf(node)] = packMap(randomShrink(random));
      const fits =
        node.a + node.b >= Math.max(least, 3) && node.x + 2 ** node.a <= 104 && node.y + 2 ** node.b <= 88;
      const prospects = { flatCost, flatError, best, detour, saving: known ? saving : undefined };
      return { node, saving, promising: fits && promise(prospects) >= 0 };
    });

  kernel.refreshMaps(rootX, rootY);
  const sought = nodes.filter(({ node, saving }) => tables[4][nodeOf(node)] !== saving);
  expect(sought).toEqual(nodes.filter(({ promising }) => promising));
  expect(sought.length).toBeGreaterThan(100);
});
