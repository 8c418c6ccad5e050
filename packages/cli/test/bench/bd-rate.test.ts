import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpusPath, describeCorpus } from '../../../../test/support/corpus.js';
import { bdRate, frontier, PSNR, SSIM, spanAtScores, spanOf } from '../../src/commands/bench/bd-rate.js';
import { JPEG } from '../../src/commands/bench/contenders.js';
import { pchip } from '../../src/commands/bench/curve.js';
import { traceCurve } from '../../src/commands/bench/settings.js';
import { rank } from '../../src/commands/bench/standings.js';
import { formatCsv } from '../../src/commands/bench/tables.js';

/** A codec that gains 4 dB for each doubling of size, and whose score and time follow its PSNR. */
const curve = (psnrs, size = 1) =>
  psnrs.map((psnr) => ({
    psnr,
    ssim: 0.9,
    colourError: 1,
    ssimulacra2: 5 * psnr - 100,
    bpp: size * 2 ** ((psnr - 36) / 4),
    encodeMs: psnr,
    decodeMs: 1,
  }));
const jpeg = curve([20, 26, 31, 37, 44]);
const span = spanOf(jpeg, PSNR);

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

  it("spans a rival's scores from 50 to 85", () => {
    expect(spanAtScores(jpeg, PSNR)).toEqual({ from: expect.closeTo(30), to: expect.closeTo(37) });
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
    const matches = [0.25, 1].map((size) => ({ span, reference: jpeg, tested: curve([25, 33, 41], size) }));
    expect(bdRate(matches, PSNR)).toEqual({ percent: expect.closeTo(-50), coverage: 1 });
  });

  it('is not extrapolated', () => {
    const against = (tested) => bdRate([{ span, reference: jpeg, tested }], PSNR);
    expect(against(curve([20, 33.17], 2))).toEqual({
      percent: expect.closeTo(100),
      coverage: expect.closeTo(0.5),
    });
    expect(against(curve([40, 50]))).toEqual({ percent: null, coverage: 0 });
  });
});

it('compares times at equal quality, and maps with flat blocks at equal effort', () => {
  const [mapped, flat] = [true, false].map((maps) => ({
    codec: 'fic',
    label: maps ? 'fic' : 'fic --no-maps',
    maps,
  }));
  const points = new Map([
    [JPEG, jpeg],
    [mapped, curve([27, 40, 60, 80], 0.45)],
    [flat, curve([10, 20, 39], 0.5)],
  ]);
  const [first, second] = rank([mapped, flat], [{ image: 'a', points }]);
  expect(first.psnr).toMatchObject({ bdRate: expect.closeTo(-55), mapGain: expect.closeTo(10) });
  expect(first.ssimulacra2).toMatchObject({
    bdRateSsimulacra2: expect.closeTo(-55),
    bdRateAvifSsimulacra2: null,
    mapGainSsimulacra2: expect.closeTo(10),
    encodeMsSsimulacra2: expect.closeTo(33.5),
  });
  expect(second.psnr.mapGain).toBeNull();
  expect(first.psnr.encodeMs).toBeCloseTo(second.psnr.encodeMs);
});

describe('the settings that a curve is measured at', () => {
  const goals = [{ metric: PSNR, span: { from: 30, to: 37 } }];
  const trace = (psnrAt) =>
    traceCurve(async (setting) => {
      const psnr = psnrAt(setting);
      return { setting, psnr, bytes: 2 ** (Math.min(psnr, 60) / 4) };
    }, goals);

  it.each([
    ['an even scale', (q) => 24 + q / 6],
    ['a scale that starts high', (q) => 29 + q / 4],
    ['a scale that bends sharply', (q) => 26 + 30 * (q / 100) ** 8],
  ])('enclose the span closely on %s', async (_, psnrAt) => {
    const points = await trace(psnrAt);
    expect(points[0].psnr).toBeLessThanOrEqual(30);
    expect(points.at(-1).psnr).toBeGreaterThanOrEqual(37);
    expect(points.length).toBeLessThanOrEqual(6);
    for (const [i, { bytes, psnr }] of points.slice(1).entries())
      if (psnr > 30 && points[i].psnr < 37) expect(bytes / points[i].bytes).toBeLessThanOrEqual(3);
  });

  it.each([
    ['never improves', () => 33, [1, 100]],
    ['is always lossless', () => Infinity, [1, 52]],
  ])('run out on a codec that %s', async (_, psnrAt, ends) => {
    const settings = (await trace(psnrAt)).map(({ setting }) => setting);
    expect([settings[0], settings.at(-1)]).toEqual(ends);
    expect(settings.length).toBeLessThanOrEqual(7);
  });
});

it('keeps a name inert in the CSV', () => {
  const points = new Map([[JPEG, curve([30])]]);
  const csv = (image) => formatCsv([JPEG], [{ image, points }]);
  expect(csv('=a,"b".png')).toContain(`\n"'=a,""b"".png",jpeg,`);
  expect(csv('\x1b[2J\n.png')).toContain('\n\\u001b[2J\\u000a.png,jpeg,');
});

const readPeers = (name) =>
  readFileSync(corpusPath('../peers', name), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));

describeCorpus('the BD-rate against JPEG of recorded Kodak results', () => {
  const rows = readPeers('kodak-grey.tsv');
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
      return { span: spanOf(reference, PSNR), reference, tested: pointsOf(image, codec) };
    });
    expect(Math.abs(bdRate(matches, PSNR).percent - expected)).toBeLessThan(0.3);
  });
});

describeCorpus('the BD-rate against AVIF of recorded Kodak results', () => {
  const rows = readPeers('kodak-perceptual.tsv');
  const pointsOf = (...key) =>
    rows
      .filter((row) => key.every((cell, i) => row[i] === cell))
      .map(([, , , , bytes, psnr, ssimDb, score]) => ({
        bpp: Number(bytes),
        psnr: Number(psnr),
        ssim: 1 - 10 ** (-ssimDb / 10),
        ssimulacra2: Number(score),
      }));

  it.each([
    ['colour', 'jpeg', 63.0, 67.6, 97.7],
    ['colour', 'webp', 35.2, 24.3, 26.7],
    ['colour', 'fic-format-1', 35.4, 17.0, -9.7],
    ['colour', 'avif-0', 20.0, 18.8, 24.4],
    ['colour', 'avif-2', 9.7, 9.9, 11.7],
    ['grey', 'jpeg', 53.1, 73.7, 81.6],
    ['grey', 'webp', 32.1, 23.8, 17.4],
    ['grey', 'fic-format-1', 28.5, 11.0, -7.9],
  ])('in %s, for %s, is %f', (colour, codec, ...expected) => {
    const contenders = [{ codec }, { codec: 'avif-4' }];
    const sweeps = [...new Set(rows.map(([image]) => image))].map((image) => ({
      points: new Map(contenders.map((one) => [one, pointsOf(image, colour, one.codec)])),
    }));
    // The record's figures by SSIM and PSNR are over all that both curves cover.
    const matches = sweeps.map(({ points }) => {
      const [tested, reference] = points.values();
      return { span: { from: 0, to: 100 }, tested, reference };
    });
    const found = [
      rank(contenders, sweeps)[0].ssimulacra2.bdRateAvifSsimulacra2,
      ...[SSIM, PSNR].map((metric) => bdRate(matches, metric).percent),
    ];
    for (const [i, percent] of found.entries()) expect(Math.abs(percent - expected[i])).toBeLessThan(0.3);
  });
});
