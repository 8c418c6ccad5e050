// What a lossy file must get right whatever its size: thin lines of colour, black, white, grey, and faint alpha.
import { describe, expect, it } from 'vitest';
import { drawPicture } from '../../../../test/support/drawing.js';
import { seeded } from '../../../../test/support/random.js';
import { samplePicture } from '../../../../test/support/sample.js';
import { mayHalveChroma } from '../../src/adaptive/encoder/chroma.js';
import { adaptiveEncoder } from '../../src/adaptive/encoder/encoder.js';
import { decode, encode } from '../../src/index.js';
import { leastLosslessBytes } from '../../src/lossless/estimate.js';
import { stepFor } from '../../src/rate/quality.js';

const [WIDTH, HEIGHT] = [168, 120];
const photograph = samplePicture(WIDTH, HEIGHT, 3);
const colourAt = (x, y, c) => photograph.data[3 * (WIDTH * y + x) + c];
const greyAt = (x, y) => colourAt(x, y, 0);

/** Past `encode`, which would give a lossless file for some of these. */
function encodeLossy(picture, { quality = 60, effort = 2, tune = 'perceptual' } = {}) {
  const encoder = adaptiveEncoder(picture, { tune, effort, maps: true, metadata: {} });
  return encoder.encode(stepFor(quality, encoder.qualities), {});
}

/** The distinct colours of the pixels for which `where` holds. */
function coloursOf({ width, channels, data }, where) {
  const colours = new Set();
  for (let at = 0; at < data.length / channels; at++)
    if (where(at % width, Math.floor(at / width)))
      colours.add(data.subarray(channels * at, channels * (at + 1)).join());
  return [...colours].map((colour) => colour.split(',').map(Number));
}

describe('a line of red', () => {
  const lined = (isLine) =>
    drawPicture(65, 33, 3, (x, y, c) => (isLine(x, y) ? 255 * (c === 0) : greyAt(x, y)));

  it('keeps chroma at full size, on any row or column, at the default quality and the best', () => {
    for (const step of [14, 1.2]) {
      for (let place = 0; place < 33; place++) {
        const rows = drawPicture(64, 66, 3, (x, y, c) => (y === place + 30 ? 255 * (c === 0) : greyAt(x, y)));
        const columns = drawPicture(66, 64, 3, (x, y, c) =>
          x === place + 30 ? 255 * (c === 0) : greyAt(x, y),
        );
        expect(
          [rows, columns].map((picture) => mayHalveChroma(picture, step)),
          `${place}`,
        ).toEqual([false, false]);
      }
    }
  });

  it.each([
    ['a row', (_, y) => y === 15],
    ['the last row, which has no pair', (_, y) => y === 32],
    ['the last column', (x) => x === 64],
    ['two rows that fill their cells', (_, y) => y >> 1 === 7],
  ])('is within 8 levels at the best quality, as %s', async (_, isLine) => {
    const shown = await decode(await encodeLossy(lined(isLine), { quality: 100 }));
    const errors = coloursOf(shown, isLine).flatMap(([red, green, blue]) => [255 - red, green, blue]);
    expect(Math.max(...errors)).toBeLessThanOrEqual(8);
  });
});

describe.each([{ quality: 5 }, { effort: 5 }, { quality: 90 }, { tune: 'psnr', effort: 4 }])(
  'with %o,',
  (options) => {
    const distance = (x, y) => Math.hypot(x - 37, y - 45) - 30;
    const away = (x, y) => distance(x, y) > (options.quality === 5 ? 56 : 32);
    const around = async (background, channels = 3) => {
      const picture = drawPicture(WIDTH, HEIGHT, channels, (x, y, c) =>
        distance(x, y) < 0 ? colourAt(x, y, c) : background(x, y),
      );
      return coloursOf(await decode(await encodeLossy(picture, options)), away);
    };
    const isTinted = ([red, green, blue]) => red !== green || green !== blue;

    it.each([0, 255])('a background of %i stays so, in colour and in grey', async (level) => {
      expect(await around(() => level)).toEqual([[level, level, level]]);
      expect(await around(() => level, 1)).toEqual([[level]]);
    });

    it('black stays so around a thing whose colour follows its luma', async () => {
      const shaded = (x, y, c) => (distance(x, y) < 0 ? [1, 0.7, 0.4][c] * greyAt(x, y) : 0);
      const shown = await decode(await encodeLossy(drawPicture(WIDTH, HEIGHT, 3, shaded), options));
      expect(coloursOf(shown, away)).toEqual([[0, 0, 0]]);
    });

    it('grey stays neutral, flat or not, beside a coloured thing', async () => {
      expect((await around(() => 131)).filter(isTinted)).toEqual([]);
      expect((await around(greyAt)).filter(isTinted)).toEqual([]);
    });

    it('a grey picture in RGB stays neutral, however small', async () => {
      for (const side of [5, 100]) {
        const shown = await decode(await encodeLossy(drawPicture(side, side, 3, greyAt), options));
        expect(coloursOf(shown, () => true).filter(isTinted)).toEqual([]);
      }
    });
  },
);

it('noise that is all but transparent costs little', async () => {
  const random = seeded(1);
  const sizeWith = async (faint) => {
    const picture = drawPicture(WIDTH, HEIGHT, 4, (x, y, c) =>
      c === 3 ? (x < 83 ? 255 : 1) : x < 83 ? colourAt(x, y, c) : faint(),
    );
    return (await encodeLossy(picture)).length;
  };
  expect(await sizeWith(() => random(0, 255))).toBeLessThan(1.15 * (await sizeWith(() => 128)));
});

describe('a lossy file is no larger than the lossless one', () => {
  const random = seeded(1);
  const palette = Array.from({ length: 48 }, () => random(0, 255));
  const indices = Array.from({ length: 128 * 128 }, () => random(0, 15));

  it.each([
    ['rings', 97, (x, y) => 128 + 127 * Math.sin((x * x + y * y) / 150)],
    ['noise from a palette', 60, (x, y, c) => palette[3 * indices[128 * y + x] + c]],
    ['computed waves', 97, (x, y, c) => 128 + 127 * Math.sin(x / 3 + 2 * c) * Math.cos(y / 4)],
  ])('for %s at quality %i', async (_, quality, sampleAt) => {
    const picture = drawPicture(128, 128, 3, sampleAt);
    const lossless = await encode(picture, { lossless: true, effort: 2 });
    expect(leastLosslessBytes(picture)).toBeLessThan(lossless.bytes.length);
    expect((await encodeLossy(picture, { quality })).length).toBeGreaterThan(lossless.bytes.length);
    expect((await encode(picture, { quality, effort: 2 })).bytes).toEqual(lossless.bytes);
  });
});
