import { describe, expect, it } from 'vitest';
import { hausdorffDistance, preset, render } from '../../src/index.js';
import { areaOf, failure, litPixels, maskOf, systemOf } from '../support.js';

import { fern, pixel, sierpinski } from './support.js';

describe('pictures', () => {
  it.each([
    [{ size: 100_000 }, 'too-large'],
    [{ size: { width: 13000, height: 13000 } }, 'too-large'],
    [{ size: 8000, antialias: 4, method: 'hutchinson' }, 'too-large'],
    [{ bits: 12 }, 'bad-option'],
    [{ size: 0 }, 'bad-option'],
    [{ view: [1, 0, 0, 1] }, 'bad-option'],
    [{ view: [1, 1, 1 + 1e-15, 1 + 1e-15] }, 'bad-option'],
    [{ points: 0.5 }, 'bad-option'],
    [{ palette: 'firest' }, 'bad-option'],
    [{ background: '#12' }, 'bad-option'],
    [{ method: 'magic' }, 'bad-option'],
    [{ orbit: '5' }, 'bad-option'],
  ])('refuse %j', (options, code) => expect(render(fern, options)).rejects.toEqual(failure(code)));

  it.each([
    {},
    { colour: 'map' },
    { method: 'escape' },
    { method: 'hutchinson' },
    { outline: true },
    { from: [0, 1] },
    { orbit: '1(2)' },
  ])('are the same in 16 bits, with finer levels, for %j', async (more) => {
    const options = { size: 40, points: 100_000, ...more };
    const [deep, plain] = [
      await render(preset('koch'), { ...options, bits: 16 }),
      await render(preset('koch'), options),
    ];
    expect(deep.image.data.every((value, i) => Math.abs(value / 257 - plain.image.data[i]) < 3)).toBe(true);
    expect(deep.image.data.some((value) => value % 257 > 0)).toBe(true);
  });

  it('frame an attractor that is tiny, or far from the origin', async () => {
    const moved = (scale, x) =>
      systemOf([0.5, 0, 0, 0.5, x, 0], [0.5, 0, 0, 0.5, x + scale, 0], [0.5, 0, 0, 0.5, x, scale]);
    const [plain, ...others] = await Promise.all(
      [moved(1, 0), moved(1e-30, 0), moved(1, 1e9)].map((system) => maskOf(system, { points: 1e5 })),
    );
    for (const other of others) expect(hausdorffDistance(plain, other)).toBeLessThan(1.5);
  });

  it('show a line as bars and a point as a dot', async () => {
    const lit = async (system) =>
      areaOf(litPixels((await render(system, { size: 600, points: 1e4, palette: 'white' })).image));
    expect(await lit(preset('cantor'))).toBeGreaterThan(2000);
    expect(await lit(systemOf([0.5, 0, 0, 0.5, 1, 1]))).toBeGreaterThan(8);
  });

  it('draw an orbit over the attractor', async () => {
    const { image } = await render(sierpinski, {
      size: 100,
      view: [0, 0, 1, 1],
      points: 1000,
      orbit: '1(2)',
    });
    expect([pixel(image, 50, 99), pixel(image, 99, 99)]).toEqual([
      [255, 77, 109, 255],
      [255, 255, 255, 255],
    ]);
  });
});
