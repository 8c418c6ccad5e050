import { expect, test } from 'vitest';
import { Grid } from '../../../../../test/reference/grid.js';
import { seeded } from '../../../../../test/support/random.js';
import {
  beginPlane,
  finishStream,
  globals,
  kernel,
  readBlocks,
  writePlane,
  writeWeights,
} from '../harness.js';
import { randomWeights, texture } from '../inputs.js';

const [W, H] = [88, 40];

// Vectors read past a plane's edge, where an earlier plane has left its samples. If those had a say, a file would
// depend on what its thread had encoded before.
test.for([0, 1])('what lies past the edge of plane %i has no say in its stream', (channel) => {
  kernel.setDiffusionGain(0.68);
  const streams = ['black', 'noise', 'waves'].map((leftOver) => {
    const random = seeded(1);
    const [picture, luma] = [texture('waves', random, W, H), texture('waves', random, W, H)];
    const weights = randomWeights(random, 1e-4);
    const before = texture(leftOver, random, 128, 64);
    const over = (grid) => Grid.of(128, 64, (x, y) => (x < W && y < H ? grid : before).at(x, y));
    for (const plane of ['ORIGINAL', 'TARGET', 'PICTURE']) writePlane(globals[plane], over(picture));
    for (const plane of ['LUMA', 'LUMA_GUIDE']) writePlane(globals[plane], over(luma));
    beginPlane(W, H, { Q: 60, channel });
    writeWeights(weights);
    kernel.beginPass(3, 60, 1.3, 3);
    for (const x of [0, 64]) kernel.encodeRoot(x, 0);
    return finishStream().join();
  });
  expect(new Set(streams).size).toBe(1);
});

// Means are coded against predictions from earlier blocks. If a 2:1 map had a say in those, changing it would move
// every mean after it.
test.for([0, 1])('the means of plane %i stay as they are when its 2:1 maps are weakened', (channel) => {
  kernel.setDiffusionGain(0.68);
  const random = seeded(2);
  const [picture, luma] = [texture('waves', random, 64, 64), texture('noise', random, 64, 64)];
  for (const plane of ['ORIGINAL', 'TARGET', 'PICTURE']) writePlane(globals[plane], picture);
  for (const plane of ['LUMA', 'LUMA_GUIDE']) writePlane(globals[plane], luma);
  beginPlane(64, 64, { Q: 300, channel });
  writeWeights(randomWeights(random, 1e-4));
  kernel.beginPass(3, 60, 1.3, 3);
  kernel.encodeRoot(0, 0);
  const before = readBlocks();

  writePlane(globals.KEPT, luma);
  kernel.weakenUnsettled(0);
  kernel.rewrite();
  const after = readBlocks();
  const strengths = (blocks) => blocks.map(({ map }) => Math.abs(map?.gain));
  expect(strengths(after)).not.toEqual(strengths(before));
  expect(after.map(({ mean }) => mean)).toEqual(before.map(({ mean }) => mean));
});
