import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../../test/support/random.js';
import { globals, kernel, MODE, readBlocks } from '../harness.js';
import { TEXTURE_NAMES, texture } from '../inputs.js';
import { sum } from '../twins/nodes.js';
import { distortion } from '../twins/price.js';
import { expectNear } from './expect.js';
import { setScene } from './scene.js';

const CARES = [
  [0, 0],
  [2, 4],
  [5, 9],
];

/** A plane of one root, with its estimates made and its maps found. */
function setRoot(name, Q, maps) {
  const picture = texture(name, seeded(Q), 64, 64);
  const scene = setScene(picture, picture, (Q * Q) / 8, { Q, maps });
  kernel.prepareEstimates();
  kernel.recallRoot(0, true);
  kernel.estimateRoot(0, 0);
  if (maps) {
    kernel.plan(globals.SAVINGS);
    kernel.measureDetours();
    kernel.setSearch(4, 255, 3);
    kernel.refreshMaps(0, 0);
  }
  return scene;
}

/** Bits are counted and not written, so that the model stays as it was while the symbols were chosen. */
function choose(scene, care) {
  kernel.setCare(...care);
  kernel.rewind();
  kernel.plan(globals.SAVINGS);
  kernel.chooseRoot(0, 0);
  kernel.setMode(MODE.count);
  kernel.codeRoot(0, 0);
  const [bits, blocks] = [kernel.takeBits(), readBlocks()];
  return { blocks, cost: bits + sum(blocks.map((block) => distortion(scene, block))) };
}

/** `chooseRoot` keeps its cost to itself, so its search is made again from the same start. */
function believedCost() {
  kernel.rewind();
  kernel.plan(globals.SAVINGS);
  return kernel.chooseNode(0, 0, 6, 6, 0, globals.NO_SIBLING, globals.NEVER);
}

describe('choosing a root', () => {
  test.for(TEXTURE_NAMES.flatMap((name) => [false, true].map((maps) => [name, maps])))(
    'believes in the bits and the error of what it writes, on %s (maps: %s)',
    ([name, maps]) => {
      for (const Q of [maps ? 40 : 1, 400, 16383]) {
        const scene = setRoot(name, Q, maps);
        for (const care of Q === 400 ? CARES : CARES.slice(1, 2)) {
          const { blocks, cost } = choose(scene, care);
          expect(sum(blocks.map(({ a, b }) => 2 ** (a + b)))).toBe(64 * 64);
          expectNear(believedCost(), cost, 2e-4 * Math.abs(cost) + 0.05, { Q, care });
        }
      }
    },
  );

  test('takes maps where they pay', () => {
    const flat = choose(setRoot('waves', 800, false), CARES[1]);
    const mapped = choose(setRoot('waves', 800, true), CARES[1]);
    expect(mapped.blocks.some(({ map }) => map)).toBe(true);
    expect(mapped.cost).toBeLessThan(flat.cost);
  });

  // Each choice is greedy and changes the prices of later ones, so a single root can be unlucky.
  test('is cheaper with more care, over a few roots', () => {
    const costs = [100, 200, 400, 800].map((Q) => {
      const scene = setRoot('waves', Q, true);
      return CARES.map((care) => choose(scene, care).cost);
    });
    const [none, some, much] = CARES.map((_, index) => sum(costs.map((row) => row[index])));
    expect(some).toBeLessThan(none);
    expect(much).toBeLessThan(some);
  });
});
