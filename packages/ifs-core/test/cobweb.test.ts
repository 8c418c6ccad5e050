import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fractionOf, toDouble } from '../src/cobweb/fraction.js';
import { cobweb, cobwebSvg } from '../src/index.js';

describe('a cobweb', () => {
  it.each([
    [
      'logistic',
      3.741,
      [
        [0, 'repelling'],
        [1 - 1 / 3.741, 'repelling'],
      ],
    ],
    [
      'logistic',
      2.5,
      [
        [0, 'repelling'],
        [0.6, 'attracting'],
      ],
    ],
    [
      'logistic',
      3,
      [
        [0, 'repelling'],
        [2 / 3, 'neutral'],
      ],
    ],
    ['tent', 0.5, [[0, 'attracting']]],
    [
      'tent',
      2,
      [
        [0, 'repelling'],
        [2 / 3, 'repelling'],
      ],
    ],
    ['linear', -0.5, [[0.5, 'attracting']]],
  ])('of the %s map at %f marks its fixed points', (map, parameter, wanted) => {
    const web = cobweb({ map, parameter });
    expect(web.fixedPoints.map(({ x, stability }) => [x, stability])).toEqual(
      wanted.map(([x, kind]) => [expect.closeTo(x, 12), kind]),
    );
    expect(cobwebSvg(web).match(/(?<= is )\w+/g)).toEqual(wanted.map(([, kind]) => kind));
  });

  it('follows the orbit, and stops if it runs off', () => {
    expect(cobweb({ parameter: 2, from: 0.25, steps: 2 }).orbit).toEqual([0.25, 0.375, 0.46875]);
    const wild = cobweb({ parameter: 5, from: 0.5 });
    expect(wild.escaped).toBe(true);
    expect(cobwebSvg(wild)).not.toMatch(/NaN|Infinity/);
  });
});

describe('an orbit is free of rounding', () => {
  it.each([
    ['tent', 2, 0.1, [0.4, 0.8]],
    ['tent', 2, 1 / 7, [2 / 7, 4 / 7, 6 / 7]],
    ['tent', 2, 0.125, [0]],
    ['tent', 1.5, 0.6, [0.6]],
    ['tent', 3, 0.1, [0.3, 0.9]],
    ['logistic', 3.5, 3 / 7, [3 / 7, 6 / 7]],
    ['linear', -1, 0.1, [0.1, 0.9]],
  ])('the %s map at %f from %f ends in a cycle', (map, parameter, from, cycle) => {
    const web = cobweb({ map, parameter, from, steps: 200 });
    expect(web.cycle).toEqual(cycle);
    expect(cycle).toContain(web.orbit[200]);
  });

  it('the logistic map at 4 is the doubling of an angle', () => {
    // From 1/10 = sin²θ it goes to sin²(2ⁿθ), and cos(2ⁿ⁺¹θ) is a Chebyshev polynomial of 4/5.
    let cosine = [4n, 5n];
    for (let n = 0; n < 12; n++) cosine = [2n * cosine[0] ** 2n - cosine[1] ** 2n, cosine[1] ** 2n];
    const exact = toDouble([cosine[1] - cosine[0], 2n * cosine[1]]);
    expect(cobweb({ parameter: 4, steps: 12 }).orbit[12]).toBe(exact);
  });

  it('or says from when it is not', () => {
    expect(cobweb({ parameter: 4, steps: 3000 }).sureSteps).toBeUndefined();
    expect(cobweb({ parameter: 4, steps: 4200 }).sureSteps).toBeCloseTo(4036, -2);
  });

  it('from any start', () =>
    fc.assert(
      fc.property(fc.double({ min: -1e6, max: 1e6, noNaN: true }), (x) => toDouble(fractionOf(x)) === x),
    ));
});
