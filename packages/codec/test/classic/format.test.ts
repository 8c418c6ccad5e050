// Holds the classic coder to docs/format-classic.md, and its SIMD kernels to their plain twins.
import { describe, expect, it } from 'vitest';
import { referenceDecode } from '../../../../test/reference/decode.js';
import { CLASSIC_TOOLS, classicToolsOf, randomClassicFile } from '../../../../test/support/classic-file.js';
import { drawPicture } from '../../../../test/support/drawing.js';
import { pick, seeded } from '../../../../test/support/random.js';
import { samplePicture } from '../../../../test/support/sample.js';
import { decodePlainly, encodePlainly } from '../../plain/codec.js';
import { PLAIN_DECODER } from '../../plain/decoder-kernels.js';
import { gainOf, PlainMatcher } from '../../plain/matcher.js';
import { KEPT } from '../../src/classic/constants.js';
import { SIMD_DECODER } from '../../src/classic/decoder/simd.js';
import { isometryOf, pack, xOf, yOf } from '../../src/classic/encoder/matcher.js';
import { withSimdMatcher } from '../../src/classic/encoder/simd.js';
import { decode, encode } from '../../src/index.js';
import { runToEnd } from '../../src/work.js';

const firstDifference = (a, b) => (a.length === b.length ? a.findIndex((value, at) => value !== b[at]) : 0);

async function expectSameReading(bytes) {
  const { data, channels } = await decode(bytes);
  expect(firstDifference(referenceDecode(bytes).data, data), 'from the specification').toBe(-1);
  if (channels % 2) expect(firstDifference(decodePlainly(bytes).data, data), 'from the plain twin').toBe(-1);
}

describe('files that no encoder would write', () => {
  const shapes = [
    ...Array.from({ length: 30 }, (_, seed) => [1 + ((seed * 37) % 50), 1 + ((seed * 23) % 43)]),
    [130, 128, { channels: 1, min: 5, max: 6, iterations: 2 }],
    [128, 130, { channels: 1, min: 6, max: 6, iterations: 2 }],
    [520, 9, { channels: 1, min: 1 }],
    [9, 520, { channels: 1, min: 2 }],
    [16, 16, { iterations: 127 }],
  ];
  const files = shapes.map((shape, seed) => randomClassicFile(seeded(seed), ...shape));

  it.each([...files.keys()])('are read as the specification says, seed %i', (seed) =>
    expectSameReading(files[seed]),
  );

  it('reach every tool between them', () => {
    const reached = new Set(files.flatMap(classicToolsOf));
    expect(CLASSIC_TOOLS.filter((tool) => !reached.has(tool))).toEqual([]);
  });
});

describe('the plain codec', () => {
  const random = seeded(1);
  const grainy = (width, height, channels) => {
    const picture = samplePicture(width, height, channels);
    return { ...picture, data: picture.data.map((sample) => sample + random(-9, 9)) };
  };

  it.each([
    [1, { quality: 50 }],
    [1, { block: 4, domainStep: 3, isometries: 1 }],
    [1, { block: [4, 16], tolerance: 9, form: 'offset' }],
    [3, { block: [4, 8], quality: 30, maxContrast: 0.6 }],
  ])('writes the same bytes as the SIMD one, in %i channels with %j', async (channels, options) => {
    const picture = grainy(37, 29, channels);
    const { bytes } = await encode(picture, { search: 'full', ...options });
    expect(firstDifference(encodePlainly(picture, options), bytes)).toBe(-1);
    await expectSameReading(bytes);
  });
});

describe('the matching kernels', () => {
  const planeOf = (side, sampleAt) => {
    const { data } = drawPicture(side, side, 1, sampleAt);
    return { width: side, height: side, samples: Int16Array.from(data, (level) => 16 * (level - 128)) };
  };
  const random = seeded(2);
  const KINDS = {
    noise: () => random(0, 255),
    'black and white': (x, y) => 255 * ((x + (y >> 3) * 5) % 74 < 37) - (random(0, 40) === 0),
  };
  const cases = Object.keys(KINDS).flatMap((kind) => [1, 2, 3, 4, 5, 6].map((log) => [kind, log]));

  it.each(cases)('measure and search %s as their twin does, at a log of %i', (kind, log) => {
    const side = Math.max(2 << log, 16) + 8;
    const plane = planeOf(side, KINDS[kind]);
    const farStep = log > 4 ? 7 : pick(random, [1, 3]);
    const rules = { ...plane, nearStep: 1, farStep, isometries: 8, contrastStep: 120 };
    const ranges = Int32Array.of(pack(0, 0), pack(1 << log, 1 << log));
    const plain = new PlainMatcher();
    plain.setPlanes(plane, plane);
    const gainsOf = (found) =>
      Array.from(found, (domain, at) => {
        const range = ranges[Math.floor(at / KEPT)];
        plain.selectRange(xOf(range), yOf(range), log);
        return domain < 0
          ? 0
          : gainOf(...plain.measure(xOf(domain), yOf(domain), isometryOf(domain), 1, 0), rules);
      });
    const best = gainsOf(runToEnd(plain.search(ranges, log, rules)));

    runToEnd(
      withSimdMatcher(function* (simd) {
        simd.setPlanes(plane, plane, rules);
        const facts = (matcher, isometry) => [
          matcher.selectRange(1 << log, 0, log),
          matcher.rangeMean(),
          matcher.domainMean(3, 5),
          ...matcher.measure(1, isometry, isometry, 2, 3).subarray(0, 4),
        ];
        for (let isometry = 0; isometry < 8; isometry++)
          expect(facts(simd, isometry)).toEqual(
            facts(plain, isometry).map((fact) => expect.closeTo(fact, 2)),
          );

        const search = (name) => simd.search(ranges, log, rules, { search: name, candidates: 2 ** 15 });
        const shortfalls = (found) => gainsOf(found).map((gain, at) => (best[at] - gain) / (best[at] + 1));
        expect(Math.max(...shortfalls(yield* search('full')).map(Math.abs))).toBeLessThan(1e-4);
        // Up to 4×4 the features are the whole block, so with enough candidates Saupe's search finds the best.
        if (log <= 2)
          expect(
            Math.max(...shortfalls(yield* search('saupe')).filter((_, at) => at % KEPT === 0)),
          ).toBeLessThan(2e-3);
      }),
    );
  });

  it('measure the distance between planes as their twin does', () => {
    const [a, b] = [0, 1].map(() => ({
      samples: Int16Array.from({ length: 64 }, () => random(-4096, 4095)),
    }));
    expect(SIMD_DECODER.distance(a, b)).toEqual(PLAIN_DECODER.distance(a, b));
  });
});
