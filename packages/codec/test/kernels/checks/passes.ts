import { expect, test } from 'vitest';
import { Grid } from '../../../../../test/reference/grid.js';
import { seeded } from '../../../../../test/support/random.js';
import { beginPlane, finishStream, globals, kernel, writePlane, writeWeights } from '../harness.js';
import { randomWeights, texture } from '../inputs.js';

const [W, H] = [88, 40];

// Vectors read past a plane's edge, where an earlier plane has left its samples. If those had a say, a file would
// depend on what its thread had encoded before.
test.for([0, 1])('what lies past the edge of plane %i has no say in its stream', (channel) => {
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
    kernel.setCare(3, 60);
    kernel.setDivisionBits(1.3);
    kernel.setSearch(2, 255, 0);
    kernel.beginPartitionPass();
    for (const x of [0, 64]) kernel.partitionRoot(x, 0, true, true, 0);
    return finishStream().join();
  });
  expect(new Set(streams).size).toBe(1);
});
