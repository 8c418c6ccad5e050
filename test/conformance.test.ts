// Holds the codec to docs/format.md, by way of a decoder that was written from that page.

import { describe, expect, test } from 'vitest';
import { decode, encode, readMetadata } from '../packages/codec/src/index.js';
import { readContainer } from './reference/container.js';
import { MAX_ODDS, probability } from './reference/decisions.js';
import { referenceDecode } from './reference/decode.js';
import { pick, seeded } from './support/random.js';
import { buildFile, randomHeader, randomPlane, tossedFile } from './support/random-file.js';
import { samplePage, samplePicture } from './support/sample.js';
import { planeToolsOf, TOOLS_OF_PLANES, toolsOf } from './support/tools.js';

async function expectSameReading(bytes) {
  const { data: expected, ...shape } = referenceDecode(bytes);
  const { data, ...rest } = await decode(bytes);
  expect(rest).toMatchObject(shape);
  expect(data.length).toBe(expected.length);
  expect(
    expected.findIndex((value, i) => value !== data[i]),
    'the first sample that differs',
  ).toBe(-1);

  const { chunks } = readContainer(bytes);
  const [exif, xmp, icc] = ['EXIF', 'XMP ', 'ICCP'].map((type) => chunks.get(type));
  expect(readMetadata(bytes)).toEqual({ exif, xmp, icc });
}

/** Smooth waves under patches of black, white and noise. */
function randomPicture(random, width, height, channels) {
  const picture = samplePicture(width, height, channels);
  for (let patch = 0; patch < 4 + (width + height) / 40; patch++) {
    const [left, top] = [random(0, width - 1), random(0, height - 1)];
    const [right, bottom] = [Math.min(left + random(1, 20), width), Math.min(top + random(1, 20), height)];
    const colour = Array.from({ length: channels }, () => pick(random, [0, 255, undefined]));
    for (let y = top; y < bottom; y++) {
      for (let i = (y * width + left) * channels; i < (y * width + right) * channels; i++) {
        picture.data[i] = colour[i % channels] ?? random(0, 255);
      }
    }
  }
  return picture;
}

describe('encoded pictures', () => {
  const patchy = (...shape) => randomPicture(seeded(shape[0]), ...shape);
  const metadata = { exif: Uint8Array.of(1, 2, 3), xmp: new Uint8Array(200), icc: Uint8Array.of(4) };
  const cases = [
    ...[1, 2, 3, 4].flatMap((channels) => [
      [patchy(1, 1, channels), {}, ['lossless']],
      [patchy(37, 21, channels), {}, channels % 2 ? ['step map'] : ['step map', 'lossless alpha']],
      [patchy(19, 13, channels), { lossless: true }, ['lossless']],
    ]),
    ...[0, 10, 30, 50, 90, 100].map((quality) => [patchy(33, 26, 3), { quality }, ['step map']]),
    ...[10, 50, 90].map((quality) => [patchy(35, 27, 3), { quality, tune: 'psnr' }, ['tuned for PSNR']]),
    [samplePicture(67, 49, 3), { quality: 30 }, ['half-size chroma', 'chroma: luma map', 'luma: filter']],
    [patchy(51, 35, 3), { quality: 95 }, ['full-size chroma', 'chroma: luma map']],
    [samplePage(150, 70), { quality: 40 }, ['luma: copy']],
    [samplePage(90, 40), { lossless: true }, ['lossless']],
    [patchy(45, 30, 3), { maps: false }, ['luma: no maps']],
    [patchy(67, 66, 1), { effort: 7, quality: 40, tune: 'psnr' }, ['luma: 2:1 map', 'luma: filter']],
    [patchy(24, 24, 3), { metadata }, ['lossy', 'chunk EXIF', 'chunk XMP ', 'chunk ICCP']],
    [samplePicture(531, 19, 3), { quality: 30, effort: 2 }, ['tiles across', 'half-size chroma']],
    [patchy(3, 1030, 2), { quality: 30, effort: 2 }, ['tiles down', 'lossless alpha']],
    [patchy(515, 2, 1), { lossless: true, effort: 1 }, ['tiles across', 'lossless']],
  ];

  for (const [picture, options, tools] of cases) {
    const { width, height, channels } = picture;
    const settings = JSON.stringify({ ...options, metadata: undefined });
    test(`${width}×${height}×${channels} with ${settings}: ${tools.join(', ')}`, async () => {
      const { bytes } = await encode(picture, options);
      expect(toolsOf(bytes)).toEqual(expect.arrayContaining(tools));
      await expectSameReading(bytes);
    });
  }
});

describe.for([1, 2])('files of version %i that no encoder would write', (version) => {
  const headerOf = (random, seed) => {
    const [low, high] = seed % 4 ? [1, 40] : [57, 80];
    return randomHeader(random, version, random(low, high), random(low, high));
  };
  const seeds = (count) => [...Array(count * version).keys()];
  const tossed = seeds(20).map((seed) => {
    const random = seeded(100 + seed);
    return tossedFile(random, headerOf(random, seed));
  });

  test.for(seeds(10))('random fields and bytes, seed %i', (seed) => {
    const random = seeded(seed);
    return expectSameReading(
      buildFile(
        headerOf(random, seed),
        () => randomPlane(random),
        () => random(0, 255),
      ),
    );
  });

  test.for(seeds(20))('random fields and decisions, seed %i', (seed) => expectSameReading(tossed[seed]));

  test('the random decisions reach every tool of a plane', () => {
    const reached = new Set(tossed.flatMap(planeToolsOf));
    const wanted = TOOLS_OF_PLANES.filter((tool) => version > 1 || !/copy|luma map/.test(tool));
    expect(wanted.filter((tool) => !reached.has(tool))).toEqual([]);
  });

  test.for([2, 300, 16383])('a stream whose value lies outside its range, at Q = %i', (Q) => {
    const plane = { Q, iterations: 3, strength: 7, copies: Q > 2, stream: Array(64).fill(255) };
    return expectSameReading(buildFile({ version, width: 32, height: 32, channels: 3 }, () => plane));
  });

  test.for([
    [513, 17],
    [9, 1027],
  ])('tiles of %i×%i, each with its own quantiser and strength', ([width, height]) => {
    const random = seeded(width);
    const nextPlane = () => ({
      Q: random(300, 3000),
      iterations: 2,
      strength: random(4, 7),
      copies: true,
    });
    const layout = version === 1 ? { channels: 1 } : { channels: 3, halfChroma: true };
    return expectSameReading(tossedFile(random, { version, width, height, ...layout }, nextPlane));
  });
});

test('no probability is so near a rounding tie that another exp() could round it otherwise', () => {
  for (let odds = -MAX_ODDS; odds <= MAX_ODDS; odds++) {
    // An exp() that is good to ten digits moves a probability by less than this.
    expect(Math.abs((probability(odds) % 1) - 0.5), `odds ${odds}`).toBeGreaterThan(1e-5);
  }
});
