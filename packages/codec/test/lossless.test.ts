import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { decodeLosslessTile } from '../../../test/reference/lossless/decode.js';
import { DamagedStream } from '../../../test/reference/lossless/header.js';
import { drawPicture, sampleScreenshot } from '../../../test/support/drawing.js';
import { pick, seeded } from '../../../test/support/random.js';
import { samplePicture } from '../../../test/support/sample.js';
import { TOOLS, toolsOf } from '../../../test/support/tools.js';
import { cut } from '../src/geometry/copy.js';
import { encode } from '../src/index.js';
import { decodeLossless, inspectLossless } from '../src/lossless/decode.js';
import { encodeLosslessTile, encodeLosslessTileWithin } from '../src/lossless/encode.js';
import { leastLosslessBytes, mayBeSmallerLossless } from '../src/lossless/estimate.js';
import { runToEnd } from '../src/work.js';

const DEFAULTS = { effort: 5, maps: true };
const encoded = (tile, options = {}) => runToEnd(encodeLosslessTile(tile, { ...DEFAULTS, ...options }));
const within = (tile, budget) => runToEnd(encodeLosslessTileWithin(tile, budget, DEFAULTS));
const decoded = (stream, shape) => runToEnd(decodeLossless(stream, shape));
const digest = (bytes) => createHash('sha1').update(bytes).digest('hex');

function noise(width, height, channels, levels = 256) {
  const random = seeded(width + height);
  return drawPicture(width, height, channels, () => random(0, levels - 1) * Math.floor(255 / (levels - 1)));
}

function tiled(motif, width, height) {
  const { data, channels } = motif;
  const sampleAt = (x, y, c) => data[((y % motif.height) * motif.width + (x % motif.width)) * channels + c];
  return drawPicture(width, height, channels, sampleAt);
}

const KINDS = {
  photograph: samplePicture,
  screenshot: sampleScreenshot,
  noise,
  dithering: (width, height, channels) => noise(width, height, channels, 2),
  gradient: (width, height, channels) =>
    drawPicture(width, height, channels, (x, y, c) => c * x + (3 - c) * y),
  ramps: (width, height, channels) =>
    drawPicture(width, height, channels, (x, y, c) => (c + 1) * x + ((y ** 3 * 37) % 251)),
  saddle: (width, height, channels) => drawPicture(width, height, channels, (x, y, c) => (c + 1) * x * y),
  flat: (width, height, channels) => drawPicture(width, height, channels, (_x, _y, c) => 77 * c),
};

