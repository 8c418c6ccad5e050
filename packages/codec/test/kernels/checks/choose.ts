import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../../test/support/random.js';
import {
  beginPlane,
  globals,
  kernel,
  readBlocks,
  writeDomains,
  writePlane,
  writeWeights,
} from '../harness.js';
import { randomCells, randomWeights, TEXTURE_NAMES, texture } from '../inputs.js';
import { distortion } from '../twins/cost.js';
import { sum } from '../twins/nodes.js';
import { expectNear } from './expect.js';

const THRESHOLDS = [
  [0, 0],
  [1.5, 25],
  [4, 120],
];
const DIFFUSION_GAIN = 0.68;
const SPLIT_BITS = 1.3;

/** A plane of one root, with its estimates made and its maps found. Returns the table of savings to plan with. */
function setRoot(name, Q, { maps = true, channel = 0 } = {}) {
  const random = seeded(Q);
  const [picture, luma] = [texture(name, random, 64, 64), texture('waves', random, 64, 64)];
  for (const plane of ['LUMA', 'LUMA_GUIDE']) writePlane(globals[plane], luma);
  beginPlane(64, 64, { Q, channel, iterations: Number(maps) }, randomCells(random, 4, 4));
  writePlane(globals.TARGET, picture);
  writeDomains(picture);
  writeWeights(randomWeights(random, 1 / Q ** 2));
  kernel.setDiffusionGain(DIFFUSION_GAIN);
  kernel.clearMaps();
  kernel.estimateRoot(0, 0);
  if (!maps) return globals.SAVINGS;
  kernel.plan(globals.SAVINGS, SPLIT_BITS);
  kernel.measureDetours();
  kernel.offerCentredMaps(0, 0, 3);
  if (channel === 0) return globals.SAVINGS;
  kernel.measureLumaMaps(0, 0);
  kernel.joinSavings();
  return globals.BEST_SAVINGS;
}

/** Bits are counted and not written, so that the model stays as it was while the symbols were chosen. */
function begin(savings, thresholds) {
  kernel.beginWriting();
  kernel.setMode(globals['Mode.Count']);
  kernel.beginChoosing(...thresholds);
  kernel.plan(savings, SPLIT_BITS);
}

function choose(savings, thresholds) {
  begin(savings, thresholds);
  kernel.chooseRoot(0, 0);
  kernel.codeRoot(0, 0);
  const [bits, blocks] = [kernel.takeBits(), readBlocks()];
  return { blocks, cost: bits + distortion(blocks, DIFFUSION_GAIN) };
}

/** `chooseRoot` keeps its cost to itself, so its search is made again from the same start. */
function believedCost(savings, thresholds) {
  begin(savings, thresholds);
  return kernel.chooseNode(0, 0, 6, 6, 0, globals.NO_SIBLING, globals.NEVER);
}

describe('choosing a root', () => {
  const PLANES = [{ maps: false }, { channel: 0 }, { channel: 1 }];

  test.for(TEXTURE_NAMES.flatMap((name) => PLANES.map((plane) => [name, plane])))(
    'believes in the bits and the error of what it writes, on %s with %j',
    ([name, plane]) => {
      for (const Q of [2, 100, 16383]) {
        const savings = setRoot(name, Q, plane);
        for (const thresholds of Q === 100 ? THRESHOLDS : THRESHOLDS.slice(1, 2)) {
          const { blocks, cost } = choose(savings, thresholds);
          expect(sum(blocks.map(({ a, b }) => 2 ** (a + b)))).toBe(64 * 64);
          expectNear(believedCost(savings, thresholds), cost, 2e-4 * Math.abs(cost) + 0.05, {
            Q,
            thresholds,
          });
        }
      }
    },
  );

  test.for([
    ['shrink', 0],
    ['luma', 1],
  ])('takes %s maps where they pay', ([kind, channel]) => {
    const { blocks } = choose(setRoot('waves', 200, { channel }), THRESHOLDS[1]);
    expect(blocks.some(({ map }) => map?.kind === kind)).toBe(true);
  });

  // Each choice is greedy and changes the costs of later ones, so a single root can be unlucky.
  test('is cheaper with trials than by the plan alone, over a few roots', () => {
    const costs = [30, 60, 100, 200].map((Q) => {
      const savings = setRoot('waves', Q);
      return THRESHOLDS.map((thresholds) => choose(savings, thresholds).cost);
    });
    const [none, ...others] = THRESHOLDS.map((_, index) => sum(costs.map((row) => row[index])));
    expect(Math.max(...others)).toBeLessThan(none);
  });
});
