import { describe, expect, it, vi } from 'vitest';
import { estimateDensity } from '../../src/flame/draw/density.js';
import { kernelGame } from '../../src/flame/draw/game.js';
import { gridFor } from '../../src/flame/draw/grid.js';
import { Accumulator } from '../../src/flame/draw/histogram.js';
import { withSettings } from '../../src/flame/settings.js';
import { formulaName, VARIATIONS } from '../../src/flame/variations.js';
import { largest } from '../../src/numbers.js';
import { Random } from '../../src/random.js';
import { flame, opened, square, tag, through, VARIATION_SCENES } from './scenes.js';
import { FORMULAS, plainDensity, plainGame } from './twin.js';

const shared = vi.hoisted(() => ({ random: undefined }));
vi.mock('../../assembly/flame/random.js', () => ({ random: () => shared.random.between(0, 1) }));
vi.mock('../../assembly/flame/math.js', () => {
  const { atan2, cos, exp, log, pow, sin } = Math;
  const atAngle = (r, angle) => [r * cos(angle), r * sin(angle)];
  return { atan2, atAngle, cos, exp, log, point: (x, y) => [x, y], pow, sin };
});

function playBoth(text, points, size) {
  const flame = withSettings(opened(text), { size });
  const grid = gridFor(flame);
  const sums = new Accumulator();
  sums.clear(flame, grid);
  const lost = kernelGame({ flame, grid, seed: 5 })({ from: 0, to: points }, (hits) => sums.addHits(hits));
  shared.random = new Random(5);
  return {
    flame,
    grid,
    histogram: { ...sums.histogram, lost },
    twin: plainGame(flame, grid, points, shared.random),
  };
}

const bytes = ({ words }) => Buffer.from(words.buffer, words.byteOffset, words.byteLength);

function expectSame({ histogram, twin }) {
  expect(twin.words.some((word) => word > 0)).toBe(true);
  expect(bytes(histogram).equals(bytes(twin))).toBe(true);
  expect(histogram.lost).toBe(twin.lost);
}

describe('the flame kernels and their twins', () => {
  it.each(Object.keys(VARIATIONS))('agree on %s', (name) => {
    expectSame(playBoth(VARIATION_SCENES[name] ?? through(name, {}), 300, 40));
  });

  it('agree on variations before and after the sum', () => {
    const stages = { pre_blur: 0.1, pre_julia: 0.9, swirl: 0.2, post_sinusoidal: 1.1, post_square: 0.1 };
    expectSame(playBoth(flame({}, square(stages, { linear: 0, pre_disc: 1, post_blur: 0.3 })), 30_001, 40));
  });

  it('agree on a game with every rule', () => {
    const transforms = square(
      { chaos: '0 2', opacity: 0.6, julia: 0.1 },
      { post: '.9 .1 0 .8 .1 0', color_speed: 0.9, blur: 0.1 },
      { coefs: '1 0 0 1 1e11 0', weight: 0.1 },
    );
    const final = tag('finalxform', { bubble: 1, opacity: 0.5, color: 1 });
    const games = playBoth(flame({ rotate: 20, palette_mode: 'linear' }, transforms + final), 20_002, 40);
    expectSame(games);
    expect(games.twin.lost).toBeGreaterThan(0);
  });

  it.each([1, 2, 3])('spread light alike at a supersample of %i', (supersample) => {
    const text = flame({ supersample, estimator_radius: 3, scale: 14 }, square({ weight: 5 }));
    const { histogram, twin, ...scene } = playBoth(text, 3000, { width: 14, height: 9 });
    const light = Array.from(estimateDensity(histogram, scene.flame, scene.grid, 3000), (row) => [
      ...row,
    ]).flat();
    const expected = plainDensity(twin, scene.flame, scene.grid, 3000);
    expect(light).toHaveLength(expected.length);
    expect(largest(light.map((value, i) => Math.abs(value / expected[i] - 1)))).toBeLessThan(1e-5);
  });
});

describe('the table of variations', () => {
  it('names each formula, and gives it as many arguments as it takes', () => {
    const wanted = Object.entries(VARIATIONS).map(([name, args]) => [
      formulaName(name),
      2 + Object.keys(args).length,
    ]);
    const formulas = Object.entries(FORMULAS).map(([name, formula]) => [name, formula.length]);
    expect(Object.fromEntries(formulas)).toEqual(Object.fromEntries(wanted));
  });

  // Worked from the formulas, at points where they come out simply.
  it.each([
    ['secant', [0.6, 0.8, Math.PI / 3], [0.6, 6 / Math.PI]],
    ['hemisphere', [2, 2], [2 / 3, 2 / 3]],
    ['spherical3D', [3, 4], [0.12, 0.16]],
    ['unpolar', [Math.PI / 6, Math.log(4 * Math.PI)], [1, Math.sqrt(3)]],
    ['crop', [3, 0.5, 2, -1, -2, 1, 0, 0], [2, 0.5]],
    ['crop', [3, 0.5, -2, -1, 2, 1, 0, 1], [0, 0]],
    ['bwraps', [0.1, 0.1, 2, 0, 1, 1, 1], [0.1, 0.1]],
    ['bwraps', [1.5, 1, 2, 0, 1, 0, 0], [27 / 17, 1]],
    ['bwraps', [1.5, 1, 2, 0, 1, Math.PI / 2, Math.PI / 2], [1, 7 / 17]],
  ])('has %s, which flam3 does not, at %j', (name, args, point) => {
    expect(FORMULAS[name](...args)).toEqual(point.map((value) => expect.closeTo(value, 5)));
  });

  it('has both branches of glynnia', () => {
    shared.random = new Random(1);
    const images = (x, y) =>
      new Set(
        Array.from({ length: 20 }, () =>
          FORMULAS.glynnia(x, y)
            .map((value) => value.toFixed(3))
            .join(),
        ),
      );
    expect(images(3, 4)).toEqual(new Set(['2.000,-1.000', '0.400,0.200']));
    expect(images(0.12, 0.16)).toEqual(new Set(['-0.400,-0.200', '-2.000,1.000']));
  });
});
