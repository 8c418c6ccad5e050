import { describe, expect, it } from 'vitest';
import { filmFor } from '../../src/flame/draw/film.js';
import { renderFlame, runJob } from '../../src/flame/index.js';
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
    expect(parts[1].carried.size).toBeGreaterThan(0);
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
    [{ size: '9000 9000' }, {}, 'too-large'],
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

  it('supersamples a huge picture only as far as memory allows', () => {
    const scene = opened(flame({ estimator_radius: 40, filter: 10 }));
    const sizes = [2000, 4000, 8192, { width: 32768, height: 2048 }];
    expect(sizes.map((size) => filmFor(scene, size, 4).supersample)).toEqual([4, 2, 1, 1]);
  });

  it('stops when asked to', async () => {
    await expect(draw(flame({}), { signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
  });
});
