import { describe, expect, it } from 'vitest';
import { loopFlame, morphFlames, renderFlame } from '../../src/flame/index.js';
import { flame, opened, square, tag } from './scenes.js';

const close = (numbers) => numbers.map((value) => expect.closeTo(value, 4));
const weightsOf = ({ variations }) =>
  Object.fromEntries(variations.map(({ name, weight }) => [name, expect.closeTo(weight, 4)]));

describe('loopFlame', () => {
  const motions = [
    { motion_function: 'hill', swirl: 1, color: 0.5, post: '1 0 0 0 0 0' },
    { motion_function: 'triangle', disc: 1 },
    { motion_function: 'sin', julian: 1, julian_power: 3, weight: 2 },
  ].map((motion) => tag('motion', { motion_frequency: 1, ...motion }));
  const scene = opened(
    flame(
      {},
      tag('xform', { weight: 1, linear: 1, coefs: '1 2 3 4 5 6' }, motions.join('')) +
        tag('xform', { weight: 1, linear: 1, symmetry: 0.5 }) +
        tag('xform', { weight: 1, linear: 1, animate: 0 }) +
        tag('symmetry', { kind: 2 }) +
        tag('finalxform', { linear: 1, animate: 1 }),
    ),
  );

  it("is at a twelfth of the loop what flam3-genome's sequence has there", () => {
    const {
      transforms: [moving, ...still],
      final,
    } = loopFlame(scene, 1 / 12);
    expect(moving).toMatchObject({
      weight: expect.closeTo(2),
      colour: expect.closeTo(0.0334936, 5),
      pre: close([-0.133975, 0.598076, 5, 2.23205, 4.9641, 6]),
      post: close([1.06699, 0, 0, 0, 1, 0]),
    });
    expect({ linear: 1, swirl: 0.0669873, disc: 0.333333, julian: 0.5 }).toEqual(weightsOf(moving));
    expect(moving.variations.at(-1).parameters).toEqual({ power: expect.closeTo(2.5), dist: 1 });
    expect([...still, final]).toEqual([...scene.transforms.slice(1), scene.final]);
  });

  it('comes back to where it began', () => {
    expect(loopFlame(scene, 1 - 1e-7).transforms[0].pre).toEqual(close(scene.transforms[0].pre));
  });
});

describe('morphFlames', () => {
  const from = opened(flame({ gamma: 2 }, square({ pre_sinusoidal: 1, swirl: 0.2 })));
  const other =
    square({ coefs: '-.5 0 0 -.5 0 0', chaos: '0 2' }) +
    tag('xform', { weight: 4, julia: 1 }) +
    tag('finalxform', { bubble: 1, color: 1 });
  const to = opened(flame({ size: '40 40', scale: 20, gamma: 1000, red_curve: '0 0 .5 .7 1 1' }, other));
  const pixels = async (scene) => (await renderFlame(scene, { size: 8, points: 1e5 })).image.data;

  it('turns a half turn through a quarter, and not through nothing', () => {
    expect(morphFlames(from, to, 0.5).transforms[0].pre).toEqual(close([0, -0.5, -0.25, 0.5, 0, -0.25]));
  });

  it('has no jump at either end, though each flame has parts that the other lacks', async () => {
    for (const [t, end] of [
      [1e-6, from],
      [1 - 1e-6, to],
    ]) {
      const [near, exact] = [await pixels(morphFlames(from, to, t)), await pixels(end)];
      expect(
        Math.hypot(...Array.from(near, (value, i) => value - exact[i])) / Math.hypot(...exact),
      ).toBeLessThan(0.02);
    }
  });

  it("keeps the first flame's size", () => {
    expect(morphFlames(from, to, 1)).toMatchObject({ width: 20, height: 20, scale: 10 });
  });
});
