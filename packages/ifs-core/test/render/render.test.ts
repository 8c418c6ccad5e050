import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  hausdorffDistance,
  locate,
  PRESET_NAMES,
  polygonGame,
  preset,
  render,
  renderSteps,
} from '../../src/index.js';
import { areaOf, failure, litPixels, maskOf, randomSystems, systemOf } from '../support.js';

import { around, pixel, restricted, sierpinski, square, tetrahedron } from './support.js';

async function expectAgreement(system, options, methods = ['hutchinson', 'escape'], pixels = 2) {
  const chaos = await maskOf(system, { points: 3e5, ...options });
  for (const method of methods) {
    expect(
      hausdorffDistance(chaos, await maskOf(system, { ...options, method })),
      method,
    ).toBeLessThanOrEqual(pixels);
  }
}

describe('the three renderers agree', () => {
  it.each(PRESET_NAMES)('on %s', (name) =>
    // The mutant fern's tip and the tree's foot have so little weight that the game seldom gets there.
    expectAgreement(
      preset(name),
      { size: 96 },
      /fern|tree/.test(name) ? ['hutchinson'] : undefined,
      /mutant|tree/.test(name) ? 4 : 2,
    ),
  );

  it.each(['no-repeat', 'no-neighbour', 'no-opposite', '1110,1110,1110,1110'])(
    'on a square under %s',
    (rule) => expectAgreement(polygonGame(4, { rule }), { size: 96 }),
  );

  it('through a camera', () => expectAgreement(tetrahedron, { size: 64, camera: [50, -25] }));

  it('on a system that contracts only on average', () =>
    expectAgreement(systemOf([0, -1, 1, 0, 0, 0, 0.6], [0.4, 0, 0, 0.4, 0.6, 0, 0.4]), { size: 40 }, [
      'escape',
    ]));

  it('on random systems', () =>
    fc.assert(
      fc.asyncProperty(randomSystems, (system) => expectAgreement(system, { size: 48 }, undefined, 3)),
      { numRuns: 10 },
    ));

  it.each([
    ['sierpinski', sierpinski, '(1231132)'],
    ['the dragon', preset('dragon'), '(1)'],
    ['a restricted game', restricted, '(12324)'],
  ])('at a zoom of 10⁹ into %s', (_, system, address) =>
    expectAgreement(system, { size: 64, view: around(locate(system, address).point, 1e-9) }),
  );
});

describe.each(['chaos', 'hutchinson', 'escape'])('%s', (method) => {
  it('colours by map', async () => {
    const options = { method, size: 16, view: [0, 0, 1, 1], colour: 'map', palette: 'red,blue', points: 1e5 };
    const { image } = await render(square, options);
    expect([pixel(image, 3, 12), pixel(image, 12, 3)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });

  it('keeps pixels square, and says what it shows', async () => {
    const { image, view } = await render(square, {
      method,
      size: { width: 40, height: 10 },
      view: [0, 0, 1, 1],
      colour: 'mask',
      points: 1e4,
    });
    expect(view).toEqual([-1.5, 0, 2.5, 1]);
    expect(Math.abs(areaOf(litPixels(image)) - 110)).toBeLessThanOrEqual(10);
  });

  it('refuses a system that diverges, and a view that is empty', async () => {
    await expect(render(systemOf([2, 0, 0, 2, 1, 0]), { method })).rejects.toEqual(
      failure('diverges', /map 1/),
    );
    await expect(render(sierpinski, { method, size: 16, view: [5, 5, 6, 6] })).rejects.toEqual(
      failure('empty'),
    );
  });

  it('animates in one view, and ends with the picture', async () => {
    const steps = await renderSteps(sierpinski, { method, size: 48, points: 5000, colour: 'mask' });
    const areas = steps.map(({ image }) => areaOf(litPixels(image)));
    expect(steps.length).toBeGreaterThan(5);
    expect(new Set(steps.map(({ view }) => view.map((x) => x.toFixed(9)).join())).size).toBe(1);
    expect(areas[0] < areas.at(-1)).toBe(method === 'chaos');
  });
});
