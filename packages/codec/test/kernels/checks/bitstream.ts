import { describe, expect, test } from 'vitest';
import { readBlocks as referenceBlocks } from '../../../../../test/reference/blocks.js';
import { netsOf, RangeDecoder } from '../../../../../test/reference/decisions.js';
import { pick, seeded } from '../../../../../test/support/random.js';
import { TossedBits } from '../../../../../test/support/random-file.js';
import { loadModel } from '../../../src/adaptive/kernels/networks.js';
import {
  beginPlane,
  finishStream,
  globals,
  kept,
  kernel,
  readBlocks,
  readStream,
  writePlane,
  writeSymbols,
} from '../harness.js';
import { endOrAny, enormous, randomCells, randomMap, texture } from '../inputs.js';
import { halves } from '../twins/nodes.js';
import { writeDecisions } from '../twins/range-writer.js';

describe('the range coder', () => {
  const [LEAST, MOST] = [kernel.probabilityOfZero(320), kernel.probabilityOfZero(-320)];

  function expectRoundTrip(decisions) {
    kernel.startWriting();
    for (const { probability, bit } of decisions) kernel.writeBit(probability, bit);
    const stream = finishStream();
    expect(stream).toEqual(writeDecisions(decisions));

    const bits = decisions.map(({ bit }) => bit);
    const reference = new RangeDecoder(stream);
    expect(decisions.map(({ probability }) => reference.bit(probability))).toEqual(bits);
    kernel.startReading(stream.length);
    expect(decisions.map(({ probability }) => kernel.readBit(probability))).toEqual(bits);
    return stream;
  }

  test.for([
    ['as likely as the model says', (random, probability) => Number(random(0, 65535) >= probability)],
    ['that are always the unlikely ones', (_, probability) => Number(probability > 32768)],
    ['that are all 0', () => 0],
    ['that are all 1', () => 1],
  ])('writes and reads bits %s', ([, nextBit]) => {
    const random = seeded(1);
    for (const length of [...Array(40).keys(), 2000]) {
      const probabilities = Array.from({ length }, () => endOrAny(random, LEAST, MOST));
      expectRoundTrip(
        probabilities.map((probability) => ({ probability, bit: nextBit(random, probability) })),
      );
    }
  });

  test.for([1, 2, 5, 60])('carries through %i bytes', (run) => {
    // These decisions close in on a number just over one half, so the writer holds 7F FF FF … until late.
    const start = [0x80, ...Array(run + 3).fill(0)];
    const source = new RangeDecoder(Uint8Array.from([...start, 0x55, 0x55]));
    const random = seeded(run);
    const probabilities = Array.from({ length: 20 * (run + 8) }, () => random(20000, 45000));
    const stream = expectRoundTrip(
      probabilities.map((probability) => ({ probability, bit: source.bit(probability) })),
    );
    expect([...stream.subarray(0, start.length)]).toEqual(start);
  });
});

describe.for([
  ['a lossless plane of version 1', { version: 1, iterations: 0 }, [], [1]],
  ['chroma of version 1', { version: 1, channel: 1 }, ['shrink']],
  ['luma', { copies: true }, ['shrink', 'copy']],
  ['luma tuned for PSNR', { tunedForPsnr: true }, ['shrink']],
  ['the first chroma', { channel: 1 }, ['shrink', 'luma']],
  [
    'the second chroma, at half size',
    { channel: 2, halfSize: true, copies: true },
    ['shrink', 'luma', 'copy'],
  ],
])('the syntax of %s', ([, facts, kinds, quantisers = [2, 300, 16383]]) => {
  const MAX_LEVEL = 4097;

  /** Gives the kernels a step map and guides, and returns what the reference decoder needs of the same. */
  function begin(random, W, H, Q) {
    const { version = 2, channel = 0 } = facts;
    const cells = randomCells(random, W / 8, H / 8);
    const guide = () =>
      texture(pick(random, ['waves', 'noise', 'black and white', 'chessboard']), random, W, H);
    const [g, h] = [guide(), guide()];
    writePlane(globals.LUMA_GUIDE, g, 9999);
    writePlane(globals.CHROMA_GUIDE, h, 9999);
    const plane = beginPlane(W, H, { ...facts, Q }, cells);
    const guides = { g, h: channel === 2 ? h : { at: () => 0 } };
    return { plane, earlier: version > 1 && channel > 0 ? { cells, guides } : undefined };
  }

  function randomSymbols(random, block) {
    const logArea = block.a + block.b;
    if (random(0, 2 * logArea) > 1 && logArea > 0 && (logArea > 5 || random(0, 1))) {
      const direction = random(1, logArea) <= block.a ? -1 : 1;
      return [
        { direction, level: 0 },
        ...halves(block, direction).flatMap((half) => randomSymbols(random, half)),
      ];
    }
    const level = pick(random, [0, random(-3, 3), random(-40, 40), endOrAny(random, -MAX_LEVEL, MAX_LEVEL)]);
    const map = kinds.length ? randomMap(random, block, { width: 128, height: 64 }, kinds) : undefined;
    return [{ direction: 0, level: map?.kind === 'copy' ? 0 : level, map }];
  }

  test.for(quantisers)('is written so that both decoders read it, at Q = %i', (Q) => {
    const random = seeded(Q);
    const roots = [0, 64].map((x) => ({ x, y: 0, a: 6, b: 6 }));
    const symbols = roots.flatMap((root) => randomSymbols(random, root));
    const { plane, earlier } = begin(random, 128, 64, Q);
    writeSymbols(symbols);
    kernel.beginWriting();
    for (const { x, y } of roots) kernel.codeRoot(x, y);
    const [stream, written] = [finishStream(), readBlocks()];

    const { blocks } = referenceBlocks(plane, new RangeDecoder(stream), earlier);
    expect(blocks.map(({ level, map }) => ({ direction: 0, level, map }))).toEqual(
      symbols.filter(({ direction }) => !direction),
    );
    expect(written).toEqual(blocks.map(kept));
    expect(readStream(stream)).toEqual(written);
  });

  // The trained weights are too small to push a sum past 32 bits, and may give an input next to no say.
  test.for(quantisers)('wraps and saturates as the format says, with enormous weights at Q = %i', (Q) => {
    const random = seeded(Q);
    const side = facts.halfSize ? 256 : 512;
    const { plane, earlier } = begin(
      random,
      ...pick(random, [
        [side, 24],
        [24, side],
        [136, 72],
      ]),
      Q,
    );
    const nets = netsOf(plane).map((net) => net.map((layer) => enormous(random, layer)));
    loadModel(kernel, nets.flat());
    const bits = new TossedBits(random);
    const { blocks } = referenceBlocks(plane, bits, earlier, nets);
    expect(readStream(bits.stream)).toEqual(blocks.map(kept));
  });
});
