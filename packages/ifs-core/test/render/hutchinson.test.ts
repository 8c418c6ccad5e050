import { describe, expect, it } from 'vitest';
import { hausdorffDistance, polygonGame, preset, render, renderSvg } from '../../src/index.js';
import { areaOf, failure, maskOf, systemOf } from '../support.js';

import { fern, pixel, restricted, sierpinski, square } from './support.js';

describe('Hutchinson iteration', () => {
  const carpet = preset('carpet');
  const unit = { method: 'hutchinson', size: 81, view: [0, 0, 1, 1] };

  it.each([0, 1, 2, 3])('leaves (8/9)^%i of the square', async (depth) => {
    expect(areaOf(await maskOf(carpet, { ...unit, depth }))).toBe(8 ** depth * 9 ** (4 - depth));
  });

  it('makes 3⁴ points of one', async () => {
    expect(areaOf(await maskOf(sierpinski, { method: 'hutchinson', start: 'point', depth: 4 }))).toBe(81);
  });

  it.each(['point', 'line', 'triangle', 'disc'])(
    'forgets a %s, at a depth that no list of shapes could hold',
    async (start) => {
      const options = { method: 'hutchinson', size: 64 };
      const deep = await maskOf(fern, { ...options, start, depth: 1000 });
      expect(hausdorffDistance(deep, await maskOf(fern, options))).toBeLessThan(2);
    },
  );

  it('copies a picture, colours and all, the right way up', async () => {
    const start = {
      width: 2,
      height: 2,
      channels: 3,
      data: Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 0, 255, 9, 9, 9),
    };
    const { image } = await render(square, { ...unit, size: 16, start, depth: 1 });
    expect([pixel(image, 10, 10), pixel(image, 6, 2), pixel(image, 2, 14)]).toEqual([
      [255, 0, 0, 255],
      [0, 255, 0, 255],
      [0, 0, 255, 255],
    ]);
  });

  it('ends when one map stretches and pieces never shrink', async () => {
    const unbounded = systemOf(
      [1.3, 0.2, -0.2, 1.1, 0, 0, 0.4],
      [0.4, 0, 0, 0.4, 1, 0, 0.3],
      [0.4, 0, 0, 0.4, 0, 1, 0.3],
    );
    expect(areaOf(await maskOf(unbounded, { method: 'hutchinson', size: 32 }))).toBeGreaterThan(300);
  });

  it('draws an orbit over an SVG', () => {
    const { svg } = renderSvg(sierpinski, { depth: 1, size: 100, view: [0, 0, 1, 1], orbit: '1(2)' });
    expect(svg).toContain('<circle cx="50" cy="100" r="4" fill="#ff4d6d"/>');
    expect(svg).toContain('<path d="M50 100L100 100"');
  });

  it('writes an SVG of one shape a chain, with the name as text', () => {
    const { svg } = renderSvg({ ...sierpinski, name: '<script>&' }, { depth: 3, start: 'triangle' });
    expect(svg.match(/<path /g)).toHaveLength(27);
    expect(svg).toContain('<title>&#60;script&#62;&#38;</title>');
    expect(renderSvg(restricted, { depth: 3 }).svg.match(/<path /g)).toHaveLength(4 * 3 * 3);
    expect(() => renderSvg(polygonGame(400), { depth: 2 })).toThrow(
      failure('too-large', /depth of 1 or less/),
    );
  });
});
