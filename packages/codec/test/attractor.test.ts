import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { corpusPath, describeCorpus } from '../../../test/support/corpus.js';
import { samplePage, samplePicture } from '../../../test/support/sample.js';
import { decode, encode, psnr, toGrey } from '../src/index.js';

const paint = (shade) => ({
  width: 96,
  height: 96,
  channels: 1,
  data: Uint8Array.from({ length: 96 * 96 }, (_, at) => shade(at % 96, Math.floor(at / 96))),
});
/** Self-similar pictures draw contrasts of 1 onto overlapping domains, which is where convergence is in doubt. */
const PICTURES = {
  waves: samplePicture(96, 96, 3),
  gasket: paint((x, y) => (x & y ? 20 : 235)),
  page: samplePage(160, 96),
  stripes: paint((x, y) => ((x + y) % 7 < 3 ? 0 : 255)),
  rays: paint((x, y) => (Math.sin(9 * Math.atan2(y - 47.5, x - 47.5)) > 0 ? 30 : 220)),
};

describe('the picture is the attractor of its maps', () => {
  const cases = Object.keys(PICTURES).flatMap((name) =>
    [{ quality: 15 }, { quality: 40, effort: 7 }, { block: 4 }].map((options) => [name, options]),
  );

  it.each(cases)('%s, %o', async (name, options) => {
    const { bytes } = await encode(PICTURES[name], options);
    const ordinary = await decode(bytes);
    for (const start of ['black', 'white', 'noise', PICTURES.stripes]) {
      expect(psnr(ordinary, await decode(bytes, { start }))).toBeGreaterThan(48);
      expect(psnr(ordinary, await decode(bytes, { start, iterations: 60 }))).toBeGreaterThan(48);
    }
  });

  it('is approached step by step', async () => {
    const { bytes } = await encode(PICTURES.waves, { block: 8 });
    const after = async (iterations) =>
      psnr(await decode(bytes), await decode(bytes, { start: 'noise', iterations }));
    const steps = await Promise.all([0, 1, 2, 4].map(after));
    expect(steps).toEqual(steps.toSorted((a, b) => a - b));
    expect(steps[0]).toBeLessThan(15);
  });
});

describeCorpus('a photograph whose maps converge slowly', () => {
  it('is iterated until it is near the attractor, not until its steps are small', async () => {
    const { data, info } = await sharp(corpusPath('kodak', 'kodim24.png'))
      .raw()
      .toBuffer({ resolveWithObject: true });
    const { bytes } = await encode(toGrey({ ...info, data }), { block: 8 });
    expect(psnr(await decode(bytes), await decode(bytes, { iterations: 100 }))).toBeGreaterThan(56);
  });
});
