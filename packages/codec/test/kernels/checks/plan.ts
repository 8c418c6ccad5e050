import { describe, expect, test } from 'vitest';
import { pick, seeded } from '../../../../../test/support/random.js';
import { globals, kernel, nodeOf, tableAt, writePlane } from '../harness.js';
import { texture } from '../inputs.js';
import { estimate } from '../twins/estimate.js';
import { nodesOf } from '../twins/nodes.js';
import { plan } from '../twins/plan.js';
import { expectNear } from './expect.js';

const { NEVER } = globals;
/** A dozen additions of 32-bit floats lose about this share of their sum. */
const ROUNDING = 2e-6;

describe('the estimates', () => {
  test.for([
    ['waves', 0, 0, 300, 9000],
    ['noise', 64, 0, 1, 0.01],
    ['black and white', 0, 64, 16383, 3e7],
    ['waves', 64, 64, 40, 200],
  ])('measure every node of %s in the root at (%i, %i)', ([name, rootX, rootY, Q, lambda]) => {
    const target = texture(name, seeded(1), 104, 88);
    kernel.beginPlane(target.width, target.height, Q, false, true);
    kernel.setLambda(lambda);
    writePlane(globals.TARGET, target, 12345);
    kernel.prepareEstimates();
    kernel.estimateRoot(rootX, rootY);

    const [means, errors, costs] = [globals.MEAN, globals.FLAT_ERROR, globals.FLAT_COST].map(tableAt);
    for (const node of nodesOf(rootX, rootY)) {
      const { x, y, a, b } = node;
      const at = nodeOf(node);
      if (x >= target.width || y >= target.height) {
        expectNear(costs[at], 0, 0, node);
      } else if (x + 2 ** a > target.width || y + 2 ** b > target.height) {
        expectNear(costs[at], NEVER, 0, node);
      } else {
        const { mean, flatError, flatCost } = estimate(target, node, lambda);
        expectNear(means[at], mean, 0, node);
        expectNear(errors[at], flatError, ROUNDING * flatError, node);
        expectNear(costs[at], flatCost, ROUNDING * flatCost + 0.005, node);
      }
    }
  });
});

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
    for (const node of nodes) {
      flat[nodeOf(node)] = nextCost(random, 2 ** (node.a + node.b));
      savings[nodeOf(node)] = pick(random, [0, -1e20, random(-8, 2)]);
    }
    kernel.plan(globals.SAVINGS);
    kernel.measureDetours();

    const whole = (node) => flat[nodeOf(node)] - Math.max(savings[nodeOf(node)], 0);
    const { best, divided, detour } = plan(whole);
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
