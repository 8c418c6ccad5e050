import { describe, expect, test } from 'vitest';
import { LUMA_GAINS } from '../../../../../test/reference/blocks.js';
import { pick, seeded } from '../../../../../test/support/random.js';
import { beginPlane, globals, kernel, nodeOf, tableAt, writePlane, writeWeights } from '../harness.js';
import { randomWeights, texture } from '../inputs.js';
import { estimate } from '../twins/estimate.js';
import { lumaMaps } from '../twins/luma-maps.js';
import { nodesOf } from '../twins/nodes.js';
import { expectNear } from './expect.js';

const [W, H] = [104, 88];
/** Some dozens of operations on 32-bit floats lose about this share of their result. */
const ROUNDING = 1e-5;
const GAINS = LUMA_GAINS.flatMap((gain) => [gain, -gain]);

describe.for([
  ['waves', 'waves', 0, 0, 1e-4],
  ['noise', 'black and white', 64, 0, 3],
  ['black and white', 'noise', 0, 64, 5e-8],
  ['chessboard', 'black', 64, 64, 0.01],
])(
  'every node of %s over a luma of %s, in the root at (%i, %i),',
  ([name, lumaName, rootX, rootY, scale]) => {
    const random = seeded(1);
    const [target, luma] = [texture(name, random, W, H), texture(lumaName, random, W, H)];
    const weights = randomWeights(random, scale);
    const twin = estimate(target, weights);
    const nodes = nodesOf(rootX, rootY);
    const isInside = ({ x, y, a, b }) => x + 2 ** a <= W && y + 2 ** b <= H;

    function estimateRoot() {
      beginPlane(W, H);
      writePlane(globals.TARGET, target);
      writeWeights(weights);
      kernel.estimateRoot(rootX, rootY);
    }

    function expectTable(
      name,
      where,
      expected,
      tolerance = (node) => ROUNDING * (expected(node) + twin.weight(node)),
    ) {
      const table = tableAt(globals[name]);
      for (const node of nodes.filter(where))
        expectNear(table[nodeOf(node)], expected(node), tolerance(node), { name, node });
    }

    test('has its weight, its mean, its flat error and its cost', () => {
      estimateRoot();
      expectTable('WEIGHT', isInside, twin.weight);
      expectTable('MEAN', isInside, twin.mean, () => 0);
      expectTable('FLAT_ERROR', isInside, twin.flatError);
      expectTable('FLAT_COST', isInside, twin.flatCost, (node) => ROUNDING * twin.flatCost(node) + 0.001);
      const overhang = ({ x, y }) => (x >= W || y >= H ? 0 : globals.NEVER);
      expectTable(
        'FLAT_COST',
        (node) => !isInside(node),
        overhang,
        () => 0,
      );
    });

    test('has its best luma map, and the better of that and its other map', () => {
      estimateRoot();
      writePlane(globals.LUMA, luma);
      kernel.clearMaps();
      const savings = tableAt(globals.SAVINGS);
      const mappable = (node) => isInside(node) && node.a + node.b >= 3;
      for (const node of nodes.filter(mappable))
        kernel.offerMap(nodeOf(node), 0, pick(random, [-1e20, -1e20, random(-5, 50)]));
      kernel.measureLumaMaps(rootX, rootY);
      kernel.joinSavings();

      const { match, energy, removed, saving } = lumaMaps(luma, twin);
      const tolerance = (node) => ROUNDING * (twin.flatError(node) + energy(node) + 1);
      expectTable('MATCH', isInside, match, tolerance);
      expectTable('ENERGY', isInside, energy);
      expectTable(
        'BEST_SAVINGS',
        mappable,
        (node) => Math.max(saving(node), savings[nodeOf(node)]),
        tolerance,
      );
      expect(
        nodes.filter((node) => node.a + node.b < 3 && tableAt(globals.BEST_SAVINGS)[nodeOf(node)]),
      ).toEqual([]);

      // The encoder tries the contrast that it is given, and the next weaker one.
      for (const node of nodes.filter(mappable)) {
        const contrast = kernel.lumaContrast(nodeOf(node));
        const tried = [contrast, contrast - Math.sign(contrast) || contrast].map((c) => kernel.lumaMap(c));
        const actual = Math.max(...tried.map((map) => kernel.removedByLuma(nodeOf(node), map)));
        expectNear(actual, Math.max(...GAINS.map((gain) => removed(node, gain))), tolerance(node), node);
      }
    });
  },
);
