import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attractorOf } from '../src/attractor/attractor.js';
import {
  addressDistance,
  addressesOf,
  bounds,
  chaosPoints,
  createSystem,
  locate,
  overlap,
  polygonGame,
  preset,
} from '../src/index.js';
import { expectClose, failure, randomSystems, systemOf } from './support.js';

const sierpinski = preset('sierpinski');
const onLine = (...maps) => systemOf(...maps.map(([ratio, shift]) => [ratio, 0, 0, ratio, shift, 0]));

describe('bounds', () => {
  it('are the known ones', () => {
    expectClose(bounds(preset('fern')), [-2.182, 0, 2.656, 9.998], 3);
    expectClose(bounds(preset('dragon')), [-1 / 3, -1 / 3, 7 / 6, 2 / 3], 8);
    expect(bounds(preset('carpet'))).toEqual([0, 0, 1, 1]);
  });

  it('frame large overlapping maps that barely contract to well under a pixel', () => {
    const tangle = systemOf(
      [0.646, -0.166, 0.014, 0.861, 0.346, -0.026],
      [-0.15, 0.036, -0.34, -0.202, 0.393, 0.74],
      [-0.021, 0.756, -0.59, -0.189, 0.054, 0.363],
      [0.412, -0.766, 0.723, 0.245, 0.416, -0.243],
    );
    const { min, max } = attractorOf(tangle).box;
    expectClose([...min, ...max], bounds(tangle), 4);
  });

  it('do not depend on the weights', () => {
    expect(bounds(createSystem({ maps: preset('levy').maps, weights: [1, 1e-6] }))).toEqual([
      -0.5, -0.25, 1.5, 1,
    ]);
  });

  it('hold every point of a random system, and little more', () => {
    fc.assert(
      fc.property(randomSystems, (system) => {
        const points = [
          ...chaosPoints({ ...system, weights: [1 / 3, 1 / 3, 1 / 3] }, { points: 8000 }),
        ].flat();
        const [x0, y0, x1, y1] = bounds(system);
        const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
        const room = [Math.min(...xs) - x0, Math.min(...ys) - y0, x1 - Math.max(...xs), y1 - Math.max(...ys)];
        expect(Math.min(...room)).toBeGreaterThan(-1e-8);
        expect(Math.max(...room)).toBeLessThan(0.1 * Math.hypot(x1 - x0, y1 - y0));
      }),
      { numRuns: 15 },
    );
  });
});

describe('overlap', () => {
  it.each([
    ['Sierpinski at 0.49', polygonGame(3, { ratio: 0.49 }), 'disconnected'],
    ['Sierpinski at 0.5', sierpinski, 'just-touching'],
    ['Sierpinski at 0.51', polygonGame(3, { ratio: 0.51 }), 'overlapping'],
    ['x/2 and 3x/4 + 1/4', onLine([0.5, 0], [0.75, 0.25]), 'overlapping'],
    ['the same as singular maps', systemOf([0.5, 0, 0, 0, 0, 0], [0.75, 0, 0, 0, 0.25, 0]), 'overlapping'],
    ['x/4 and 3x/4 + 1/4', onLine([0.25, 0], [0.75, 0.25]), 'just-touching'],
    ['thirds that coincide one level down', onLine([1 / 3, 0], [1 / 3, 1], [1 / 3, 3]), 'overlapping'],
    ['one map twice', onLine([0.2, 0], [0.2, 0], [0.2, 1]), 'overlapping'],
    ['the pentagon', preset('pentagon'), 'just-touching'],
    ['the dragon, whose hulls overlap', preset('dragon'), 'just-touching'],
    ['the fern', preset('fern'), 'undecided'],
  ])('of %s', (_, system, kind) => expect(overlap(system)).toBe(kind));
});

describe('code space', () => {
  it('leads from an address to its point and its orbit', () => {
    const { point, orbit } = locate(sierpinski, '12(3)');
    expectClose(point, [3 / 8, Math.sqrt(3) / 8]);
    expect(orbit.map(({ address }) => address)).toEqual(['12(3)', '2(3)', '(3)']);
    expectClose(locate(preset('cantor'), '(12)').point, [1 / 4, 0]);
    expect(locate(sierpinski, '1(2121)').address).toBe('(12)');
  });

  it('leads from a finite address to its cell', () => {
    expectClose(locate(sierpinski, '21').cell.bounds, [0.5, 0, 0.75, Math.sqrt(3) / 8], 8);
    expect(locate(polygonGame(12), '12.1.(10)').address).toBe('12.1.(10)');
  });

  it.each(['', '4', '0', '1(', '1()', '(1)2', 'abc'])('refuses %j', (address) => {
    expect(() => locate(sierpinski, address)).toThrow(failure('bad-option', /not an address/));
  });

  it('refuses an address that the rule bars', () => {
    expect(() => locate(polygonGame(4, { rule: 'no-repeat' }), '1(2)')).toThrow(
      failure('bad-option', /may not follow/),
    );
  });

  it.each([
    [
      [0.5, 0],
      ['1(2)', '2(1)'],
    ],
    [
      [0.25, 0.433],
      ['1(3)', '3(1)'],
    ],
    [[1 / 3, 0], ['(12)']],
    [[0.5, 0.3], []],
  ])('leads from %j to %j', (point, addresses) => {
    expect(addressesOf(sierpinski, point).addresses).toEqual(addresses);
  });

  it('leads from an address to its point and back', () => {
    const word = (minLength) =>
      fc.array(fc.constantFrom(1, 2, 3), { minLength, maxLength: 4 }).map((maps) => maps.join(''));
    fc.assert(
      fc.property(word(0), word(1), (prefix, period) => {
        const { address, point } = locate(sierpinski, `${prefix}(${period})`);
        expect(addressesOf(sierpinski, point).addresses).toContain(address);
      }),
    );
  });

  it('has Barnsley’s metric', () => {
    const pairs = [
      ['(1)', '(3)'],
      ['1(2)', '2(1)'],
      ['(12)', '1(21)'],
      ['12', '13(1)'],
    ];
    expectClose(
      pairs.map(([a, b]) => addressDistance(sierpinski, a, b)),
      [2 / 3, 1 / 3, 0, 1 / 16],
    );
  });
});