describe('a lossless tile', () => {
  it.each(Object.keys(KINDS))('comes back from the kernels and from the reference decoder: %s', (kind) => {
    const random = seeded(kind.length);
    for (const [width, height] of [
      [1, 1],
      [512, 1],
      [1, 512],
      [3, 2],
      [32, 32],
      [57, 37],
    ]) {
      for (const channels of [1, 2, 3, 4]) {
        const tile = KINDS[kind](width, height, channels);
        const stream = encoded(tile, { effort: random(1, 9) });
        expect(digest(decoded(stream, tile).data)).toBe(digest(tile.data));
        expect(digest(decodeLosslessTile(stream, tile))).toBe(digest(tile.data));
      }
    }
  });

  it('comes back at the largest size, and is never larger than its samples', () => {
    for (const tile of [sampleScreenshot(512, 512, 2), noise(512, 512, 4)]) {
      const stream = encoded(tile, { effort: 1 });
      expect(stream.length).toBeLessThanOrEqual(tile.data.length);
      expect(digest(decoded(stream, tile).data)).toBe(digest(tile.data));
    }
  });

  it('is the same whatever was coded before it', () => {
    const tile = sampleScreenshot(70, 40, 3);
    const first = encoded(tile);
    for (const other of [noise(90, 60, 4), sampleScreenshot(120, 50, 1, 2), KINDS.flat(5, 80, 3)]) {
      encoded(other, { effort: 6 });
      expect(encoded(tile)).toEqual(first);
    }
  });

  it('takes at most two bytes for opaque alpha', () => {
    const tile = { width: 512, height: 512, channels: 1, data: new Uint8Array(512 * 512).fill(255) };
    const stream = encoded(tile);
    expect(stream.length).toBeLessThanOrEqual(2);
    expect(inspectLossless(stream, tile)).toMatchObject({ palette: 1, maps: [], mapBits: 0 });
  });

  it('codes few colours by a palette, at little over their entropy', () => {
    const tile = noise(100, 100, 3, 2);
    const stream = encoded(tile);
    expect(inspectLossless(stream, tile).palette).toBe(8);
    expect(stream.length).toBeLessThan((1.15 * 100 * 100 * 3) / 8);
  });

  it.each([
    ['ramps', 1],
    ['saddle', 2],
  ])('takes under a fiftieth of its samples as differences: %s', (kind, filter) => {
    const tile = KINDS[kind](200, 60, 3);
    const stream = encoded(tile);
    expect(inspectLossless(stream, tile)).toMatchObject({ filter, palette: 0, maps: [] });
    expect(stream.length).toBeLessThan(tile.data.length / 50);
  });

  it('pauses at least every 8 rows, and is the same when others are coded in its pauses', () => {
    const [tile, other] = [sampleScreenshot(70, 64, 3), noise(12, 9, 4, 3)];
    const [stream, otherStream] = [encoded(tile, { effort: 6 }), encoded(other)];
    const interrupted = (steps) => {
      for (let pauses = 0; ; pauses++) {
        const { done, value } = steps.next();
        if (done) return { value, pauses };
        expect(encoded(other)).toEqual(otherStream);
        expect(decoded(otherStream, other).data).toEqual(other.data);
      }
    };
    const writing = interrupted(encodeLosslessTile(tile, { ...DEFAULTS, effort: 6 }));
    expect(writing.value).toEqual(stream);
    expect(writing.pauses).toBeGreaterThan(24);
    const reading = interrupted(decodeLossless(stream, tile));
    expect(digest(reading.value.data)).toBe(digest(tile.data));
    expect(reading.pauses).toBe(8);
  });

  it.each(['photograph', 'screenshot'])('is smaller at effort 9 than at effort 1: %s', (kind) => {
    const tile = KINDS[kind](128, 96, 3);
    expect(encoded(tile, { effort: 9 }).length).toBeLessThan(encoded(tile, { effort: 1 }).length);
  });

  it('is given up exactly when it is over the budget', () => {
    for (const tile of [sampleScreenshot(100, 60, 3), noise(9, 9, 3)]) {
      const stream = encoded(tile);
      expect(within(tile, stream.length)).toEqual(stream);
      expect(within(tile, stream.length - 1)).toBeUndefined();
    }
  });
});

describe('the lossless encoder', () => {
  it('uses every tool of the stream on a few small pictures', async () => {
    const used = new Set();
    for (const [picture, effort] of [
      [noise(3, 2, 2), 5],
      [KINDS.flat(9, 9, 4), 5],
      [noise(24, 16, 3, 2), 5],
      [KINDS.ramps(32, 24, 1), 5],
      [KINDS.saddle(24, 16, 4), 5],
      [samplePicture(24, 16, 3), 1],
      [samplePicture(40, 32, 1), 9],
      [sampleScreenshot(132, 72, 3), 5],
    ]) {
      const { bytes } = await encode(picture, { lossless: true, effort });
      for (const tool of toolsOf(bytes)) used.add(tool);
    }
    expect(TOOLS.filter((tool) => tool.startsWith('lossless: ') && !used.has(tool))).toEqual([]);
  });
});

