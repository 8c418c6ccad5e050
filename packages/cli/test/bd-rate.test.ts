import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpusPath, describeCorpus } from '../../../test/support/corpus.js';
import { bdRate, frontier, PSNR, spanOf } from '../src/commands/bench/bd-rate.js';
import { JPEG } from '../src/commands/bench/contenders.js';
import { pchip } from '../src/commands/bench/curve.js';
import { rank } from '../src/commands/bench/standings.js';
import { formatCsv } from '../src/commands/bench/tables.js';

/** A codec that gains 4 dB for each doubling of size, and whose time follows its PSNR. */
const curve = (psnrs, size = 1) =>
  psnrs.map((psnr) => ({ psnr, ssim: 0.9, bpp: size * 2 ** ((psnr - 36) / 4), encodeMs: psnr, decodeMs: 1 }));
const jpeg = curve([20, 26, 31, 37, 44]);

describe('pchip', () => {
  it('does not overshoot a step', () => {
    const { at } = pchip([0, 1, 2, 3], [0, 0, 1, 1]);
    expect([0.5, 1.25, 1.5, 2.5, 9].map(at)).toEqual([0, 0.15625, 0.5, 1, 1]);
  });
});

describe('the BD-rate', () => {
  it('spans JPEG from 0.25 to 1.5 bpp', () => {
    expect(spanOf(jpeg, PSNR)).toEqual({
      from: expect.closeTo(28),
      to: expect.closeTo(36 + 4 * Math.log2(1.5)),
    });
    expect(spanOf(curve([40, 45]), PSNR)).toBeUndefined();
  });

  it('drops beaten and lossless points', () => {
    const points = [
      [2, 30],
      [1, 30],
      [3, 29],
      [4, 35],
      [9, Infinity],
    ].map(([bpp, psnr]) => ({ bpp, psnr }));
    expect(frontier(points, PSNR).map(({ bpp }) => bpp)).toEqual([1, 4]);
  });

  it('is a geometric mean over the pictures', () => {
    const matches = [0.25, 1].map((size) => ({ jpeg, reference: jpeg, tested: curve([25, 33, 41], size) }));
    expect(bdRate(matches, PSNR)).toEqual({ percent: expect.closeTo(-50), coverage: 1 });
  });

  it('is not extrapolated', () => {
    const against = (tested) => bdRate([{ jpeg, reference: jpeg, tested }], PSNR);
    expect(against(curve([20, 33.17], 2))).toEqual({
      percent: expect.closeTo(100),
      coverage: expect.closeTo(0.5),
    });
    expect(against(curve([40, 50]))).toEqual({ percent: null, coverage: 0 });
  });
});

it('compares times at equal PSNR, and maps with flat blocks at equal effort', () => {
  const [mapped, flat] = [true, false].map((maps) => ({ codec: 'fic', effort: 5, maps }));
  const points = new Map([
    [JPEG, jpeg],
    [mapped, curve([27, 40, 60, 80], 0.45)],
    [flat, curve([10, 20, 39], 0.5)],
  ]);
  const [first, second] = rank([mapped, flat], [{ image: 'a', points }]);
  expect(first).toMatchObject({ bdRate: expect.closeTo(-55), mapGain: expect.closeTo(10) });
  expect(second.mapGain).toBeNull();
  expect(first.encodeMs).toBeCloseTo(second.encodeMs);
});

it('keeps a name inert in the CSV', () => {
  const points = new Map([[JPEG, curve([30])]]);
  expect(formatCsv([JPEG], [{ image: '=a,"b".png', points }])).toContain(`\n"'=a,""b"".png",jpeg,`);
});

describeCorpus('the BD-rate of recorded Kodak results', () => {
  const rows = readFileSync(corpusPath('../peers/kodak-grey.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
  const pointsOf = (image, codec) =>
    rows
      .filter((row) => row[0] === image && row[1] === codec)
      .map(([, , , pixels, bytes, psnr]) => ({ bpp: (8 * bytes) / pixels, psnr: Number(psnr) }));

  it.each([
    ['mars', 63.8],
    ['mozjpeg', -7.3],
    ['fiasco', -21.6],
    ['webp', -35.5],
    ['j2k', -36.9],
    ['avif', -52.1],
  ])('for %s is %f', (codec, expected) => {
    const matches = [...new Set(rows.map(([image]) => image))].map((image) => {
      const reference = pointsOf(image, 'jpeg');
      return { jpeg: reference, reference, tested: pointsOf(image, codec) };
    });
    expect(Math.abs(bdRate(matches, PSNR).percent - expected)).toBeLessThan(0.3);
  });
});
