import { describe, expect, test } from 'vitest';
import { atSizeOf, attractor, drawMapped, shrink } from '../../../../../test/reference/attractor.js';
import { corrected, corrections, layersOf, quantiserMap } from '../../../../../test/reference/filter.js';
import { Grid } from '../../../../../test/reference/grid.js';
import { doubled, pixel } from '../../../../../test/reference/pixels.js';
import { stepOf } from '../../../../../test/reference/steps.js';
import { seeded } from '../../../../../test/support/random.js';
import { loadFilter } from '../../../src/adaptive/kernels/networks.js';
import {
  beginPlane,
  bytesAt,
  globals,
  kernel,
  readPlane,
  writeBlocks,
  writeDomains,
  writePlane,
} from '../harness.js';
import {
  endOrAny,
  enormous,
  MAPPED_SHAPES,
  place,
  randomBlocks,
  randomCells,
  randomCopy,
  randomLumaMap,
  randomShrink,
  texture,
} from '../inputs.js';
import { expectGrid } from './expect.js';

const SIZES = [
  [8, 8],
  [512, 24],
  [24, 512],
];

describe('the iteration', () => {
  test.for(['noise', 'chessboard'])(
    'draws every shape with every kind of map and isometry, from %s',
    (name) => {
      const random = seeded(1);
      const [picture, luma] = [texture(name, random, 72, 64), texture(name, random, 72, 64)];
      beginPlane(72, 64);
      writeDomains(picture);
      writePlane(globals.LUMA, luma, 9999);
      const shrunk = shrink(picture);
      for (const shape of MAPPED_SHAPES) {
        for (let turn = 0; turn < 10; turn++) {
          const block = { ...place(random, shape, picture), mean: endOrAny(random, -2048, 2047) };
          if (turn < 8) block.map = { ...randomShrink(random), isometry: turn };
          else block.map = turn === 8 ? randomLumaMap(random) : randomCopy(random, block, picture);
          writeBlocks([block]);
          kernel.drawBlock(kernel.blockAt(0));
          drawMapped(picture, shrunk, block, luma);
          const [x, y] = [Math.max(block.x - 8, 0), Math.max(block.y - 1, 0)];
          const [width, height] = [Math.min(2 ** shape.a + 16, 72 - x), Math.min(2 ** shape.b + 2, 64 - y)];
          expectGrid(readPlane(kernel.sampleAt(globals.PICTURE, x, y), width, height), (i, j) =>
            picture.at(x + i, y + j),
          );
        }
      }
      expectGrid(readPlane(globals.PICTURE), (x, y) => picture.at(x, y));
    },
  );

  test.for(SIZES)('finds the attractor of random blocks in a tile of %i×%i', ([W, H]) => {
    const random = seeded(W);
    const [blocks, luma] = [
      randomBlocks(random, W, H, ['shrink', 'luma', 'copy']),
      texture('noise', random, W, H),
    ];
    const plane = beginPlane(W, H, { iterations: 3, copies: true });
    writePlane(globals.LUMA, luma, 9999);
    writeBlocks(blocks);
    kernel.drawMeans();
    for (let count = 0; count < 3; count++) kernel.iterate(false);
    const expected = attractor(blocks, plane, luma);
    expectGrid(readPlane(globals.PICTURE), (x, y) => expected.at(x, y));
  });

  test.for(SIZES)('brings a luma of %i×%i to the size of its chroma', ([W, H]) => {
    const luma = texture('noise', seeded(W), W, H);
    beginPlane(W, H);
    writePlane(globals.PICTURE, luma, 9999);
    for (const halfSize of [false, true]) {
      const [width, height] = [W, H].map((side) => (halfSize ? 8 * Math.ceil(side / 16) : side));
      const expected = atSizeOf({ W: width, H: height, halfSize }, luma);
      kernel.keepForChroma(globals.LUMA, halfSize);
      expectGrid(readPlane(globals.LUMA, width, height), (x, y) => expected.at(x, y));
    }
  });
});

test.for([[1, 1], [13, 5], ...SIZES])(
  'the edges of a plane of %i×%i are repeated over its border',
  ([W, H]) => {
    const { PICTURE, BORDER } = globals;
    const picture = texture('noise', seeded(W), W, H);
    writePlane(PICTURE, picture, 9999);
    kernel.repeatEdges(PICTURE, W, H);
    const bordered = readPlane(kernel.sampleAt(PICTURE, -BORDER, -BORDER), W + 2 * BORDER, H + 2 * BORDER);
    expectGrid(bordered, (x, y) => picture.at(x - BORDER, y - BORDER));
  },
);

