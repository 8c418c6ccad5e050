import { affine, applyMap, contractivity, createSystem, polygonGame, preset } from '@fic/ifs-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rowOf, tidied, withMap, withNewMap, withoutMap } from '../src/client/design/edits.js';
import { History } from '../src/client/design/history.js';
import { readLink, writeLink } from '../src/client/design/link.js';
import {
  flipped,
  mapOf,
  move,
  parallelogramOf,
  pullSide,
  rotate,
  scaleBy,
} from '../src/client/design/parallelogram.js';
import { matrixOf, poseOf } from '../src/client/design/pose.js';
import { isBalanced, shownWeights, withWeight } from '../src/client/design/weights.js';
import { DEFAULT_STYLE } from '../src/shared/design.js';
import { frameOf } from '../src/worker/design/measure.js';
import { breed } from '../src/worker/design/mutations.js';

const near = (values) => values.map((value) => expect.closeTo(value, 9));
const number = fc.double({ min: -3, max: 3, noNaN: true });
const anyMap = fc.array(number, { minLength: 6, maxLength: 6 }).map((row) => affine(...row));

describe('parallelograms', () => {
  const frame = [-1, 2, 3, 10];
  const square = affine(1, 0, 0, 1, 5, 5);

  it('are the images of the frame, and give their maps back', () => {
    fc.assert(
      fc.property(anyMap, (map) => {
        const shape = parallelogramOf(map, frame);
        expect(applyMap(shape, [1, -1])).toEqual(near(applyMap(map, [3, 2])));
        expect(rowOf(mapOf(shape, frame))).toEqual(near(rowOf(map)));
      }),
    );
  });

  it('follow the pointer with the pulled side, and keep the opposite one', () => {
    fc.assert(
      fc.property(anyMap, number, number, (shape, dx, dy) => {
        const pulled = pullSide([0, -1])(shape, [0, 0], [dx, dy], false);
        const [x, y] = applyMap(shape, [1, -1]);
        expect(applyMap(pulled, [1, -1])).toEqual(near([x + dx, y + dy]));
        expect(applyMap(pulled, [1, 1])).toEqual(near(applyMap(shape, [1, 1])));
      }),
    );
  });

  it('scale about the opposite corner, and never to nothing', () => {
    expect(rowOf(scaleBy([1, 1])(square, [6, 6], [8, 8], false))).toEqual(near([2, 0, 0, 2, 6, 6]));
    expect(scaleBy([1, 1])(square, [6, 6], [4, 4], false).matrix[0]).toBeGreaterThan(0);
  });

  it('snap turns to 15° and moves to an axis', () => {
    expect(rowOf(rotate(square, [7, 5], [5.1, 8], true))).toEqual(near([0, -1, 1, 0, 5, 5]));
    expect(move(square, [0, 0], [2, 0.5], true).translation).toEqual([7, 5]);
  });

  it('flip as they are seen, about their centre', () => {
    const shape = affine(2, 1, 0, 3, 5, 5);
    expect(applyMap(shape, [1, 1])).toEqual([8, 8]);
    expect(applyMap(flipped(shape, 'x'), [1, 1])).toEqual([2, 8]);
    expect(applyMap(flipped(shape, 'y'), [1, 1])).toEqual([8, 2]);
  });

  it('have a frame with an area, even round a line or a point', () => {
    expect(frameOf(preset('cantor'))).toEqual(near([0, -0.125, 1, 0.125]));
    const [x0, y0, x1, y1] = frameOf(createSystem({ maps: [affine(0.5, 0, 0, 0.5, 0, 0)] }));
    expect(Math.min(x1 - x0, y1 - y0)).toBeGreaterThan(0.01);
  });
});

describe('a pose', () => {
  it('gives its matrix back', () => {
    const invertible = anyMap.filter(({ matrix: [a, b, c, d] }) => Math.abs(a * d - b * c) > 1e-3);
    fc.assert(
      fc.property(invertible, (map) => {
        expect(matrixOf(poseOf(map))).toEqual(near(map.matrix));
      }),
    );
  });

  it.each([
    ['a mirror', [-0.5, 0, 0, 0.4], [-0.5, 0.4, 0, 0]],
    ['a quarter turn', [0, -0.5, 0.5, 0], [0.5, 0.5, 0, 90]],
    ["a fern's stem", [0, 0, 0, 0.16], [0, 0.16, 0, 0]],
  ])('tells %s as a person would', (_, matrix, parts) => {
    expect(Object.values(poseOf(affine(...matrix, 0, 0)))).toEqual(near(parts));
  });
});

