import { readFileSync } from 'node:fs';
import { applyIsometry } from '@fic/ifs-core';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { drawEdge, edgeWidth } from '../../../bench/support/edge.js';
import { samplePicture } from '../../../test/support/sample.js';
import { readContainer } from '../src/container/container.js';
import { decoderOf } from '../src/decoders.js';
import { cut } from '../src/geometry/copy.js';
import { compare, decode, encode, psnr, readMaps, runJob } from '../src/index.js';
import { detailTask } from '../src/zoom/detail.js';
import { blankField } from '../src/zoom/field.js';
import { drawFileMaps } from '../src/zoom/file-maps.js';

const paint = (width, height, channels, colour) => ({
  width,
  height,
  channels,
  data: Uint8Array.from(
    Array.from({ length: width * height }, (_, at) => colour(at % width, Math.floor(at / width))).flat(),
  ),
});
/** The mean of the area that each pixel of `size` covers. */
function averaged({ width, height, channels, data }, size) {
  const shares = (index, from, to) => {
    const [start, end] = [(index * from) / to, ((index + 1) * from) / to];
    const pixels = Array.from(
      { length: Math.ceil(end) - Math.floor(start) },
      (_, at) => Math.floor(start) + at,
    );
    return pixels.map((pixel) => [pixel, ((Math.min(pixel + 1, end) - Math.max(pixel, start)) * to) / from]);
  };
  return paint(size.width, size.height, channels, (x, y) => {
    const sums = Array(channels).fill(0);
    for (const [row, down] of shares(y, height, size.height))
      for (const [column, across] of shares(x, width, size.width))
        for (let c = 0; c < channels; c++)
          sums[c] += down * across * data[(row * width + column) * channels + c];
    return sums.map(Math.round);
  });
}
const fileOf = async (picture, options) => (await encode(picture, options)).bytes;

const small = await fileOf(samplePicture(45, 38, 3));
/** An adaptive file whose blocks are all mapped squares of 4. */
const textbook = readFileSync('fixtures/2/textbook-4.fic');
/** Four tiles, which meet at (320, 320). */
const tiled = await fileOf(samplePicture(530, 521, 1), { effort: 3, quality: 40 });

/** Expects each crop to be the very pixels of the whole, or of a larger crop. */
async function expectCropsToFit(bytes, scale, around, numRuns) {
  const whole = await decode(bytes, { scale, crop: around });
  const share = fc.integer({ min: 0, max: 999 }).map((count) => count / 1000);
  const property = fc.asyncProperty(share, share, share, share, async (left, top, across, down) => {
    const { area } = whole;
    const [x, y] = [area.x + 0.9 * left * area.width, area.y + 0.9 * top * area.height];
    const width = (0.01 + 0.9 * across) * (area.x + area.width - x);
    const height = (0.01 + 0.9 * down) * (area.y + area.height - y);
    const part = await decode(bytes, { scale, crop: { x, y, width, height } });
    const place = {
      ...part,
      x: Math.round(((part.area.x - area.x) * whole.width) / area.width),
      y: Math.round(((part.area.y - area.y) * whole.height) / area.height),
    };
    expect(Math.abs(part.area.x - x)).toBeLessThanOrEqual(1 / scale);
    expect(compare(part, cut(whole, place)).maxError).toBe(0);
  });
  await fc.assert(property, { numRuns });
}

describe('sizes', () => {
  it.each([
    [{ scale: 1 / 16 }, 3, 2],
    [{ scale: 2.5 }, 113, 95],
    [{ width: 100 }, 100, 84],
    [{ width: 90, crop: { x: 1.5, y: 2, width: 4.5, height: 3 } }, 90, 60],
    [{ scale: 64, crop: { x: 44.5, y: 37.75, width: 0.5, height: 0.25 } }, 32, 16],
    [{ width: 1, crop: { x: 3, y: 3, width: 1e-12, height: 1e-12 } }, 1, 1],
  ])('%j gives %i×%i', async (options, width, height) => {
    expect(await decode(small, options)).toMatchObject({ width, height, channels: 3 });
  });

  it('averages every pixel, across tiles, into the smallest widths', async () => {
    // Fine stripes on four steps, whose means are 30, 70, 110 and 150.
    const steps = paint(1200, 8, 1, (x, y) => [40 * Math.floor(x / 300) + 60 * ((x + y) % 2)]);
    const bytes = await fileOf(steps, { lossless: true });
    const shrunk = async (width) => [...(await decode(bytes, { width })).data];
    expect([await shrunk(1), await shrunk(2), await shrunk(4)]).toEqual([
      [90],
      [50, 130],
      [30, 70, 110, 150],
    ]);
  });

  it('scales a single pixel', async () => {
    const bytes = await fileOf(
      paint(1, 1, 4, () => [10, 200, 30, 99]),
      { lossless: true },
    );
    for (const scale of [1 / 16, 1.5, 64]) {
      const picture = await decode(bytes, { scale });
      expect(picture.data).toEqual(paint(picture.width, picture.height, 4, () => [10, 200, 30, 99]).data);
    }
  });

  it.each([
    [{ scale: 65 }, 'from 1/16 to 64, not 65'],
    [{ scale: Number.NaN }, 'from 1/16 to 64'],
    [{ width: 0 }, 'from 1 to 2880, not 0'],
    [{ width: 90, scale: 2 }, 'together'],
    [{ crop: { x: 40, y: 0, width: 6, height: 5 } }, 'x 0 to 45 and y 0 to 38'],
    [{ crop: { x: 0, y: -1, width: 6, height: 5 } }, 'x 0 to 45 and y 0 to 38'],
    [{ crop: { x: 0, y: 0, width: 0, height: 5 } }, 'x 0 to 45 and y 0 to 38'],
  ])('refuses %j', async (options, message) => {
    await expect(decode(small, options)).rejects.toMatchObject({
      code: 'bad-option',
      message: expect.stringContaining(message),
    });
  });

  it('holds the output to the pixel limit, not the whole that it is cropped from', async () => {
    await expect(decode(tiled, { scale: 64 })).rejects.toMatchObject({ code: 'too-large' });
    await expect(decode(small, { scale: 2, maxPixels: 6839 })).rejects.toMatchObject({ code: 'too-large' });
    const crop = { x: 0, y: 0, width: 1, height: 1 };
    expect((await decode(small, { scale: 64, crop, maxPixels: 4096 })).width).toBe(64);
  });
});

