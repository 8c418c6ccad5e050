import { describe, expect, test } from 'vitest';
import { domain } from '../../../../../test/reference/attractor.js';
import { Grid } from '../../../../../test/reference/grid.js';
import { pick, seeded } from '../../../../../test/support/random.js';
import { globals, kernel, packMap, unpackMap, writePlane } from '../harness.js';
import { endOrAny, MAPPED_SHAPES, place, TEXTURE_NAMES, texture } from '../inputs.js';
import { search } from '../twins/search.js';
import { setScene } from './scene.js';

const LAMBDA = 2000;
/** Dropping two bits moves a sample of the range less the domain by under this much, root mean square. */
const COARSENING = 3;
/** A cost keeps 11 bits of its fraction while it is ranked. */
const RANKING = 2 ** -11;

function shortlist({ x, y, a, b }, reach, isometries) {
  kernel.takeRange(x, y, a, b);
  kernel.searchDomains(reach, isometries);
  return Array.from({ length: globals.SHORTLIST_LENGTH }, (_, index) => kernel.shortlisted(index));
}

/** The least (−1) or most (1) that the kernel can take a candidate to cost. */
function bound({ error, bits }, { a, b }, side) {
  const distance = Math.max(Math.sqrt(error) + side * COARSENING * Math.sqrt(2 ** (a + b)), 0);
  return (distance ** 2 / LAMBDA + bits) * (1 + side * RANKING);
}

describe('the domain search', () => {
  test.for(TEXTURE_NAMES)('is as good as brute force but for its rounding, on %s', (name) => {
    const random = seeded(name.length);
    const picture = texture(name, random, 128, 72);
    const scene = setScene(texture(name, random, 128, 72), picture, LAMBDA);
    for (const shape of MAPPED_SHAPES) {
      const block = place(random, shape, picture);
      // Brute force is slow, so larger blocks get smaller windows.
      const logArea = shape.a + shape.b;
      const reach = pick(random, logArea < 5 ? [2, 4, 16, 32] : logArea < 8 ? [2, 4] : [1]);
      const isometries = reach < 16 && logArea < 6 ? 255 : (1 << random(0, 3)) | (16 << random(0, 3));

      const candidates = search(scene, block, reach, isometries);
      const byMap = new Map(candidates.map((candidate) => [packMap(candidate.map), candidate]));
      const found = shortlist(block, reach, isometries).map((map) => byMap.get(map));
      const where = JSON.stringify({ block, reach, isometries });
      expect(new Set(found.filter(Boolean)).size, where).toBe(found.length);
      expect(bound(found[0], block, -1), where).toBeLessThanOrEqual(bound(candidates[0], block, 1));
    }
  });

  test('finds a copy of any shape under any isometry, out to the corners of the window', () => {
    const random = seeded(1);
    const picture = texture('noise', random, 320, 320);
    const { shrunk } = setScene(picture, picture, 1);
    for (const { a, b } of MAPPED_SHAPES) {
      for (let isometry = 0; isometry < 8; isometry++) {
        const block = { x: 128, y: 128, a, b };
        const reach = pick(random, [8, 16, 32]);
        const offset = () => endOrAny(random, -Math.min(reach, 31), reach - 1);
        const map = { isometry, dx: offset(), dy: offset() };
        const [copy, sign] = [domain(shrunk, block, map), pick(random, [-1, 1])];
        const patch = Grid.of(2 ** a, 2 ** b, (i, j) => sign * copy[(j << a) + i]);
        writePlane(kernel.sampleAt(globals.TARGET, block.x, block.y), patch);
        // Mirroring a side of one sample changes nothing, so the samples are compared and not the maps.
        const [best] = shortlist(block, reach, a + b < 8 ? 255 : 1 << isometry);
        expect(domain(shrunk, block, unpackMap(best)).join(), JSON.stringify({ block, map })).toBe(
          copy.join(),
        );
      }
    }
  });
});
