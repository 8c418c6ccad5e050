import { describe, expect, it } from 'vitest';
import { countInDepth } from '../src/analysis/deep-count.js';
import { countOnGrids } from '../src/analysis/grid-count.js';
import {
  affinityDimension,
  analyze,
  boxDimension,
  compose,
  createSystem,
  fromParts,
  invert,
  polygonGame,
  preset,
  similarityDimension,
} from '../src/index.js';
import { systemOf } from './support.js';

const onLine = (...maps) => systemOf(...maps.map(([ratio, shift]) => [ratio, 0, 0, ratio, shift, 0]));

/** The cube cut into a grid of parts, of which some are kept. */
function cubes(parts, keep) {
  const [across, up, deep] = parts.map((count) => [...Array(count).keys()]);
  const places = across.flatMap((x) => up.flatMap((y) => deep.map((z) => [x, y, z]))).filter(keep);
  const scale = parts.map((count) => 1 / count);
  return createSystem({
    maps: places.map((place) => fromParts({ scale, translation: place.map((i, axis) => i * scale[axis]) })),
  });
}

function turned({ maps }, rotation) {
  const turn = fromParts({ rotation });
  return createSystem({ maps: maps.map((map) => compose(turn, compose(map, invert(turn)))) });
}

const sponge = cubes([3, 3, 3], (place) => place.filter((i) => i === 1).length < 2);
const tetrahedron = cubes([2, 2, 2], ([x, y, z]) => x + y + z < 2);
const slopeOf = (counts) => (counts.at(-1) - counts[0]) / (counts.length - 1);

describe('dimensions', () => {
  it.each([
    ['sierpinski', Math.log2(3)],
    ['cantor', Math.log(2) / Math.log(3)],
    ['koch', Math.log(4) / Math.log(3)],
    ['carpet', Math.log(8) / Math.log(3)],
    ['pentagon', Math.log(5) / -Math.log(0.382)],
  ])('of %s are %f', (name, dimension) => {
    expect(similarityDimension(preset(name))).toBeCloseTo(dimension, 9);
    expect(Math.abs(boxDimension(preset(name)) - dimension)).toBeLessThan(0.05);
  });

  it('solve Moran’s equation for unequal ratios, and under a table of moves', () => {
    const golden = Math.log2((1 + Math.sqrt(5)) / 2);
    expect(similarityDimension(onLine([0.5, 0], [0.25, 0.75]))).toBeCloseTo(golden, 9);
    expect(similarityDimension(polygonGame(2, { rule: '11,10' }))).toBeCloseTo(golden, 9);
    expect(similarityDimension(preset('fern'))).toBeNull();
  });

  it('are only bounded by Moran’s equation where maps overlap', () => {
    const analysis = analyze(onLine([0.5, 0], [0.75, 0.25]));
    expect(analysis).toMatchObject({ similarityIsUpperBound: true, boxDimension: expect.closeTo(1, 1) });
    expect(analysis.similarityDimension).toBeGreaterThan(1.5);
    expect(analyze(preset('cantor')).similarityIsUpperBound).toBe(false);
  });
});

describe('the box dimension', () => {
  it.each([
    ['the Menger sponge', sponge, 2.7268],
    ['a turned sponge', turned(sponge, [20, 35, 50]), 2.7268],
    ['the tetrahedron', tetrahedron, 2],
    ['the cube', cubes([2, 2, 2], () => true), 3],
    ['a dust', cubes([3, 3, 3], (place) => !place.includes(1)), 1.8928],
    ['the dragon', preset('dragon'), 2],
  ])('of %s is within 0.02, and never above the similarity dimension', (_, system, dimension) => {
    const counted = boxDimension(system, 30_000);
    expect(counted).toBeGreaterThan(dimension - 0.02);
    expect(counted).toBeLessThanOrEqual(similarityDimension(system));
  });

  it('comes from counts that are right without that bound', () => {
    const counts = countInDepth(sponge, Array(20).fill(1 / 3), Array(20).fill(1 / 20), 20);
    expect(slopeOf(counts)).toBeCloseTo(2.7268, 1);
    expect(slopeOf(countOnGrids(tetrahedron, 5000))).toBeCloseTo(2, 2);
  });

  it('does not count a map twice', () => {
    expect(
      boxDimension(
        polygonGame([
          [0, 0],
          [0, 0],
          [1, 0],
          [0, 1],
        ]),
        5000,
      ),
    ).toBeCloseTo(Math.log2(3), 2);
  });
});

describe('a system that keeps to a line or a plane has its dimension there', () => {
  const cantor = systemOf([1 / 3, 0, 0, 0, 0, 0], [1 / 3, 0, 0, 0, 2 / 3, 0]);
  it.each([
    ['the x axis', cantor, 0.6309],
    ['a slanting line', turned(cantor, 40), 0.6309],
    [
      'a line that the maps shear towards',
      systemOf([-1 / 3, 0.2, 0, 0.9, 0, 1], [1 / 3, 0, 0, 0.9, 9, 1]),
      0.6309,
    ],
    [
      'a plane in space',
      turned(
        cubes([2, 2, 5], ([x, y, z]) => x + y < 2 && z === 0),
        [10, 20, 30],
      ),
      1.585,
    ],
  ])('%s', (_, system, dimension) => {
    expect(similarityDimension(system)).toBeCloseTo(dimension, 3);
    expect(boxDimension(system)).toBeCloseTo(dimension, 2);
  });
});

describe('the affinity dimension', () => {
  const carpet = systemOf(
    [1 / 2, 0, 0, 1 / 3, 0, 0],
    [1 / 2, 0, 0, 1 / 3, 1 / 2, 1 / 3],
    [1 / 2, 0, 0, 1 / 3, 0, 2 / 3],
  );
  it.each([
    ['the fern', preset('fern'), 1.835],
    ['a Bedford–McMullen carpet', carpet, 1 + Math.log(3 / 2) / Math.log(3)],
    ['that carpet, turned', turned(carpet, 25), 1 + Math.log(3 / 2) / Math.log(3)],
    ['a stack of squares', cubes([2, 2, 3], ([, , z]) => z !== 1), 2 + Math.log(2) / Math.log(3)],
    [
      'a thin dust',
      systemOf([0.3, 0, 0, 0.1, 0, 0], [0.3, 0, 0, 0.1, 1, 0], [0.3, 0, 0, 0.1, 0, 1]),
      Math.log(3) / -Math.log(0.3),
    ],
    [
      'that carpet with no map twice running',
      { ...carpet, moves: polygonGame(3, { rule: 'no-repeat' }).moves },
      1,
    ],
    ['similitudes', preset('koch'), 1.262],
    ['more similitudes than the plane has room for', polygonGame(3, { ratio: 0.7 }), 2],
  ])('of %s', (_, system, dimension) => expect(affinityDimension(system)).toBeCloseTo(dimension, 2));

  it('is none for a system that contracts only on average', () => {
    expect(affinityDimension(systemOf([0, -1, 1, 0, 0, 0, 0.6], [0.4, 0, 0, 0.4, 0.6, 0, 0.4]))).toBeNull();
  });
});