describe('edits', () => {
  const small = affine(0.1, 0, 0, 0.1, 0, 0);

  it('keep chosen weights, and let the others follow the areas', () => {
    expect(withMap({ system: preset('fern') }, 1, small).system.weights).toEqual(preset('fern').weights);
    const shrunk = withMap({ system: preset('sierpinski') }, 1, small);
    expect(shrunk.system.weights).toEqual(near([25 / 51, 1 / 51, 25 / 51]));
    expect(isBalanced(shrunk)).toBe(true);
  });

  it('weigh a new map by its area from then on, and keep the ratios of chosen weights', () => {
    const fern = preset('fern');
    const added = withNewMap({ system: fern }, small, 1);
    const grown = withMap(added, 4, affine(0.3, 0, 0, 0.3, 0, 0));
    for (const [{ system }, area] of [
      [added, 0.01],
      [grown, 0.09],
    ]) {
      // The fern's own maps have an area of 0.94 in all.
      expect(system.weights[4]).toBeCloseTo(area / (0.94 + area), 2);
      expect(system.weights[1] / system.weights[2]).toBeCloseTo(85 / 7, 9);
    }
    expect(withoutMap(grown, 4).system.weights).toEqual(near(fern.weights));
  });

  it('let the other weights share what typed ones leave, by area', () => {
    const typed = withWeight({ system: preset('sierpinski') }, 0, 0.48);
    expect(typed.system.weights).toEqual(near([0.48, 0.26, 0.26]));
    expect(withMap(typed, 1, small).system.weights).toEqual(near([0.48, 0.02, 0.5]));
  });

  it('keep every typed weight through any later edit', () => {
    const edit = fc.tuple(
      fc.constantFrom('type', 'reshape', 'add', 'delete'),
      fc.nat(),
      fc.double({ min: 0.01, max: 2, noNaN: true }),
    );
    fc.assert(
      fc.property(fc.array(edit), (edits) => {
        let design = { system: preset('sierpinski') };
        const typed = [null, null, null];
        for (const [kind, where, value] of edits) {
          const [index, map] = [where % typed.length, affine(value, 0, 0, 0.4, 0, 0)];
          if (kind === 'type') [design, typed[index]] = [withWeight(design, index, value), value];
          if (kind === 'reshape') design = withMap(design, index, map);
          if (kind === 'add') [design, typed[typed.length]] = [withNewMap(design, map, index), null];
          if (kind === 'delete' && typed.length > 1)
            [design] = [withoutMap(design, index), typed.splice(index, 1)];
        }
        const shown = shownWeights(design);
        const total = shown.reduce((sum, weight) => sum + weight);
        expect(shown).toEqual(typed.map((weight) => weight ?? expect.any(Number)));
        expect(design.system.weights).toEqual(near(shown.map((weight) => weight / total)));
      }),
    );
  });

  it('keep a table of moves square', () => {
    const game = polygonGame(4, { rule: 'no-repeat' });
    const longer = withNewMap({ system: game }, small, 0);
    expect(longer.system.moves[4]).toEqual([false, true, true, true, false]);
    expect(withoutMap(longer, 4).system.moves).toEqual(game.moves);
  });

  it('round only what changed', () => {
    const moved = tidied(
      affine(1 / 3 + 1e-16, 0, 0, 1 / 3, 0.12345678, 1e-17),
      affine(1 / 3, 0, 0, 1 / 3, 0, 1),
    );
    expect(rowOf(moved)).toEqual([1 / 3, 0, 0, 1 / 3, 0.123457, 0]);
  });
});

it('undoes a gesture in one step, and forgets the future after a change', () => {
  const history = new History({ states: ['start'], at: 0 });
  for (const state of ['near', 'far']) history.commit(state, 'drag');
  history.commit('typed');
  history.undo();
  expect(history.present.value).toBe('far');
  history.commit('elsewhere', 'drag');
  expect(history.canRedo.value).toBe(false);
  history.undo();
  expect(history.present.value).toBe('far');
  history.undo();
  expect([history.present.value, history.canUndo.value]).toEqual(['start', false]);
});

it('takes back a gesture with the future that it had replaced, but no other', () => {
  const history = new History({ states: ['past', 'future'], at: 0 });
  for (const state of ['0', '0.5']) history.commit(state, 'typing');
  history.retract('another');
  expect(history.present.value).toBe('0.5');
  history.retract('typing');
  expect(history.line.value).toEqual({ states: ['past', 'future'], at: 0 });
});

it.each(['fern', 'mutant-fern', 'cantor', 'fern-3d'])(
  'breeds distinct children of %s that contract',
  (name) => {
    const random = fc.sample(fc.noBias(fc.integer({ min: 0, max: 999 })), 20_000).map((n) => n / 1000);
    const children = breed(preset(name), 9, 1, () => random.pop());
    expect(new Set([preset(name), ...children].map(({ maps }) => JSON.stringify(maps))).size).toBe(10);
    for (const child of children) expect(contractivity(child)).toBeLessThan(1);
  },
);

describe('links', () => {
  const system = createSystem({ ...preset('koch'), name: 'Kōch & <b>?#' });
  const style = { ...DEFAULT_STYLE, method: 'hutchinson', depth: 0, gamma: 1.5 };
  const link = { system, style, view: [0.1, -1e-9, 0.1 + 1e-11, 1e21], placement: [0, 0, 1, 0.75] };
  const reread = (changes) =>
    readLink(new URLSearchParams({ ...Object.fromEntries(writeLink(link)), ...changes }));

  it('keep every bit', () => {
    expect(readLink(new URLSearchParams(String(writeLink(link))))).toEqual(link);
  });

  it.each([
    ['system', writeLink(link).get('system').slice(0, -9)],
    ['system', '!'],
    ['method', 'flame'],
    ['gamma', ''],
    ['depth', '2.5'],
    ['view', '0_0_0_1'],
    ['view', '0_0_1'],
  ])('name a wrong %s', (key, value) => {
    expect(() => reread({ [key]: value })).toThrow(`its ${key} is damaged`);
  });
});
