import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { affine, contractionFactor, fromParts, morph, polygonGame, preset } from '../../src/index.js';
import { interpolateMaps } from '../../src/maps/interpolate.js';

const close = (numbers) => numbers.map((value) => expect.closeTo(value, 6));
const entries = (count) =>
  fc.array(
    fc.integer({ min: -9, max: 9 }).map((n) => n / 10),
    { minLength: count, maxLength: count },
  );

describe('interpolateMaps', () => {
  it.each([
    [{ rotation: 0 }, { rotation: 180 }, { rotation: 90 }],
    [
      { rotation: 170, scale: 0.2 },
      { rotation: -150, scale: 0.6 },
      { rotation: 190, scale: 0.4 },
    ],
    [
      { rotation: 0, scale: [1, -1] },
      { rotation: 120, scale: [1, -1] },
      { rotation: 60, scale: [1, -1] },
    ],
    [{ rotation: [0, 10, 0] }, { rotation: [0, 170, 0], scale: 0.5 }, { rotation: [0, 90, 0], scale: 0.75 }],
    [
      { rotation: [0, 0, 0], scale: -1 },
      { rotation: [160, 0, 0], scale: -1 },
      { rotation: [80, 0, 0], scale: -1 },
    ],
  ])('goes from %j to %j by %j', (from, to, middle) => {
    expect(interpolateMaps(fromParts(from), fromParts(to), 0.5).matrix).toEqual(
      close(fromParts(middle).matrix),
    );
  });

  it.each([6, 12])('joins any two maps of %i numbers, and stretches no more than they do', (count) => {
    fc.assert(
      fc.property(entries(count), entries(count), (a, b) => {
        const [from, to] = [affine(...a), affine(...b)];
        expect(interpolateMaps(from, to, 0).matrix).toEqual(close(from.matrix));
        expect(interpolateMaps(from, to, 1).matrix).toEqual(close(to.matrix));
        const most = Math.max(contractionFactor(from), contractionFactor(to));
        expect(contractionFactor(interpolateMaps(from, to, 0.3))).toBeLessThan(most + 1e-6);
      }),
    );
  });
});

describe('morph', () => {
  it('repeats the maps of the system that has fewer, and shares their weights', () => {
    const [from, to] = [preset('dragon'), preset('sierpinski')];
    const { maps, weights } = morph(from, to, 1e-9);
    expect(maps[2].matrix).toEqual(close(from.maps[0].matrix));
    expect(weights).toEqual(close([0.25, 0.5, 0.25]));
  });

  it('refuses systems that have nothing between them', () => {
    expect(() => morph(preset('fern'), preset('fern-3d'), 0.5)).toThrow('in space');
    expect(() => morph(polygonGame(4), polygonGame(4, { rule: 'no-repeat' }), 0.5)).toThrow(
      'different moves',
    );
  });
});
