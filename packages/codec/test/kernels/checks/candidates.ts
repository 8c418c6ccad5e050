import { expect, test } from 'vitest';
import { Grid } from '../../../../../test/reference/grid.js';
import { pick, seeded } from '../../../../../test/support/random.js';
import { globals, kernel, mapTable, nodeOf, tableAt } from '../harness.js';
import { bestCaseGain } from '../twins/candidates.js';
import { nodesOf } from '../twins/nodes.js';
import { setScene } from './scene.js';

test.for([
  [0, 0, 3],
  [64, 64, 3],
  [0, 0, 6],
])('maps are fitted to just the promising nodes at (%i, %i), from log area %i', ([rootX, rootY, least]) => {
  const random = seeded(rootX);
  // On a ramp every centred map fits.
  const picture = Grid.of(104, 88, (x, y) => 20 * (x + y) - 2000);
  setScene(picture, picture);
  kernel.clearMaps();
  const tables = ['FLAT_COST', 'FLAT_ERROR', 'BEST_COST', 'DETOUR'].map((name) => tableAt(globals[name]));
  const copy = kernel.copyMap(-1, 0);
  // The estimates count on a single sample's flat error staying 0.
  const nodes = nodesOf(rootX, rootY)
    .filter(({ a, b }) => a + b > 0)
    .map((node) => {
      const [flatError, best] = [random(1, 90), random(1, 100)];
      const flatCost = flatError + random(1, 9);
      // The fraction keeps every gain away from 0.
      const detour = pick(random, [1 / 1024, random(0, 40) + 1 / 1024, globals.NEVER]);
      for (const [k, value] of [flatCost, flatError, best, detour].entries()) tables[k][nodeOf(node)] = value;
      const copied = random(0, 3) === 0;
      if (copied) kernel.offerMap(nodeOf(node), copy, 0);
      const fits = node.a + node.b >= least && node.x + 2 ** node.a <= 104 && node.y + 2 ** node.b <= 88;
      return { node, promising: fits && !copied && bestCaseGain({ flatCost, flatError, best, detour }) >= 0 };
    });

  kernel.offerCentredMaps(rootX, rootY, least);
  const fitted = nodes.filter(({ node }) => kernel.kindOf(mapTable()[nodeOf(node)]) === globals.SHRINK);
  expect(fitted).toEqual(nodes.filter(({ promising }) => promising));
  expect(fitted.length).toBeGreaterThan(100);
});
