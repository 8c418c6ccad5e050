import { describe, expect, it } from 'vitest';
import { affine, createSystem, polygonGame, preset, render, shapeOf } from '../src/index.js';
import { findSilhouette } from '../src/internal.js';
import { Random } from '../src/random.js';
import { disc, shapeBy } from './drawn.js';
import { areaOf, failure, litPixels } from './support.js';

const picture = (ink, paper, { width, height, mask } = disc) => ({
  width,
  height,
  channels: ink.length,
  data: Uint8Array.from([...mask].flatMap((on) => (on ? ink : paper))),
});

describe('a silhouette', () => {
  it.each([
    ['dark on light', [20], [240]],
    ['light on dark', [255], [0]],
    ['red on a green as bright', [200, 0, 0], [0, 102, 0]],
    ['black on transparent black', [0, 0, 0, 255], [0, 0, 0, 0]],
    ['white on transparent white', [255, 255], [255, 0]],
    ['dark on light, with an opaque alpha', [0, 255], [255, 255]],
  ])('is read from %s', (_, ink, paper) => expect(shapeOf(picture(ink, paper))).toEqual(disc));

  it('is read from a cut-out that fills its border', () => {
    const frame = { ...disc, mask: disc.mask.map((on) => 1 - on) };
    expect(shapeOf(picture([0, 255], [0, 0], frame))).toEqual(frame);
  });

  it.each([
    [[255], [255]],
    [[250], [255]],
    [
      [0, 0],
      [255, 0],
    ],
  ])('is missing from %j on %j', (ink, paper) => {
    expect(() => shapeOf(picture(ink, paper))).toThrow(failure('empty', /blank/));
  });
});

const has = ({ width, height, mask }, x, y) =>
  x >= 0 && y >= 0 && x < width && y < height && mask[y * width + x] === 1;
/** The pixels in which two shapes of one size differ. */
const differences = (a, b) => a.mask.filter((on, i) => on !== b.mask[i]).length;
const grey = (width, height, level) => ({
  width,
  height,
  channels: 1,
  data: Uint8Array.from({ length: width * height }, (_, i) => level(i % width, Math.floor(i / width))),
});
/** Rows of blocks of 12 pixels. */
function letter(blocks) {
  const rows = blocks.split(' ');
  return shapeBy(
    12 * rows[0].length,
    12 * rows.length,
    (x, y) => rows[Math.floor(y / 12)][Math.floor(x / 12)] === '#',
  );
}
const LETTERS = {
  F: '### #.. ##. #.. #..',
  H: '#.# ### #.#',
  L: '#.. #.. ###',
  T: '### .#. .#.',
  O: '.####. ##..## #....# #....# ##..## .####.',
  plus: '.#. ### .#.',
};

describe('a shape that is cropped to its edges', () => {
  it.each(Object.entries(LETTERS))('is %s, dark on light and light on dark', (_, blocks) => {
    const shape = letter(blocks);
    expect(findSilhouette(picture([0], [255], shape))).toEqual({ shape, part: 'dark', specks: 0 });
    expect(findSilhouette(picture([255], [0], shape))).toEqual({ shape, part: 'light', specks: 0 });
  });

  it('is the darker part where only one side is open', () => {
    const bay = letter('#.# #.# ###');
    expect(shapeOf(picture([0], [255], bay))).toEqual(bay);
    expect(shapeOf(picture([255], [0], bay), { invert: true })).toEqual(bay);
  });

  it('may have a soft edge', () => {
    const shape = letter(LETTERS.F);
    const soft = grey(shape.width, shape.height, (x, y) =>
      has(shape, x, y) ? (x === 0 || y === 0 ? 139 : 0) : 255,
    );
    expect(differences(shapeOf(soft), shape)).toBe(0);
  });

  it('may be a cut-out of two colours', () => {
    const shape = letter(LETTERS.F);
    const cutOut = picture([0, 255], [0, 0], shape);
    for (let i = 0; i < 2000; i += 2) cutOut.data[i] = 255;
    expect(findSilhouette(cutOut)).toMatchObject({ shape, part: 'opaque' });
  });
});

