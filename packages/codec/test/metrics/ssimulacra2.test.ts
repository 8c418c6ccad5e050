import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { corpusPath, describeCorpus } from '../../../../test/support/corpus.js';
import { sampleScreenshot } from '../../../../test/support/drawing.js';
import { samplePage, samplePicture } from '../../../../test/support/sample.js';
import { ssimulacra2, toGrey } from '../../src/index.js';
import { plainSsimulacra2 } from './twins.js';

const change = (picture, sample) => ({ ...picture, data: picture.data.map(sample) });

const CHANGES = {
  step4: (picture) => change(picture, (v) => v - (v % 4) + 2),
  step16: (picture) => change(picture, (v) => v - (v % 16) + 8),
  pairs: (picture) => {
    const { width, channels, data } = picture;
    const right = (i) => (Math.floor(i / channels) % width === width - 1 ? i : i + channels);
    return change(picture, (v, i) => (v + data[right(i)] + 1) >> 1);
  },
};

describe('ssimulacra2', () => {
  const agrees = (original, other) => {
    expect(Math.abs(ssimulacra2(original, other) - plainSsimulacra2(original, other))).toBeLessThan(0.01);
  };

  it('follows the definition at any size and with any channels', () => {
    const [side, channels] = [fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 4 })];
    const changes = fc.constantFrom(...Object.values(CHANGES));
    const check = (width, height, first, second, alter) =>
      agrees(samplePicture(width, height, first), alter(samplePicture(width, height, second)));
    fc.assert(fc.property(side, side, channels, channels, changes, check), { numRuns: 40 });
  });

  it.each([
    ['across the strips of a wide picture', 4131, 3],
    ['down a tall one', 5, 333],
  ])('follows it %s', (_, width, height) => {
    const picture = samplePicture(width, height, 3);
    agrees(picture, CHANGES.step16(picture));
  });

  it('gives exactly 100 for the same picture, whatever was scored before', () => {
    const black = change(samplePicture(50, 50, 3), () => 0);
    expect(ssimulacra2(samplePicture(50, 50, 3), black)).toBeLessThan(0);
    for (const channels of [1, 2, 3, 4])
      expect(ssimulacra2(samplePicture(21, 9, channels), samplePicture(21, 9, channels))).toBe(100);
  });

  it('sees a change of alpha, and no change of the colour under none', () => {
    const clear = change(samplePicture(16, 16, 2), (v, i) => (i % 2 ? 0 : v));
    const [repainted, shown] = [change(clear, () => 0), change(clear, (v, i) => (i % 2 ? 255 : v))];
    expect(ssimulacra2(clear, repainted)).toBe(100);
    expect(ssimulacra2(clear, shown)).toBeLessThan(0);
  });
});

/** The reference program works in single precision, which shows in the highest scores. */
function expectScores(picture, scores) {
  for (const [kind, score] of Object.entries(scores)) {
    const miss = Math.abs(ssimulacra2(picture, CHANGES[kind](picture)) - score);
    expect(miss, kind).toBeLessThan(score < 90 ? 0.2 : 0.7);
  }
}

// Printed by `ssimulacra2` of libjxl 0.11.2, from Debian's libjxl-devtools, for these pictures saved as untagged PNGs.
describe('ssimulacra2 against its reference program', () => {
  it.each([
    ['colour', samplePicture(160, 130, 3), { step4: 94.42, step16: 83.84, pairs: 74.5 }],
    ['grey', samplePicture(259, 263, 1), { step4: 94.86, step16: 81.15, pairs: 76.13 }],
    ['alpha', samplePicture(257, 256, 4), { step4: 94.59, step16: 81.91, pairs: 75.66 }],
    ['coloured text', samplePage(300, 256), { step4: 94.46, step16: 77.04, pairs: 23.2 }],
    ['a screenshot', sampleScreenshot(271, 257, 3), { step4: 94.08, step16: 79.13, pairs: 16.8 }],
  ])('%s', (_, picture, scores) => expectScores(picture, scores));
});

describeCorpus('ssimulacra2 against its reference program, on Kodak', () => {
  it.each([
    ['kodim01', 'whole', { step4: 93.47, step16: 74.27, pairs: 47.05 }],
    ['kodim15', 'whole', { step4: 90.35, step16: 45.58, pairs: 57.91 }],
    ['kodim23', 'whole', { step4: 91.4, step16: 40.19, pairs: 66.24 }],
    ['kodim19', 'grey', { step4: 91.66, step16: 41.86, pairs: 35.97 }],
    ['kodim05', 'corner', { step4: 94.18, step16: 75.75, pairs: 52.23 }],
  ])('%s, %s', async (name, area, scores) => {
    const image = sharp(corpusPath('kodak', `${name}.png`));
    if (area === 'corner') image.extract({ left: 0, top: 0, width: 333, height: 251 });
    const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
    const colour = { width: info.width, height: info.height, channels: 3, data };
    expectScores(area === 'grey' ? toGrey(colour) : colour, scores);
  });
});
