import { describe, expect, it, vi } from 'vitest';
import { secant } from '../../assembly/flame/variations/parametric.js';
import { develop } from '../../src/flame/draw/develop.js';
import { filmFor } from '../../src/flame/draw/film.js';
import { kernelGame } from '../../src/flame/draw/game.js';
import { largest } from '../../src/numbers.js';
import { Random } from '../../src/random.js';
import { flame, opened, square, tag, through, VARIATION_SCENES } from './scenes.js';
import { plainDevelop, plainGame } from './twin.js';

const shared = vi.hoisted(() => ({ random: undefined }));
vi.mock('../../assembly/flame/random.js', () => ({ random: () => shared.random.between(0, 1) }));
vi.mock('../../assembly/flame/math.js', () => {
  const { atan2, cos, exp, log, pow, sin } = Math;
  const atAngle = (r, angle) => [r * cos(angle), r * sin(angle)];
  return { atan2, atAngle, cos, exp, log, point: (x, y) => [x, y], pow, sin };
});

function playBoth(text, points, size) {
  const flame = opened(text);
  const film = filmFor(flame, size, flame.supersample);
  const { histogram, play } = kernelGame(flame, film);
  play(points, new Random(5));
  shared.random = new Random(5);
  return { flame, film, histogram, twin: plainGame(flame, film, points, shared.random) };
}

const bytes = ({ words }) => Buffer.from(words.buffer, words.byteOffset, words.byteLength);

function expectSame({ histogram, twin }) {
  expect(twin.words.some((word) => word > 0)).toBe(true);
  expect(bytes(histogram).equals(bytes(twin))).toBe(true);
  expect(histogram.lost).toBe(twin.lost);
}

describe('the flame kernels and their twins', () => {
  it.each(Object.entries({ ...VARIATION_SCENES, secant: through('secant', {}) }))(
    'agree on %s',
    (_, text) => {
      expectSame(playBoth(text, 300, 100));
    },
  );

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
    const light = Array.from(develop(histogram, scene.flame, scene.film, 3000), (row) => [...row]).flat();
    const expected = plainDevelop(twin, scene.flame, scene.film, 3000);
    expect(light).toHaveLength(expected.length);
    expect(largest(light.map((value, i) => Math.abs(value / expected[i] - 1)))).toBeLessThan(1e-5);
  });
});

it("has the paper's secant, which flam3 no longer draws", () => {
  expect(secant(0.6, 0.8, Math.PI / 3)).toEqual([0.6, expect.closeTo(6 / Math.PI, 12)]);
});
