import { describe, expect, it } from 'vitest';
import {
  chaosPoints,
  frame,
  hausdorffDistance,
  polygonGame,
  render,
  renderSteps,
  renderSvg,
} from '../../src/index.js';
import { areaOf, failure, litPixels, maskOf, sameBytes } from '../support.js';
import { pixel, sierpinski, tetrahedron } from './support.js';

const VERTICES = [
  [0, 0],
  [8, 0],
  [0, 8],
];
const game = polygonGame(VERTICES);
const sheet = { view: [-0.5, -0.5, 19.5, 19.5], size: 200 };
const pixelAt = (image, [x, y]) => pixel(image, Math.floor(10 * (x + 0.5)), Math.floor(10 * (19.5 - y)));
const pointsOf = (system, options) => [...chaosPoints(system, options)].flat();
const aimsOf = (points) =>
  points.slice(1).map((point, i) => point.map((x, axis) => Math.round(2 * x - points[i][axis])).join());

describe('a game from a chosen point', () => {
  it('opens with it, and goes half way to a vertex at every step', () => {
    const points = pointsOf(game, { from: [16, 12], points: 5000 });
    expect([points[0], points.length]).toEqual([[16, 12], 5000]);
    expect(new Set(aimsOf(points))).toEqual(new Set(VERTICES.map(String)));
  });

  it('is framed with its start, and ends as the attractor', async () => {
    const [, , right, top] = frame(game, { from: [16, 12] });
    expect(right > 16 && top > 12).toBe(true);
    const options = { size: 48, points: 30_000, view: frame(tetrahedron) };
    const walked = await maskOf(tetrahedron, { ...options, from: [0, 0, 0] });
    expect(hausdorffDistance(walked, await maskOf(tetrahedron, options))).toBeLessThan(2);
  });

  it('keeps to its rule', () => {
    const aims = aimsOf(
      pointsOf(polygonGame(VERTICES, { rule: 'no-repeat' }), { from: [3, 3], points: 5000 }),
    );
    expect(aims.filter((aim, i) => aim === aims[i - 1])).toEqual([]);
  });

  it('draws the points that it plays, each in the colour of its time', async () => {
    const options = { ...sheet, from: [16, 12], points: 3, steps: 0, colour: 'time', palette: 'red,blue' };
    const { image } = await render(game, options);
    const [first, second, third] = pointsOf(game, { from: [16, 12], points: 3 }).map((p) =>
      pixelAt(image, p),
    );
    expect([first, third]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
    expect(second[0] > 0 && second[2] > 0).toBe(true);
    expect(areaOf(await maskOf(game, { ...sheet, from: [16, 12], points: 3 }))).toBe(3);
  });

  it('numbers its first steps, in pixels and in SVG', async () => {
    const options = { ...sheet, method: 'chaos', from: [16, 12], points: 50 };
    const numbers = (more) =>
      renderSvg(game, { ...options, ...more })
        .svg.match(/\d+(?=<\/text>)/g)
        ?.join(' ');
    expect([{}, { steps: 2 }, { points: 4 }, { steps: 0 }].map(numbers)).toEqual([
      '0 1 2 3 4 5 6 7 8 9 10',
      '0 1 2',
      '0 1 2 3',
      undefined,
    ]);
    const { image } = await render(game, { ...options, points: 1, palette: 'blue' });
    const aboveStart = litPixels(image).mask.subarray(0, 200 * 68);
    expect(areaOf({ mask: aboveStart })).toBeGreaterThan(15);
  });

  it('animates a step at a time', async () => {
    const options = { ...sheet, from: [16, 12], points: 300, steps: 4, colour: 'time' };
    const frames = await renderSteps(game, options);
    expect(frames.map(({ points }) => points).slice(0, 5)).toEqual([1, 2, 3, 4, 5]);
    expect(sameBytes(frames.at(-1).image.data, (await render(game, options)).image.data)).toBe(true);
    const [, second] = pointsOf(game, { from: [16, 12], points: 2 });
    expect(pixelAt(frames[1].image, second)).toEqual(pixelAt(frames.at(-1).image, second));
  });

  it('may also start Hutchinson iteration', () => {
    const { svg } = renderSvg(game, { ...sheet, from: [16, 12], depth: 1 });
    expect(svg.match(/(?<=d="M)[^Z]+/g)).toEqual(['85 135', '125 135', '85 95']);
  });

  it.each([
    [sierpinski, { from: [1, 2, 3] }, /2 numbers/],
    [tetrahedron, { from: [1, 2] }, /3 numbers/],
    [sierpinski, { steps: 100 }, /0 to 99/],
    [sierpinski, { colour: 'time', method: 'escape' }, /by time/],
    ['newton', { colour: 'time' }, /by time/],
  ])('is refused where it makes no sense (%#)', (subject, options, message) =>
    expect(render(subject, options)).rejects.toEqual(failure('bad-option', message)),
  );
});
