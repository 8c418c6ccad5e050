import { describe, expect, it } from 'vitest';
import { gridFor, stripsOf } from '../../src/flame/draw/grid.js';
import { renderStrips } from '../../src/flame/draw/render.js';
import { renderFlame, runJob } from '../../src/flame/index.js';
import { withSettings } from '../../src/flame/settings.js';
import { flame, opened, SPECK, square, tag } from './scenes.js';

const draw = (text, options) => renderFlame(opened(text), options);
const pixel = ({ image }, x, y) => [...image.data.subarray(4 * (y * image.width + x)).subarray(0, 4)];

function brightest({ image }) {
  const blues = image.data.filter((_, i) => i % 4 === 2);
  const at = blues.indexOf(Math.max(...blues));
  return [at % image.width, Math.floor(at / image.width)];
}

describe('renderFlame', () => {
  it('gives the same pixels on any number of threads, though a cell overflows its words', async () => {
    const text = flame({ brightness: 0.2 }, square({ weight: 30 }, { julia: 0.2 }));
    const points = 5_200_000;
    const parts = [];
    const run = (job) => parts[parts.push(structuredClone(runJob(structuredClone(job)))) - 1];
    const [one, three] = [await draw(text, { points }), await draw(text, { points, run, threads: 3 })];
    expect(parts).toHaveLength(3);
    expect(parts[1].histogram.carried.size).toBeGreaterThan(0);
    expect(three.image).toEqual(one.image);
  });

  it('is as bright with a million times the points in one cell', async () => {
    const text = flame({ brightness: 0.2 }, SPECK);
    const [few, many] = [await draw(text, { points: 3 }), await draw(text, { points: 3e6 })];
    expect(many.image).toEqual(few.image);
  });

  it('draws another picture from another seed', async () => {
    expect((await draw(flame({}), { seed: 2 })).image).not.toEqual((await draw(flame({}))).image);
  });

  it.each([
    [undefined, [20, 20], [12, 8]],
    [60, [60, 60], [36, 25]],
    [{ width: 100, height: 60 }, [100, 60], [56, 25]],
  ])('keeps the framing and the quality at the size %o', async (size, [width, height], place) => {
    const drawn = await draw(flame({ quality: 2, brightness: 0.1 }, SPECK), { size });
    expect(drawn).toMatchObject({ image: { width, height }, points: 2 * width * height, notes: [] });
    expect(brightest(drawn)).toEqual(place);
  });

  it('keeps all the light of a pixel under a filter of 0', async () => {
    const drawn = await draw(
      flame({ filter: 0, supersample: 3, brightness: 0.5 }, SPECK.replace('.33', '.3')),
    );
    expect(brightest(drawn)).toEqual([12, 8]);
  });

  it('draws on transparency what it would draw over a colour', async () => {
    const [clear, white] = await Promise.all(
      ['transparent', 'white'].map((background) => draw(flame({}), { background })),
    );
    const [r, g, b, alpha] = pixel(clear, 10, 10);
    expect(pixel(clear, 0, 0)[3]).toBe(0);
    expect(alpha).toBeLessThan(200);
    const laid = [r, g, b].map((value) => expect.closeTo(255 + ((value - 255) * alpha) / 255, -0.6));
    expect(pixel(white, 10, 10)).toEqual([...laid, 255]);
  });

  it("takes gamma as a factor of the file's, and antialias in place of its supersample", async () => {
    const asked = await draw(flame({ gamma: 1.5 }), { gamma: 2, antialias: 2 });
    expect(asked.image).toEqual((await draw(flame({ gamma: 3, supersample: 2 }))).image);
  });

  it.each([
    ['fly off', { linear: 1, coefs: '1 0 0 1 1e12 0' }, 'every point flew off'],
    ['turn NaN', { mobius: 1 }, 'every point flew off'],
    ['miss the picture', { linear: 1, coefs: '0 0 0 0 99 0' }, 'no point shows in it'],
  ])('says so when all points %s', async (_, xform, cause) => {
    const { notes } = await draw(flame({}, tag('xform', { weight: 1, ...xform })));
    expect(notes).toEqual([`the picture is blank: ${cause}`]);
  });

  it.each([
    [{ size: '13000 13000' }, {}, 'too-large'],
    [{ size: '40000 1' }, {}, 'too-large'],
    [{ quality: 1e12 }, {}, 'too-large'],
    [{}, { size: 0 }, 'bad-option'],
    [{}, { points: 0.5 }, 'bad-option'],
    [{}, { background: 'plaid' }, 'bad-option'],
  ])('refuses %o with %o', async (attributes, options, code) => {
    await expect(draw(flame(attributes), options)).rejects.toMatchObject({ code });
  });

  it('draws a flame that is too large for the limits at a smaller size', async () => {
    expect((await draw(flame({ size: '90000 45000' }), { size: 8 })).image).toMatchObject({
      width: 8,
      height: 4,
    });
  });

  it('keeps the supersample of a huge picture, unless not even a strip would fit', () => {
    const scene = opened(flame({ estimator_radius: 40, filter: 10, supersample: 4 }));
    const sizes = [8192, { width: 32768, height: 2048 }];
    expect(sizes.map((size) => gridFor(withSettings(scene, { size })).supersample)).toEqual([4, 2]);
  });

  it('draws in strips, from hits that threads list, what it draws at once', async () => {
    const scene = opened(
      flame({ estimator_radius: 3, supersample: 2, rotate: 20, quality: 5 }, square({ julia: 0.3 })),
    );
    const strips = stripsOf(gridFor(scene), 64 * 2 * 17);
    const parts = [];
    const run = (job) =>
      parts[parts.push(structuredClone(runJob({ ...structuredClone(job), listed: true }))) - 1];
    expect(strips.map(({ height }) => height)).toEqual([5, 5, 5, 5]);
    expect((await renderStrips(scene, strips, { run })).image).toEqual((await renderFlame(scene)).image);
    expect(parts[0].hits.length).toBeGreaterThan(0);
  });

  it('has finer levels in 16 bits, which round down to those of 8', async () => {
    const [deep, plain] = [await draw(flame({}), { bits: 16 }), await draw(flame({}))];
    expect(Uint8Array.from(deep.image.data, (value) => value >> 8)).toEqual(plain.image.data);
    expect(new Set(deep.image.data).size).toBeGreaterThan(500);
  });

  it('shows a view, with y up, in its shape', async () => {
    const drawn = await draw(flame({ brightness: 0.1 }, SPECK), { view: [0, 0, 1, 0.5] });
    expect(drawn.image).toMatchObject({ width: 20, height: 10 });
    expect(brightest(drawn)).toEqual([6, 5]);
  });

  it('takes a palette in place of its own', async () => {
    const own = flame({}, square(), '<color index="0" rgb="0 0 0"/><color index="255" rgb="255 255 0"/>');
    expect((await draw(flame({}), { palette: 'black,yellow' })).image).toEqual((await draw(own)).image);
  });

  it("applies Fractorium's curves, the overall one first", async () => {
    const curves = { overall_curve: '0 1 1 0', red_curve: '0 0 .5 .75 1 1' };
    const [curved, plain] = [await draw(flame(curves)), await draw(flame({}))];
    const [red, green] = pixel(plain, 10, 10).map((value) => 1 - (value + 0.5) / 256);
    // The natural spline through those three points, right of the middle one.
    const spline = (x) => 1 - (1 - x) / 4 - (1 - x) ** 3;
    expect(red).toBeGreaterThan(0.5);
    expect(pixel(curved, 10, 10).slice(0, 2)).toEqual(
      [spline(red), green].map((level) => expect.closeTo(256 * level - 0.5, -0.3)),
    );
  });

  it('names a wrong argument or option', async () => {
    await expect(draw(flame({}), { quality: 5 })).rejects.toThrow('renderFlame has no option "quality"');
    await expect(draw(flame({}), { depth: 5 })).rejects.toThrow('renderFlame has no option "depth"');
    await expect(draw(flame({}), { points: '5' })).rejects.toThrow('points must be a number');
    await expect(renderFlame({ name: 'a', flame: {} })).rejects.toThrow('expected a flame');
  });

  it('stops when asked to', async () => {
    await expect(draw(flame({}), { signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
  });
});
