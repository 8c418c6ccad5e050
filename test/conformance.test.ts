// Holds the codec to docs/format.md, by way of a decoder that was written from that page.

import { describe, expect, test } from 'vitest';
import { decode, encode } from '../packages/codec/src/index.js';
import { crc32, isAlpha, tiles } from './reference/container.js';
import { chance, MAX_ODDS } from './reference/decisions.js';
import { referenceDecode } from './reference/decode.js';
import { pick, seeded } from './support/random.js';
import { samplePicture } from './support/sample.js';

async function expectSamePixels(bytes) {
  const { data: expected, ...shape } = referenceDecode(bytes);
  const { data, ...rest } = await decode(bytes);
  expect(rest).toMatchObject(shape);
  expect(data.length).toBe(expected.length);
  expect(
    expected.findIndex((value, i) => value !== data[i]),
    'the first sample that differs',
  ).toBe(-1);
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
  const cases = [
    ...[1, 2, 3, 4].flatMap((channels) => [
      [1, 1, channels, {}],
      [1, 1, channels, { lossless: true }],
      [37, 21, channels, {}],
      [19, 13, channels, { lossless: true }],
    ]),
    ...[0, 10, 30, 50, 90, 100].map((quality) => [33, 26, 3, { quality }]),
    ...[4, 8, 16, 32].map((block) => [70, 41, 1, { block }]),
    [45, 30, 3, { maps: false }],
    [67, 66, 1, { effort: 8, quality: 40 }],
    [530, 20, 3, { quality: 30, effort: 2 }],
    [3, 1030, 2, { quality: 30, effort: 2 }],
    [515, 2, 1, { lossless: true, effort: 1 }],
  ];

  test.for(cases.map((row, seed) => [...row, seed]))(
    '%i×%i in %i channels with %j',
    async ([width, height, channels, options, seed]) => {
      const { bytes } = await encode(randomPicture(seeded(seed), width, height, channels), options);
      await expectSamePixels(bytes);
    },
  );
});

const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(value >> 7)]);

/** A file whose planes take their fields from `nextPlane`. */
function buildFile({ width, height, channels, lossless = false }, nextPlane) {
  const bytes = [0x89, 0x46, 0x49, 0x43, 1, channels + 128 * lossless, ...varint(width), ...varint(height)];
  for (const _tile of tiles(width, height)) {
    for (let channel = 0; channel < channels; channel++) {
      const { Q, iterations, strength, stream } = nextPlane();
      if (!lossless && !isAlpha(channel, channels)) bytes.push(...varint(Q), 8 * iterations + strength);
      bytes.push(...varint(stream.length), ...stream);
    }
  }
  const checksum = crc32(bytes);
  return Uint8Array.from([...bytes, ...[0, 8, 16, 24].map((shift) => (checksum >>> shift) & 255)]);
}

/** Noise decodes to what the model expects. Runs of 0 and 255 force what it does not, up to every limit. */
function randomStream(random, length) {
  const stream = [];
  while (stream.length < length) {
    const run = pick(random, [0, 255, 255, undefined, undefined, undefined]);
    for (let left = random(1, 24); left > 0; left--) stream.push(run ?? random(0, 255));
  }
  return stream;
}

const randomPlane = (random) => ({
  Q: pick(random, [2, 16383, random(2, 60), random(60, 1000), random(60, 1000), random(1000, 16383)]),
  iterations: pick(random, [0, 1, 31, random(2, 8), random(2, 30)]),
  strength: random(0, 7),
  stream: randomStream(random, pick(random, [0, 3, 100, 1500, 1500])),
});

describe('files that no encoder would write', () => {
  test.for([...Array(40).keys()])('random fields and streams, seed %i', (seed) => {
    const random = seeded(seed);
    const [width, height] = seed % 5 ? [random(1, 40), random(1, 40)] : [random(57, 80), random(57, 80)];
    const layout = { width, height, channels: pick(random, [1, 1, 2, 3, 4]), lossless: seed % 8 === 7 };
    return expectSamePixels(buildFile(layout, () => randomPlane(random)));
  });

  test.for([2, 300, 16383])('a stream whose value lies outside its range, at Q = %i', (Q) => {
    const plane = { Q, iterations: 3, strength: 7, stream: Array(64).fill(255) };
    return expectSamePixels(buildFile({ width: 32, height: 32, channels: 1 }, () => plane));
  });

  test('four tiles that meet at a corner, each with its own quantiser and strength', () => {
    const random = seeded(4);
    const nextPlane = () => ({
      Q: random(300, 3000),
      iterations: 2,
      strength: random(4, 7),
      stream: Array.from({ length: 4000 }, () => random(0, 255)),
    });
    return expectSamePixels(buildFile({ width: 513, height: 514, channels: 1 }, nextPlane));
  });
});

test('no chance is so near a rounding tie that another exp() could round it otherwise', () => {
  for (let odds = -MAX_ODDS; odds <= MAX_ODDS; odds++) {
    // An exp() that is good to ten digits moves a chance by less than this.
    expect(Math.abs((chance(odds) % 1) - 0.5), `odds ${odds}`).toBeGreaterThan(1e-5);
  }
});
