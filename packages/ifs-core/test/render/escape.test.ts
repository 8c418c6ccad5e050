import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { areaOf, failure, maskOf } from '../support.js';

import { fern, pixel, sierpinski } from './support.js';

describe('escape time', () => {
  it('names a singular map', async () => {
    await expect(render(fern, { method: 'escape' })).rejects.toEqual(
      failure('singular', /map 1 \(0 0 0 0.16 0 0\)/),
    );
  });

  it('grows brighter towards the attractor', async () => {
    const { image } = await render(sierpinski, {
      method: 'escape',
      size: 64,
      view: [0, 0, 1, 1],
      palette: 'grey',
    });
    const row = [2, 14, 22].map((x) => pixel(image, x, 20)[0]);
    expect(row[0] < row[1] && row[1] < row[2]).toBe(true);
  });

  it('gives the Mandelbrot set its area of 1.507', async () => {
    const area = areaOf(await maskOf('mandelbrot', { size: 200, view: [-2, -1.5, 1, 1.5] }));
    expect((area * 9) / 200 ** 2).toBeCloseTo(1.507, 1.3);
  });

  it('gives each cube root of 1 its own basin', async () => {
    const { image } = await render('newton', { size: 40, view: [-2, -2, 2, 2], palette: 'red,lime,blue' });
    const hue = (x, y) => pixel(image, x, y).findIndex((value) => value > 128);
    expect([hue(30, 20), hue(15, 11), hue(15, 28)]).toEqual([0, 1, 2]);
  });
});
