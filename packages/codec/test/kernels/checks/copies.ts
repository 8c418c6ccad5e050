import { describe, expect, test } from 'vitest';
import { Grid } from '../../../../../test/reference/grid.js';
import { seeded } from '../../../../../test/support/random.js';
import { beginPlane, globals, kernel, mapTable, nodeOf, unpackMap, writePlane } from '../harness.js';
import { texture } from '../inputs.js';
import { findCopies } from '../twins/copies.js';
import { nodesOf } from '../twins/nodes.js';

function findRepeats(original, Q) {
  beginPlane(original.width, original.height, { Q, copies: true });
  writePlane(globals.ORIGINAL, original, 9999);
  return kernel.findRepeats() > 0;
}

describe('the search for copies', () => {
  test.for([
    ['black and white', 16383, false],
    ['black and white', 300, true],
    ['waves', 240, true],
  ])(
    'gives each node the first earlier place with its samples, in a pattern of %s at Q = %i',
    ([name, Q, any]) => {
      const random = seeded(1);
      const pattern = texture(name, random, 8, 19);
      // A few stray samples keep large nodes from repeating.
      const original = Grid.of(104, 72, (x, y) => (random(0, 499) ? pattern.at((x % 22) >> 1, y % 19) : 0));
      const { worthwhile, copyOf } = findCopies(original, Q);
      expect([findRepeats(original, Q), worthwhile]).toEqual([any, any]);
      for (const [x, y] of [
        [0, 0],
        [64, 0],
        [0, 64],
      ]) {
        kernel.clearMaps();
        kernel.offerCopies(x, y);
        const [nodes, maps] = [nodesOf(x, y).filter(({ a, b }) => a + b >= 4), mapTable()];
        const expected = nodes.map(copyOf);
        expect(nodes.map((node) => unpackMap(maps[nodeOf(node)]))).toEqual(expected);
        expect(expected.some(Boolean)).toBe(any);
      }
    },
  );

  test('begins at the very sample that makes a picture look drawn', () => {
    const random = seeded(2);
    const original = texture('noise', random, 40, 32);
    original.draw(0, 0, 40, 32, (x, y) => original.at(x, y % 4));
    const verdicts = [];
    for (let flat = 12; flat < 20; flat++) {
      original.draw(3, 0, flat, 32, (_, y) => y % 4);
      verdicts.push(findRepeats(original, 300));
      expect(verdicts.at(-1), `${flat} columns alike`).toBe(findCopies(original, 300).worthwhile);
    }
    expect(new Set(verdicts).size).toBe(2);
  });

  test.for([0, 1, 2, 3])(
    'heeds a window that varies by more than half the quantiser in column %i alone',
    (column) => {
      const original = Grid.of(32, 24, (x, y) => (x % 4 === column && y % 8 === 2 * column + 1 ? 50 : -50));
      for (const Q of [199, 200])
        expect([findRepeats(original, Q), findCopies(original, Q).worthwhile]).toEqual([Q < 200, Q < 200]);
    },
  );
});
