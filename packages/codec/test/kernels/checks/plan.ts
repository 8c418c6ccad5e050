import { describe, expect, test } from 'vitest';
import { pick, seeded } from '../../../../../test/support/random.js';
import { globals, kernel, nodeOf, tableAt } from '../harness.js';
import { nodesOf } from '../twins/nodes.js';
import { plan } from '../twins/plan.js';
import { expectNear } from './expect.js';

const { NEVER } = globals;
/** A dozen additions of 32-bit floats lose about this share of their sum. */
const ROUNDING = 2e-6;

describe('the plan', () => {
  const nodes = nodesOf(0, 0);

  test.for([
    ['in proportion to area', (random, area) => (area * random(500, 1500)) / 1000 + 2],
    ['that favour single samples', (random, area) => area * area * random(1, 9)],
    [
      'with free and forbidden nodes',
      (random, area) => pick(random, [0, 3 * area, 4 * area, area > 1 ? NEVER : 1]),
    ],
  ])('finds the best trees and the detours, for costs %s', ([, nextCost]) => {
    const random = seeded(1);
    const [flat, savings] = [globals.FLAT_COST, globals.SAVINGS].map(tableAt);
    kernel.clearMaps();
    for (const node of nodes) {
      flat[nodeOf(node)] = nextCost(random, 2 ** (node.a + node.b));
      kernel.offerMap(nodeOf(node), 0, pick(random, [0, -1e20, random(-8, 2)]));
    }
    const splitBits = random(4, 16) / 4;
    kernel.plan(globals.SAVINGS, splitBits);
    kernel.measureDetours();

    const whole = (node) => flat[nodeOf(node)] - Math.max(savings[nodeOf(node)], 0);
    const { best, divided, detour } = plan(whole, splitBits);
    const scale = Math.max(...nodes.map((node) => Math.abs(best(node))));
    const twins = {
      WHOLE_COST: whole,
      ACROSS_X_COST: (node) => divided(node, -1),
      ACROSS_Y_COST: (node) => divided(node, 1),
      BEST_COST: best,
      DETOUR: detour,
    };
    for (const [name, twin] of Object.entries(twins)) {
      const table = tableAt(globals[name]);
      for (const node of nodes) {
        const expected = Math.min(twin(node), NEVER);
        const tolerance = ROUNDING * (name === 'DETOUR' ? scale : Math.abs(expected) + 10);
        expectNear(table[nodeOf(node)], expected, tolerance, { name, node });
      }
    }
    expect(tableAt(globals.DETOUR)[globals.ROOT_NODE]).toBe(0);
  });
});
