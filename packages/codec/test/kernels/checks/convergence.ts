import { describe, expect, test } from 'vitest';
import { Grid } from '../../../../../test/reference/grid.js';
import { seeded } from '../../../../../test/support/random.js';
import { PlaneEncoder } from '../../../src/adaptive/encoder/plane-encoder.js';
import { settle } from '../../../src/adaptive/encoder/settle.js';
import { FORMAT_2 } from '../../../src/adaptive/trained.js';
import { adaptiveLayout } from '../../../src/container/version-2.js';
import { blankPlane } from '../../../src/planes.js';
import { runToEnd } from '../../../src/work.js';
import { beginPlane, globals, kernel, readBlocks, writeBlocks, writePlane } from '../harness.js';
import { randomBlocks, texture } from '../inputs.js';
import { largestChange, meanSquareChange, weaken } from '../twins/convergence.js';

/** The borders differ too, which no measure may notice. */
function move(from, to) {
  beginPlane(from.width, from.height);
  writePlane(globals.PICTURE, from, -9999);
  kernel.keepPicture();
  writePlane(globals.PICTURE, to, 9999);
}

describe('the measures of convergence', () => {
  function expectMeasures(from, to) {
    move(from, to);
    expect(kernel.largestChange()).toBe(largestChange(to, from));
    expect(kernel.meanSquareChange()).toBe(meanSquareChange(to, from));
  }

  test.for([
    [8, 8],
    [512, 16],
    [24, 512],
  ])('agree on small, large and the largest changes in a tile of %i×%i', ([width, height]) => {
    const random = seeded(width);
    const make = (name) => texture(name, random, width, height);
    const white = Grid.of(width, height, () => 2047);
    expectMeasures(make('waves'), make('waves'));
    expectMeasures(make('noise'), make('black and white'));
    expectMeasures(make('black'), white);
    expectMeasures(white, make('black'));
    expectMeasures(white, white);
  });

  test('notice one sample, wherever it is', () => {
    const still = Grid.of(16, 8, () => 0);
    for (let at = 0; at < 128; at++) {
      const moved = Grid.of(16, 8, (x, y) => (16 * y + x === at ? at - 64 : 0));
      expectMeasures(still, moved);
    }
  });
});

describe('weakening', () => {
  test.for([0, 8, 9])('takes a quarter off each map that has moved by more than %i', (tolerance) => {
    const random = seeded(tolerance);
    const kept = texture('waves', random, 136, 72);
    const picture = Grid.of(136, 72, (x, y) => kept.at(x, y) + (random(0, 15) ? 0 : random(-10, 10)));
    move(kept, picture);
    let blocks = randomBlocks(random, 136, 72, ['shrink', 'shrink', 'luma', 'copy']);
    writeBlocks(blocks);
    for (const someChange of [true, true, true, false]) {
      const weakened = blocks.map((block) => weaken(block, picture, kept, tolerance));
      const count = weakened.filter((block, index) => block !== blocks[index]).length;
      expect(count > 0).toBe(someChange);
      expect(kernel.weakenUnsettled(tolerance)).toBe(count);
      expect(readBlocks()).toEqual(weakened);
      blocks = weakened;
    }
  });
});

test('settling weakens a map that would remember its start, and no other', () => {
  const tile = { width: 8, height: 8 };
  const spec = { format: FORMAT_2, layout: adaptiveLayout(1, 'psnr', false), tile, index: 0, quantiser: 300 };
  const settled = (gain) => {
    const plane = new PlaneEncoder(kernel, spec, blankPlane(tile), { maps: true, centred: true });
    const map = { kind: 'shrink', gain, isometry: 0, dx: 0, dy: 0 };
    writeBlocks([{ x: 0, y: 0, a: 3, b: 3, mean: 0, map }]);
    runToEnd(settle(plane));
    return readBlocks()[0].map.gain;
  };
  expect(settled(16)).toBe(16);
  // No file holds a contrast of 7/4, but it stands in for any operator that amplifies.
  const weakened = settled(56);
  expect(weakened).toBeLessThan(56);
  expect(settled(weakened)).toBe(weakened);
});