describe('same-size maps', () => {
  it('draw a repeated icon by one map', () => {
    const icon = noise(20, 20, 3);
    const iconAt = (x, y, c) => (x >= 0 && x < 20 && y >= 0 && y < 20 ? icon.data[(y * 20 + x) * 3 + c] : 0);
    const once = drawPicture(100, 60, 3, (x, y, c) => iconAt(x - 5, y - 3, c));
    const twice = drawPicture(100, 60, 3, (x, y, c) => iconAt(x - 5, y - 3, c) + iconAt(x - 61, y - 33, c));
    const stream = encoded(twice);
    const size = { width: 20, height: 20 };
    expect(inspectLossless(stream, twice).maps).toEqual([
      { x: 61, y: 33, ...size, source: { x: 5, y: 3, ...size } },
    ]);
    expect(stream.length - encoded(once).length).toBeLessThan(20);
  });

  it('are true copies, save bytes, and can be left out', () => {
    const tile = sampleScreenshot(200, 108, 3);
    const [stream, without] = [encoded(tile), encoded(tile, { maps: false })];
    const { maps, mapBits, sampleBits } = inspectLossless(stream, tile);
    expect(maps.length).toBeGreaterThan(10);
    for (const map of maps) expect(digest(cut(tile, map).data)).toBe(digest(cut(tile, map.source).data));
    expect(mapBits / maps.length).toBeGreaterThan(10);
    expect(mapBits + sampleBits).toBe(8 * stream.length);
    expect(stream.length).toBeLessThan(without.length);
    expect(inspectLossless(without, tile)).toMatchObject({ maps: [], mapBits: 0 });
  });
});

describe('a damaged lossless stream', () => {
  it('gives the reference decoder’s samples, or is refused by both', () => {
    const random = seeded(7);
    const tiles = [
      sampleScreenshot(44, 20, 1),
      sampleScreenshot(34, 18, 4),
      samplePicture(12, 12, 3),
      KINDS.saddle(16, 12, 2),
    ];
    let refused = 0;
    for (let round = 0; round < 90; round++) {
      const tile = pick(random, tiles);
      const stream = encoded(tile, { effort: 3 + (round % 2) });
      stream[random(0, pick(random, [2, 20, stream.length - 1]))] = random(0, 255);
      let expected: Uint8Array;
      try {
        expected = decodeLosslessTile(stream, tile);
      } catch (error) {
        expect(error).toBeInstanceOf(DamagedStream);
        expect(() => decoded(stream, tile)).toThrow(expect.objectContaining({ code: 'damaged' }));
        refused++;
        continue;
      }
      expect(digest(decoded(stream, tile).data)).toBe(digest(expected));
    }
    expect(refused).toBeGreaterThan(0);
    expect(refused).toBeLessThan(60);
  });

  it('is refused if it is longer than its samples', () => {
    expect(() => decoded(new Uint8Array(5), { width: 2, height: 2, channels: 1 })).toThrow(
      /4 samples.*5 bytes/,
    );
  });
});

describe('the estimate of a lossless size', () => {
  it('rules out a photograph at a tenth of its lossless size', () => {
    const tile = samplePicture(200, 150, 3);
    expect(mayBeSmallerLossless(tile, encoded(tile).length / 10)).toBe(false);
  });

  it.each([
    ['a screenshot', sampleScreenshot(300, 200, 3)],
    ['a tiled texture', tiled(noise(50, 50, 3), 400, 300)],
    ['dithering', noise(100, 100, 1, 2)],
    ['a gradient', KINDS.gradient(100, 100, 3)],
    ['a slow gradient', drawPicture(256, 256, 3, (x, y, c) => (x + c * y) / 1.7)],
    ['a chequerboard', drawPicture(256, 256, 3, (x, y) => 255 * ((x + y) % 2))],
    ['one row', noise(300, 1, 3)],
  ])('does not miss %s', (_, tile) => {
    expect(leastLosslessBytes(tile)).toBeLessThanOrEqual(encoded(tile).length);
  });
});
