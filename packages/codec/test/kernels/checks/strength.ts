import { describe, expect, test } from 'vitest';
import { toSample } from '../../../../../test/reference/arithmetic.js';
import { filter, quantiserMap } from '../../../../../test/reference/filter.js';
import { Grid } from '../../../../../test/reference/grid.js';
import { seeded } from '../../../../../test/support/random.js';
import { beginPlane, globals, kernel, readPlane, writeBlocks, writePlane } from '../harness.js';
import { randomBlocks, texture } from '../inputs.js';
import { anticipate, filterStrength } from '../twins/strength.js';
import { expectGrid } from './expect.js';

describe.for([
  ['waves', 300, 0],
  ['noise', 2000, 1],
  ['black and white', 16383, 0],
])('the encoder, with the filter on %s at Q = %i in plane %i,', ([name, Q, channel]) => {
  const [W, H] = [48, 24];
  const random = seeded(1);
  const [picture, luma] = [texture(name, random, W, H), texture('waves', random, W, H)];
  const blocks = randomBlocks(random, W, H).map((block) => ({ ...block, q: Q }));
  const facts = { Q, channel, copies: true, strength: globals.FULL_STRENGTH };
  const plane = { version: 2, chroma: channel > 0, x: 0, y: 0, W, H, ...facts };
  const seen = [picture, quantiserMap(blocks, plane), ...(channel ? [luma] : [])];
  const filtered = Grid.of(W, H, filter(seen, plane));

  /** The original lies `share` of the filter's correction from the picture, give or take some noise. */
  function setPictures(share) {
    const original = Grid.of(W, H, (x, y) =>
      toSample(Math.round(picture.at(x, y) + share * (filtered.at(x, y) - picture.at(x, y))) + random(-3, 3)),
    );
    beginPlane(W, H, facts);
    writeBlocks(blocks);
    writePlane(globals.PICTURE, picture, 9999);
    writePlane(globals.LUMA, luma, 9999);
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
