import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildAliasTables, chancesOf, sample } from '../src/attractor/alias-tables.js';
import { gameOf, nextMap } from '../src/attractor/game.js';
import {
  affine,
  applyMap,
  compose,
  contractionFactor,
  contractionOf,
  createSystem,
  fixedPoint,
  fromParts,
  invert,
  polygonGame,
  preset,
} from '../src/index.js';
import { between, expectClose, failure, systemOf } from './support.js';

describe.each([2, 3])('affine maps in %i dimensions', (dimension) => {
  const list = (low, high) => fc.array(between(low, high), { minLength: dimension, maxLength: dimension });
  const turn = dimension === 2 ? between(0, 360) : list(0, 360);
  const maps = fc.record({ scale: list(0.2, 0.9), rotation: turn, translation: list(-5, 5) }).map(fromParts);

  it('compose, invert and keep their fixed points', () => {
    fc.assert(
      fc.property(maps, maps, list(-5, 5), (f, g, p) => {
        expectClose(applyMap(compose(f, g), p), applyMap(f, applyMap(g, p)));
        expectClose(applyMap(invert(f), applyMap(f, p)), p);
        expectClose(applyMap(f, fixedPoint(f)), fixedPoint(f));
      }),
    );
  });

  it('contract by their longest axis, however they are turned', () => {
    fc.assert(
      fc.property(list(-2, 2), turn, turn, (scale, before, after) => {
        const map = compose(fromParts({ scale, rotation: after }), fromParts({ rotation: before }));
        expect(contractionFactor(map)).toBeCloseTo(Math.max(...scale.map(Math.abs)), 6);
      }),
    );
  });
});

describe('affine maps', () => {
  it('scale, then shear, then rotate, then translate', () => {
    const map = fromParts({ scale: [2, 3], shear: 1, rotation: 90, translation: [10, 20] });
    expect(applyMap(map, [1, 1])).toEqual([7, 25]);
    expect(applyMap(fromParts({ rotation: [90, 90, 0] }), [0, 1, 0])).toEqual([1, 0, 0]);
  });

  it('can stretch though their eigenvalues and determinant are small', () => {
    expect(contractionFactor(affine(0, 2, 0, 0, 0, 0))).toBe(2);
  });

  it('may lack an inverse or a fixed point', () => {
    expect(invert(affine(0.1, 0.2, 0.3, 0.6, 0, 0))).toBeUndefined();
    expect(fixedPoint(affine(1, 0, 0, 0.5, 1, 0))).toBeUndefined();
  });
});

describe('weights', () => {
  const maps = [affine(0.5, 0, 0, 0.5, 0, 0), affine(0.5, 0, 0, 0.25, 1, 0)];
  const mend = (weights) => {
    const notes = [];
    return { weights: createSystem({ maps, weights }, (note) => notes.push(note)).weights, notes };
  };

  it('follow the determinants, with a floor for a singular map', () => {
    expectClose(mend(undefined).weights, [2 / 3, 1 / 3]);
    expect(createSystem({ maps: preset('fern').maps }).weights[0]).toBeCloseTo(0.01, 3);
  });

  it.each([
    [[30, 10], [0.75, 0.25], /sum to 40/],
    [[-1, 0.2], [2 / 3, 1 / 3], /map 1 \(-1\)/],
    [[0, 0], [2 / 3, 1 / 3], /must be positive/],
    [[0.9, undefined], [2 / 3, 1 / 3], /map 2 \(missing\)/],
  ])('%j are mended with a note', (given, wanted, note) => {
    const { weights, notes } = mend(given);
    expectClose(weights, wanted);
    expect(notes).toEqual([expect.stringMatching(note)]);
  });

  it('that are merely rounded get no note', () => {
    expect(mend([0.666, 0.333]).notes).toEqual([]);
  });

  it('are the chances of the allowed moves, in a game so large that it draws by rejection', () => {
    const { maps } = polygonGame(200);
    const moves = maps.map((_, last) => maps.map((_, next) => (last + next) % 3 > 0));
    const system = createSystem({ maps, moves, weights: maps.map((_, i) => 1 + (i % 5)) });
    const game = gameOf(system);
    const seen = maps.map(() => 0);
    for (let i = 0; i < 2 ** 20; i++) seen[nextMap(game, 7, (i << 12) + 1)] += 2 ** -20;
    expect(game.proposal).toBeDefined();
    expect(seen.map(Boolean)).toEqual(moves[7]);
    expectClose(seen, chancesOf(system)[7], 3.5);
  });

  it('are the chances of the tables', () => {
    const rows = fc.array(fc.integer({ min: 0, max: 50 }), { minLength: 1, maxLength: 20 });
    fc.assert(
      fc.property(
        rows.filter((row) => row.some(Boolean)),
        (row) => {
          const { slots, slotBits } = buildAliasTables([row]);
          const seen = row.map(() => 0);
          for (let i = 0; i < 2 ** 15; i++) seen[sample(slots, slotBits, 0, (i << 17) + 2 ** 16)] += 2 ** -15;
          const total = row.reduce((a, b) => a + b);
          expectClose(
            seen,
            row.map((weight) => weight / total),
            2.5,
          );
          expect(seen.filter((_, outcome) => row[outcome] === 0 && seen[outcome] > 0)).toEqual([]);
        },
      ),
    );
  });
});