describe.for([
  ['version 1', { version: 1 }],
  ['luma', {}],
  ['luma tuned for PSNR', { tunedForPsnr: true }],
  ['chroma', { channel: 1 }],
])('the filter of %s', ([, facts]) => {
  function expectFiltered(seen, Q, layers, strengths) {
    for (const [k, grid] of seen.entries())
      writePlane(globals[['PICTURE', 'QUANTISER_MAP', 'LUMA'][k]], grid);
    const e = Grid.of(seen[0].width, seen[0].height, corrections(seen, Q, layers));
    for (const strength of strengths) {
      kernel.filter(globals.FILTERED, strength);
      expectGrid(readPlane(globals.FILTERED), (x, y) => corrected(seen[0].at(x, y), e.at(x, y), strength));
    }
  }

  test.for([
    ['noise', 8, 8, 2],
    ['waves', 40, 24, 300],
    ['black and white', 512, 8, 16383],
  ])('corrects %s of %i×%i at every strength', ([name, W, H, Q]) => {
    const random = seeded(1);
    const cells = facts.version || facts.tunedForPsnr ? new Grid(1, 1) : randomCells(random, W / 8, H / 8);
    const plane = beginPlane(W, H, { ...facts, Q, copies: true }, cells);
    const blocks = randomBlocks(random, W, H).map((block) => ({
      ...block,
      q: stepOf(block, cells, plane).q,
    }));
    const quantisers = quantiserMap(blocks, plane);
    writeBlocks(blocks);
    kernel.drawQuantiserMap();
    expectGrid(readPlane(globals.QUANTISER_MAP), (x, y) => quantisers.at(x, y));
    const luma = plane.chroma ? [texture(name, random, W, H)] : [];
    expectFiltered(
      [texture(name, random, W, H), quantisers, ...luma],
      Q,
      layersOf(plane),
      [0, 1, 2, 3, 4, 5, 6, 7],
    );
  });

  // The trained weights are too small to push a sum past 32 bits.
  // Weights in multiples of 8 go by Winograd's method, until their features are too large for it.
  test.for([
    [2, 1, 1],
    [16383, 1, 1],
    [300, 8, 1],
    [16383, 8, 1],
    [2, 8, 8],
  ])(
    'wraps and saturates as the format says, at Q = %i, with enormous weights in %is over %i',
    ([Q, unit, over]) => {
      const random = seeded(Q);
      const plane = beginPlane(32, 16, { ...facts, Q });
      const layers = layersOf(plane).map((layer) => {
        const { weights, biases } = enormous(random, layer);
        return {
          weights: weights.map((row) => row.map((weight) => unit * Math.floor(weight / over / unit))),
          biases: biases.map((bias) => Math.floor(bias / over ** 3)),
        };
      });
      const seen = Array.from({ length: plane.chroma ? 3 : 2 }, () => texture('noise', random, 32, 16));
      loadFilter(kernel, layers, { guided: plane.chroma, quantiser: Q });
      expectFiltered(seen, Q, layers, [1, 7]);
    },
  );
});

describe.for(['grey', 'full-size chroma', 'half-size chroma'])('pixels from %s', (kind) => {
  const halved = kind === 'half-size chroma';
  const PLANES = ['FINISHED_LUMA', 'FINISHED_BLUE', 'FINISHED_RED'].slice(0, kind === 'grey' ? 1 : 3);

  test.for(['waves', 'noise', 'black and white'])('are right at every width, on %s', (name) => {
    const random = seeded(1);
    for (const width of [...Array.from({ length: 34 }, (_, i) => i + 1), 511, 512]) {
      const height = random(1, 5);
      const planes = PLANES.map((plane, index) => {
        const spacing = halved && index > 0 ? 2 : 1;
        const grid = texture(name, random, Math.ceil(width / spacing), Math.ceil(height / spacing));
        writePlane(globals[plane], grid, 9999);
        return spacing > 1 ? doubled(grid, { width, height }) : grid;
      });
      if (kind === 'grey') kernel.drawGrey(width, height);
      else kernel.drawColours(width, height, halved);
      const expected = Array.from({ length: width * height }, (_, at) =>
        pixel(planes.map((plane) => plane.at(at % width, Math.floor(at / width)))),
      ).flat();
      expect(bytesAt(globals.PIXELS, expected.length).join(), `${width}×${height}`).toBe(expected.join());
    }
  });
});
