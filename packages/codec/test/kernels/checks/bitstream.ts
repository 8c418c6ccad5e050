import { describe, expect, test } from 'vitest';
import { readBlocks as referenceBlocks } from '../../../../../test/reference/blocks.js';
import { RangeDecoder } from '../../../../../test/reference/decisions.js';
import { pick, seeded } from '../../../../../test/support/random.js';
import { bytesAt, globals, kernel, MODE, readBlocks, writeSymbols } from '../harness.js';
import { endOrAny, randomMap } from '../inputs.js';
import { halves } from '../twins/nodes.js';
import { writeDecisions } from '../twins/range-writer.js';

const finish = () => bytesAt(globals.STREAM, kernel.finishWriting()).slice();

describe('the range coder', () => {
  const [LEAST, MOST] = [kernel.chanceOfZero(320), kernel.chanceOfZero(-320)];

  function expectRoundTrip(decisions) {
    kernel.startWriting();
    for (const { chance, bit } of decisions) kernel.writeBit(chance, bit);
    const stream = finish();
    expect(stream).toEqual(writeDecisions(decisions));

    const bits = decisions.map(({ bit }) => bit);
    const reference = new RangeDecoder(stream);
    expect(decisions.map(({ chance }) => reference.bit(chance))).toEqual(bits);
    kernel.startReading(stream.length);
    expect(decisions.map(({ chance }) => kernel.readBit(chance))).toEqual(bits);
    return stream;
  }

  test.for([
    ['as likely as the model says', (random, chance) => Number(random(0, 65535) >= chance)],
    ['that are always the surprise', (_, chance) => Number(chance > 32768)],
    ['that are all 0', () => 0],
    ['that are all 1', () => 1],
  ])('writes and reads bits %s', ([, nextBit]) => {
    const random = seeded(1);
    for (const length of [...Array(40).keys(), 2000]) {
      const chances = Array.from({ length }, () => endOrAny(random, LEAST, MOST));
      expectRoundTrip(chances.map((chance) => ({ chance, bit: nextBit(random, chance) })));
    }
  });

  test.for([1, 2, 5, 60])('carries through %i bytes', (run) => {
    // These decisions close in on a number just over one half, so the writer holds 7F FF FF … until late.
    const start = [0x80, ...Array(run + 3).fill(0)];
    const source = new RangeDecoder(Uint8Array.from([...start, 0x55, 0x55]));
    const random = seeded(run);
    const chances = Array.from({ length: 20 * (run + 8) }, () => random(20000, 45000));
    const stream = expectRoundTrip(chances.map((chance) => ({ chance, bit: source.bit(chance) })));
    expect([...stream.subarray(0, start.length)]).toEqual(start);
  });
});

describe('the syntax', () => {
  const MAX_LEVEL = 4097;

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
    return [{ direction: 0, level, map: logArea >= 3 && random(0, 2) ? randomMap(random) : undefined }];
  }

  test.for([1, 2, 300, 16383])('writes any symbols so that both decoders read them, at Q = %i', (Q) => {
    const random = seeded(Q);
    const roots = [0, 64].flatMap((y) => [0, 64].map((x) => ({ x, y, a: 6, b: 6 })));
    const symbols = roots.flatMap((root) => randomSymbols(random, root));
    kernel.beginPlane(128, 128, Q, false, true);
    writeSymbols(symbols);
    kernel.rewind();
    kernel.startWriting();
    kernel.setMode(MODE.write);
    for (const { x, y } of roots) kernel.codeRoot(x, y);
    const [stream, written] = [finish(), readBlocks()];

    expect(written.map(({ map }) => map)).toEqual(
      symbols.filter(({ direction }) => !direction).map(({ map }) => map),
    );
    expect(referenceBlocks({ W: 128, H: 128, Q, iterations: 1, exact: Q === 1, stream })).toEqual(written);
    kernel.readPlane(stream.length);
    expect(readBlocks()).toEqual(written);
  });
});
