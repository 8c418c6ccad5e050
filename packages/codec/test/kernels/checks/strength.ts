import { describe, expect, test } from 'vitest';
import { toSample } from '../../../../../test/reference/arithmetic.js';
import { filter, grains } from '../../../../../test/reference/filter.js';
import { seeded } from '../../../../../test/support/random.js';
import { globals, kernel, readPlane, writeBlocks, writePlane } from '../harness.js';
import { gridOf, randomBlocks, texture } from '../inputs.js';
import { anticipate, filterStrength } from '../twins/strength.js';
import { expectGrid } from './expect.js';

describe.for([
  ['waves', 300],
  ['noise', 2000],
  ['black and white', 16383],
])('the encoder, with the filter on %s at Q = %i,', ([name, Q]) => {
  const [W, H] = [48, 24];

  /** The original lies `share` of the filter's correction from the picture, give or take some noise. */
  function setPictures(share) {
    const random = seeded(1);
    const [picture, blocks] = [texture(name, random, W, H), randomBlocks(random, W, H)];
    const tile = { x: 0, y: 0, W, H, Q, strength: globals.FULL_STRENGTH };
    const filtered = gridOf(W, H, filter(picture, grains(blocks, tile), tile));
    const original = gridOf(W, H, (x, y) =>
      toSample(Math.round(picture.at(x, y) + share * (filtered.at(x, y) - picture.at(x, y))) + random(-3, 3)),
    );
    kernel.beginPlane(W, H, Q, false, true);
    writeBlocks(blocks);
    writePlane(globals.PICTURE, picture, 9999);
    writePlane(globals.ORIGINAL, original);
    return { original, picture, filtered };
  }

  test('picks the strength that leaves the least error', () => {
    const strengths = [-1, 0.2, 0.45, 0.7, 1, 3].map((share) => {
      const expected = filterStrength(setPictures(share));
      expect(kernel.filterStrength()).toBe(expected);
      return expected;
    });
    expect(new Set(strengths).size).toBeGreaterThan(3);
  });

  test('aims short of the original by a share of the correction', () => {
    const pictures = setPictures(0.5);
    kernel.anticipateFilter();
    // Half a unit for rounding, and a quarter for holding the share in 15 bits.
    expectGrid(readPlane(globals.TARGET), (x, y) => anticipate(pictures, x, y), 0.75);
  });
});
