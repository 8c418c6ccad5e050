// The trained weights are too small for a test to push a sum past 32 bits, so these checks bring their own.
import { afterAll, describe, expect, test } from 'vitest';
import { readBlocks as referenceBlocks } from '../../../../../test/reference/blocks.js';
import { corrected, corrections } from '../../../../../test/reference/filter.js';
import { seeded } from '../../../../../test/support/random.js';
import { FILTER_LAYERS, MODEL_NETS } from '../../../src/weights.js';
import { bytesAt, globals, kernel, readBlocks, readPlane, writePlane, writeWeights } from '../harness.js';
import { endOrAny, texture } from '../inputs.js';
import { expectGrid } from './expect.js';

const enormous = (random, { weights, biases }) => ({
  weights: weights.map((row) => row.map(() => endOrAny(random, -32768, 32767))),
  biases: biases.map(() => endOrAny(random, -(2 ** 31), 2 ** 31 - 1)),
});

describe('with weights at the limits of their types', () => {
  afterAll(() => writeWeights());

  test.for([2, 300, 16383])('the model wraps and saturates as the format says, at Q = %i', (Q) => {
    const random = seeded(Q);
    const nets = MODEL_NETS.map((net) => net.map((layer) => enormous(random, layer)));
    const stream = Uint8Array.from({ length: 2000 }, () => random(0, 255));
    writeWeights(nets);
    bytesAt(globals.STREAM, stream.length).set(stream);
    kernel.beginPlane(512, 136, Q, true, true);
    kernel.readPlane(stream.length);
    expect(readBlocks()).toEqual(
      referenceBlocks({ W: 512, H: 136, Q, iterations: 1, chroma: true, stream }, nets),
    );
  });

  test.for([2, 16383])('the filter wraps and saturates as the format says, at Q = %i', (Q) => {
    const random = seeded(Q);
    const layers = FILTER_LAYERS.map((layer) => enormous(random, layer));
    const [picture, grain] = [texture('noise', random, 64, 32), texture('noise', random, 64, 32)];
    writeWeights(MODEL_NETS, layers);
    kernel.beginPlane(64, 32, Q, false, true);
    writePlane(globals.PICTURE, picture);
    writePlane(globals.GRAIN, grain);
    const c = corrections(picture, grain, Q, layers);
    for (const strength of [1, 7]) {
      kernel.filter(strength);
      expectGrid(readPlane(globals.FILTERED), (x, y) => corrected(picture.at(x, y), c(x, y), strength));
    }
  });
});