describe('a crop', () => {
  it.each([0.3, 1, 1.7, 4])('equals that part of the whole at %f×', async (scale) => {
    await expectCropsToFit(await fileOf(samplePicture(45, 38, 4)), scale, undefined, 10);
  });

  it.each([
    [1 / 7, undefined],
    [1, { x: 310, y: 310, width: 20, height: 20 }],
    [3, { x: 290, y: 290, width: 60, height: 60 }],
    [64, { x: 315, y: 318, width: 10, height: 4 }],
  ])('equals it where tiles meet, at %f×', async (scale, around) => {
    await expectCropsToFit(tiled, scale, around, 5);
  });

  it.each([1, 8])('decodes only the tile that it lies in, at %i×', async (scale) => {
    const tiles = new Set();
    const run = (job) => {
      if (job.input.tile) tiles.add(job.input.tile);
      return runJob(job);
    };
    await decode(tiled, { scale, crop: { x: 400, y: 20, width: 10, height: 10 }, run });
    expect([...tiles]).toMatchObject([{ x: 320, y: 0 }]);
  });
});

describe('shrinking', () => {
  it('averages areas, across tiles', async () => {
    const shrunk = await decode(tiled, { width: 159 });
    expect(compare(shrunk, averaged(await decode(tiled), shrunk)).rmse).toBeLessThan(0.05);
  });
});

describe('a thumbnail', () => {
  const fixture = (name) => readFileSync(new URL(`../../../fixtures/${name}.fic`, import.meta.url));

  it.each([
    'colour',
    'tiles-2x2',
    'odd-1x530',
    '2/colour',
    '2/full-chroma',
    '2/copies',
    '2/tiles-2x2',
    '2/odd-1x530',
  ])('is the mean of the unfiltered picture: %s', async (name) => {
    const bytes = fixture(name);
    const whole = await decode(bytes, { filter: false });
    for (const scale of [1 / 4, 1 / 7, 1 / 16]) {
      const thumbnail = await decode(bytes, { scale });
      expect(thumbnail.iterations).toBe(whole.iterations);
      // Halving first softens text a little.
      expect(psnr(thumbnail, averaged(whole, thumbnail))).toBeGreaterThan(name === '2/copies' ? 31 : 38);
    }
  });

  it.each([{}, { block: 2 }, { block: 8, domainStep: 1 }, { form: 'offset' }])(
    'is that of a classic file too: %j',
    async (options) => {
      const bytes = await fileOf(samplePicture(52, 44, 3), { coder: 'classic', ...options });
      const thumbnail = await decode(bytes, { scale: 1 / 4 });
      const wanted = averaged(await decode(bytes, { filter: false }), thumbnail);
      expect(compare(thumbnail, wanted).maxError).toBeLessThanOrEqual(1);
    },
  );

  it('looks as the whole picture does when that is shrunk', async () => {
    const bytes = await fileOf(samplePicture(256, 192, 3));
    const thumbnail = await decode(bytes, { width: 64 });
    expect(compare(thumbnail, averaged(await decode(bytes), thumbnail)).ssimulacra2).toBeGreaterThan(90);
  });

  it('takes one job for each tile', async () => {
    const tasks = [];
    const run = (job) => {
      tasks.push(job.task);
      return structuredClone(runJob(structuredClone(job)));
    };
    expect(await decode(tiled, { width: 100, run })).toEqual(await decode(tiled, { width: 100 }));
    expect(tasks).toEqual(Array(4).fill('thumbnail 2'));
  });

  it('weighs colours by their alpha', async () => {
    const bytes = fixture('2/colour-alpha');
    const whole = await fileOf(await decode(bytes, { filter: false }), { lossless: true });
    expect((await decode(bytes, { scale: 1 / 4 })).data).toEqual(
      (await decode(whole, { scale: 1 / 4 })).data,
    );
  });
});

