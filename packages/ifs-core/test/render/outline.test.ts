import { describe, expect, it } from 'vitest';
import { hausdorffDistance, preset, renderSteps, renderSvg } from '../../src/index.js';
import { thicken } from '../../src/shapes/distance.js';
import { failure, maskOf } from '../support.js';
import { sierpinski } from './support.js';

const snowflake = preset('koch-snowflake');

function lineOf(system, options) {
  const paths = renderSvg(system, options).svg.match(/(?<= d="M)[^"]+/g);
  expect(paths).toHaveLength(1);
  const corners = paths[0]
    .replace('Z', '')
    .split('L')
    .map((corner) => corner.split(' ').map(Number));
  return { corners, closed: paths[0].endsWith('Z') };
}

const areaWithin = (corners) =>
  Math.abs(
    corners.reduce((total, [x, y], i) => total + x * corners.at(i - 1)[1] - y * corners.at(i - 1)[0], 0),
  );

describe('an outline', () => {
  it.each([
    [snowflake, { outline: true }],
    [preset('koch'), { sides: 3 }],
  ])(
    'of the snowflake is one closed line, whose area tends to 8/5 of the triangle’s (%#)',
    (system, options) => {
      const stages = [0, 1, 2, 3].map((depth) => lineOf(system, { ...options, depth }));
      expect(stages.map(({ corners, closed }) => closed && corners.length)).toEqual([3, 12, 48, 192]);
      for (const [n, { corners }] of stages.entries())
        expect(areaWithin(corners) / areaWithin(stages[0].corners)).toBeCloseTo(
          8 / 5 - (3 / 5) * (4 / 9) ** n,
          3,
        );
    },
  );

  it('lies on the edge of the filled snowflake', async () => {
    const filled = thicken(await maskOf(snowflake, { method: 'hutchinson' }), 1.5);
    const edge = await maskOf(snowflake, { outline: true });
    expect(edge.mask.every((lit, i) => lit <= filled.mask[i])).toBe(true);
    expect(hausdorffDistance(edge, filled)).toBeGreaterThan(30);
  });

  it.each(['dragon', 'levy', 'koch'])(
    'of %s is open, has equal steps, and tends to the attractor',
    async (name) => {
      const { corners, closed } = lineOf(preset(name), { outline: true, depth: 4 });
      const steps = corners.slice(1).map(([x, y], i) => Math.hypot(x - corners[i][0], y - corners[i][1]));
      expect([closed, Math.max(...steps) - Math.min(...steps) < 0.05]).toEqual([false, true]);
      const [line, limit] = await Promise.all(
        [{ outline: true, depth: 1000 }, { method: 'hutchinson' }].map((how) =>
          maskOf(preset(name), { size: 48, ...how }),
        ),
      );
      expect(hausdorffDistance(line, limit)).toBeLessThan(2);
    },
  );

  it('animates its stages', async () => {
    const frames = await renderSteps(snowflake, { outline: true, depth: 3, size: 40 });
    expect(frames.map(({ depth }) => depth)).toEqual([0, 1, 2, 3]);
  });

  it('needs a curve, and a depth that an SVG can hold', () => {
    expect(() => renderSvg(sierpinski, { outline: true })).toThrow(failure('bad-system', /end to end/));
    expect(() => renderSvg(snowflake, { outline: true, depth: 9 })).toThrow(
      failure('too-large', /7 or less/),
    );
  });
});