describe('a frame', () => {
  const blob = (x, y) => Math.hypot(x - 45, y - 50) < 20;
  /** The layers' widths and levels, from the edge inwards. */
  const framed = (layers, paper, ink, drawn = blob) =>
    grey(100, 90, (x, y) => {
      let depth = Math.min(x, y, 99 - x, 89 - y);
      for (const [width, level] of layers) {
        if (depth < width) return level;
        depth -= width;
      }
      return drawn(x, y) ? ink : paper;
    });

  // biome-ignore format: a table
  it.each([
    ['a hairline', [[1, 0]], 255, 0],
    ['a thick one', [[10, 0]], 255, 0],
    ['a line with a margin round it', [[6, 255], [2, 0]], 255, 0],
    ['a grey one with a soft edge', [[4, 120], [1, 190]], 255, 0],
    ['a double one round a pale shape', [[2, 0], [2, 255], [1, 0]], 255, 200],
    ['a white one round a dark picture', [[5, 255]], 0, 255],
  ])('is left out: %s', (_, layers, paper, ink) => {
    const found = findSilhouette(framed(layers, paper, ink));
    expect(differences(found.shape, shapeBy(100, 90, blob))).toBe(0);
    expect(found.frame.left).toBeGreaterThanOrEqual(layers[0][0]);
  });

  const nearEdge = (x, y) => Math.min(x, y, 99 - x, 89 - y);
  it.each([
    ['bevelled', (x, y) => (nearEdge(x, y) < 5 ? (x + y < 95 ? 130 : 20) : 255)],
    ['bars above and below', (_, y) => (y < 8 || y > 80 ? 0 : 255)],
    [
      'a line that is askew',
      (x, y) => (Math.abs(nearEdge(x + (y - 45) / 30, y - (x - 50) / 30) - 6) < 1 ? 0 : 255),
    ],
  ])('may be %s', (_, level) => {
    const found = shapeOf(grey(100, 90, (x, y) => (blob(x, y) ? 0 : level(x, y))));
    expect(differences(found, shapeBy(100, 90, blob))).toBe(0);
  });

  it('may touch the shape on every side', () => {
    const cross = (x, y) => nearEdge(x, y) >= 3 && (Math.abs(x - 50) < 2 || Math.abs(y - 45) < 2);
    expect(differences(shapeOf(framed([[3, 0]], 255, 0, cross)), shapeBy(100, 90, cross))).toBe(0);
  });

  it('bounds the inverse too', () => {
    expect(areaOf(shapeOf(framed([[10, 0]], 255, 0), { invert: true }))).toBe(
      80 * 70 - areaOf(shapeBy(100, 90, blob)),
    );
  });

  it('is the shape if it is empty', () => {
    expect(
      areaOf(
        shapeOf(
          framed(
            [
              [6, 255],
              [2, 0],
            ],
            255,
            0,
            () => false,
          ),
        ),
      ),
    ).toBe(88 * 78 - 84 * 74);
  });
});

it('any small picture has a silhouette, or is blank', () => {
  const random = new Random(2);
  for (let i = 0; i < 300; i++) {
    const share = random.between(0, 1);
    const noise = grey(1 + random.below(20), 1 + random.below(20), () =>
      random.between(0, 1) < share ? 0 : 255,
    );
    if (new Set(noise.data).size === 1) expect(() => shapeOf(noise)).toThrow(failure('empty'));
    else expect(areaOf(shapeOf(noise))).toBeGreaterThan(0);
  }
});

describe('dust', () => {
  const blob = (x, y) => Math.hypot(x - 100, y - 100) < 40;

  it('is left out and counted, unless it is wanted', () => {
    const dusty = grey(200, 200, (x, y) =>
      blob(x, y) || (x % 180 >= 5 && x % 180 < 8 && y >= 9 && y < 12) ? 0 : 255,
    );
    const { shape, specks } = findSilhouette(dusty);
    expect([differences(shape, shapeBy(200, 200, blob)), specks]).toEqual([0, 2]);
    expect(areaOf(shapeOf(dusty, { keepSpecks: true }))).toBe(areaOf(shape) + 18);
  });

  it('may be thick, and darker than the shape, and lie in a frame', () => {
    const random = new Random(1);
    const dusty = grey(200, 200, (x, y) => {
      const clear = Math.hypot(x - 100, y - 100) < 55 || Math.min(x, y, 199 - x, 199 - y) < 4;
      if (Math.min(x, y, 199 - x, 199 - y) < 3 || (!clear && random.below(600) === 0)) return 0;
      return blob(x, y) ? 190 : 255;
    });
    expect(differences(shapeOf(dusty), shapeBy(200, 200, blob))).toBe(0);
  });

  it('is not the dot of an i', () => {
    const i = shapeBy(200, 200, (x, y) => Math.abs(x - 100) < 8 && y > 20 && y < 180 && (y < 30 || y > 60));
    expect(findSilhouette(picture([0], [255], i)).specks).toBe(0);
  });
});

it.each([
  ...['carpet', 'square', 'cantor', 'tree', 'sierpinski-third'].map((name) => [name, preset(name)]),
  ['a dust of five', polygonGame(5, { ratio: 0.2 })],
  [
    'an uneven dust',
    createSystem({ maps: [affine(0.5, -0.3, 0.3, 0.5, 0, 0), affine(0.2, 0, 0, 0.2, 1, 0)] }),
  ],
])('an attractor is taken whole: %s', async (_, system) => {
  const { image } = await render(system, { size: 200, colour: 'mask', method: 'hutchinson' });
  expect(differences(shapeOf(image), litPixels(image))).toBe(0);
});