describe('systems', () => {
  it('refuse maps that make no sense', () => {
    const half = affine(0.5, 0, 0, 0.5, 0, 0);
    expect(() => createSystem({ maps: [] })).toThrow(failure('bad-system', /no maps/));
    expect(() => createSystem({ maps: [affine(Number.NaN, 0, 0, 0, 0, 0)] })).toThrow(
      failure('bad-system', /NaN/),
    );
    expect(() => createSystem({ maps: [half, preset('fern-3d').maps[0]] })).toThrow(
      failure('bad-system', /map 2/),
    );
    expect(() => createSystem({ maps: Array(1001).fill(half) })).toThrow(failure('too-large', /1000/));
  });

  it.each([
    ['strict', [0.9, 0, 0, 0.9, 0, 0], [0.5, 0, 0, 0.5, 1, 0]],
    ['eventual', [0, 1.5, 0.3, 0, 0, 0], [0, -1.5, 0.3, 0, 1, 1]],
    ['average', [0, -1, 1, 0, 0, 0], [0.3, 0, 0, 0.3, 1, 0]],
    ['average', [0.866, -0.5, 0.5, 0.866, 0, 0], [0.3, 0, 0, 0.3, 1, 0]],
    ['none', [2, 0, 0, 2, 0, 0], [0.9, 0, 0, 0.9, 1, 0]],
    ['none', [2, 0, 0, 0.1, 0, 0], [1, 0, 0, 0.1, 1, 0]],
    ['none', [1, 0, 0, 1, 1, 0], [1, 0, 0, 1, -1, 0]],
  ])('contract in the sense %s: %j %j', (sense, ...rows) => {
    expect(contractionOf(systemOf(...rows))).toBe(sense);
  });

  it('are found by name, or the nearest are offered', () => {
    expect(preset('Koch_Snowflake').name).toBe('koch-snowflake');
    expect(() => preset('sierpinsky')).toThrow(failure('unknown-name', /nearest: "sierpinski"/));
    expect(() => preset('constructor')).toThrow(failure('unknown-name'));
  });
});

describe('polygon games', () => {
  const firstRow = (vertices, rule) => polygonGame(vertices, { rule }).moves[0].map(Number).join('');

  it.each([
    [4, 'no-repeat', '0111'],
    [5, 'no-neighbour', '10110'],
    [5, 'no-neighbor', '10110'],
    [4, 'no-opposite', '1101'],
    [5, 'no-opposite', '11001'],
    [6, 'no-repeat,no-opposite', '011011'],
    [3, '110,011,101', '110'],
  ])('on %i vertices under %s allow %s', (vertices, rule, row) => {
    expect(firstRow(vertices, rule)).toBe(row);
  });

  it('have copies that just touch, by default', () => {
    const ratios = [3, 4, 5, 6].map((vertices) => contractionFactor(polygonGame(vertices).maps[0]));
    expectClose(ratios, [1 / 2, 1 / 2, (3 - Math.sqrt(5)) / 2, 1 / 3]);
  });

  it('go on any vertices, and past them at a negative ratio', () => {
    const vertices = [
      [0, 0],
      [4, 0],
      [1, 3],
    ];
    const { maps } = polygonGame(vertices, { ratio: -0.5 });
    expectClose(maps.flatMap(fixedPoint), vertices.flat());
    expect(applyMap(maps[1], [0, 0])).toEqual([6, 0]);
    expect(polygonGame([[0], [1]], { ratio: 1 / 3 }).maps).toEqual(preset('cantor').maps);
    expect(
      polygonGame([
        [0, 0, 0],
        [2, 4, 6],
      ]).maps[1].translation,
    ).toEqual([1, 2, 3]);
    expect(() => polygonGame([[0, 0], [1]])).toThrow(failure('bad-option', /vertex 2 has 1/));
  });

  it('refuse a bad ratio, a bad table and a dead end', () => {
    expect(() => polygonGame(3, { ratio: 1 })).toThrow(failure('bad-option', /ratio/));
    expect(() => polygonGame(3, { rule: '11,11' })).toThrow(failure('bad-option', /3 rows of 3/));
    expect(() => polygonGame(3, { rule: '111,000,111' })).toThrow(failure('bad-system', /after map 2/));
  });
});
