import { describe, test } from 'vitest';
import { attractor, drawMapped, shrink } from '../../../../../test/reference/attractor.js';
import { corrected, corrections, grains } from '../../../../../test/reference/filter.js';
import { seeded } from '../../../../../test/support/random.js';
import { globals, kernel, readPlane, writeBlocks, writeDomains, writePlane } from '../harness.js';
import {
  endOrAny,
  MAPPED_SHAPES,
  place,
  randomBlocks,
  randomMap,
  TEXTURE_NAMES,
  texture,
} from '../inputs.js';
import { expectGrid } from './expect.js';

describe('the iteration', () => {
  test.for(['noise', 'chessboard'])('draws every shape under every isometry, from %s', (name) => {
    const random = seeded(1);
    const picture = texture(name, random, 72, 64);
    kernel.beginPlane(72, 64, 300, false, true);
    writeDomains(picture);
    const shrunk = shrink(picture);
    const expected = readPlane(globals.PICTURE);
    for (const shape of MAPPED_SHAPES) {
      for (let isometry = 0; isometry < 8; isometry++) {
        const map = { ...randomMap(random), isometry };
        const block = { ...place(random, shape, picture), mean: endOrAny(random, -2048, 2047), map };
        writeBlocks([block]);
        kernel.drawMapped(kernel.blockAt(0));
        drawMapped(expected, shrunk, block);
        expectGrid(readPlane(globals.PICTURE), (x, y) => expected.at(x, y));
      }
    }
  });

  test.for([
    [8, 8],
    [512, 24],
    [24, 512],
  ])('finds the attractor of random blocks in a tile of %i×%i', ([W, H]) => {
    const blocks = randomBlocks(seeded(W), W, H);
    kernel.beginPlane(W, H, 300, false, true);
    writeBlocks(blocks);
    kernel.drawMeans();
    for (let count = 0; count < 3; count++) kernel.iterate(false);
    const expected = attractor(blocks, { W, H, iterations: 3 });
    expectGrid(readPlane(globals.PICTURE), (x, y) => expected.at(x, y));
  });
});

describe('the filter', () => {
  test.for(TEXTURE_NAMES)('corrects %s at every strength', (name) => {
    const random = seeded(1);
    for (const [W, H, Q] of [
      [8, 8, 2],
      [40, 24, 300],
      [512, 8, 16383],
    ]) {
      const [picture, blocks] = [texture(name, random, W, H), randomBlocks(random, W, H)];
      const grain = grains(blocks, { W, H, Q });
      kernel.beginPlane(W, H, Q, false, true);
      writeBlocks(blocks);
      kernel.drawGrain();
      expectGrid(readPlane(globals.GRAIN), (x, y) => grain.at(x, y));

      writePlane(globals.PICTURE, picture);
      writePlane(globals.GRAIN, grain);
      const c = corrections(picture, grain, Q);
      for (let strength = 0; strength < 8; strength++) {
        kernel.filter(strength);
        expectGrid(readPlane(globals.FILTERED), (x, y) => corrected(picture.at(x, y), c(x, y), strength));
      }
    }
  });
});