describe('enlarging', () => {
  it('gives a picture that shrinks back to the encoded one', async () => {
    const large = await fileOf(await decode(textbook, { scale: 4 }), { lossless: true });
    expect(
      compare(await decode(large, { scale: 1 / 4 }), await decode(textbook)).maxError,
    ).toBeLessThanOrEqual(1);
  });

  it("takes detail from the file's maps", async () => {
    const unmapped = await fileOf(await decode(textbook), { lossless: true });
    const [mapped, plain] = await Promise.all(
      [textbook, unmapped].map((bytes) => decode(bytes, { scale: 4 })),
    );
    expect(compare(mapped, plain).rmse).toBeGreaterThan(0.3);
  });

  it('follows each map down to the encoded size', async () => {
    // A classic file has maps of every isometry, which this draws as it would an adaptive one's.
    const squares = await fileOf(samplePicture(64, 48, 1), { block: 8 });
    const [{ blocks }] = readMaps(squares);
    expect(new Set(blocks.map(({ map }) => map?.isometry)).size).toBeGreaterThan(4);
    const file = readContainer(squares);
    const decoder = { ...decoderOf(file), magnifier: undefined };
    const tile = detailTask(decoder).perform({ tile: file.tiles[0], filter: true });
    const detailAt = (octave, x, y) => {
      const size = 2 ** octave;
      if (x < 0 || y < 0 || x >= 64 * size || y >= 48 * size) return 0;
      if (octave === 0) return tile.planes[0].finest[y * 64 + x];
      const block = blocks.find(
        (b) => b.x === 8 * Math.floor(x / size / 8) && b.y === 8 * Math.floor(y / size / 8),
      );
      if (!block.map) return 0;
      const { domain, isometry, contrast } = block.map;
      const [u, v] = applyIsometry(isometry, [x - block.x * size, y - block.y * size], {
        width: 8 * size,
        height: 8 * size,
      });
      return contrast * detailAt(octave - 1, (domain.x * size) / 2 + u, (domain.y * size) / 2 + v);
    };
    const field = blankField({ x: -6, y: 50, width: 300, height: 151 });
    drawFileMaps(field, 2, tile, 0);
    const wrong = field.samples.filter(
      (sample, at) => sample !== detailAt(2, (at % 300) - 6, 50 + Math.floor(at / 300)) / 2,
    );
    expect(wrong).toHaveLength(0);
    expect(field.samples.some((sample) => sample !== 0)).toBe(true);
  });

  it('draws no lines at block borders', async () => {
    const { width, data } = await decode(textbook, { scale: 16 });
    const steps = Array(128).fill(0);
    for (let at = 1; at < data.length; at++)
      if (at % width) steps[at % 128] += Math.abs(data[at] - data[at - 1]);
    // Each block starts at column 0 of 128, and other encoded pixels at the multiples of 16.
    expect(steps[0]).toBeLessThan(2 * Math.max(steps[32], steps[64], steps[96]));
  });

  it.each([{}, { lossless: true }])('keeps an edge under 0.6 of its bicubic width: %j', async (options) => {
    const bytes = await fileOf(drawEdge(64, 20, 8), options);
    const plain = await decode(bytes);
    const data = await sharp(plain.data, { raw: plain })
      .resize(512, 512, { kernel: 'cubic' })
      .extractChannel(0)
      .raw()
      .toBuffer();
    const bicubic = edgeWidth({ width: 512, height: 512, channels: 1, data });
    expect(edgeWidth(await decode(bytes, { scale: 8 }))).toBeLessThan(0.6 * bicubic);
  });

  it.each([0.4, 5])('lets no hidden colour show at %f×', async (scale) => {
    const disc = paint(24, 24, 4, (x, y) =>
      Math.hypot(x - 12, y - 12) < 8 ? [250, 0, 0, 255] : [0, 255, 0, 0],
    );
    const { data } = await decode(await fileOf(disc, { lossless: true }), { scale });
    const seenGreens = data.filter((_, at) => at % 4 === 1 && data[at + 2] > 16);
    expect(seenGreens.length).toBeGreaterThan(20);
    expect(Math.max(...seenGreens)).toBeLessThan(16);
  });
});

describe('the work', () => {
  it('gives the same pixels from jobs that are cloned, and reports steady progress', async () => {
    const options = { scale: 1.25, crop: { x: 100, y: 200, width: 400, height: 150 } };
    const progress = [];
    const run = async (job) => structuredClone(runJob(structuredClone(job)));
    const shared = await decode(tiled, {
      ...options,
      run,
      threads: 3,
      onProgress: (done) => progress.push(done),
    });
    expect(compare(shared, await decode(tiled, options)).maxError).toBe(0);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  });

  it('stops when it is aborted', async () => {
    const abort = new AbortController();
    const onProgress = (done) => done >= 0.5 && abort.abort(new Error('enough'));
    await expect(decode(small, { scale: 64, signal: abort.signal, onProgress })).rejects.toThrow('enough');
  });
});
