import { expect, it } from 'vitest';
import { colourError } from '../../src/commands/bench/colour-error.js';

const [WIDTH, HEIGHT] = [41, 29];
const paint = (colourAt) => ({
  width: WIDTH,
  height: HEIGHT,
  channels: 3,
  data: Uint8Array.from(
    Array.from({ length: WIDTH * HEIGHT }, (_, at) => colourAt(at % WIDTH, Math.floor(at / WIDTH))).flat(),
  ),
});
const grey = paint(() => [100, 100, 100]);

it('ignores brightness, and sees a cast in full', () => {
  expect(
    colourError(
      grey,
      paint((x) => [x, x, x]),
    ),
  ).toBe(0);
  expect(
    colourError(
      grey,
      paint(() => [104, 100, 100]),
    ),
  ).toBeCloseTo((4 ** 2 + 2 ** 2) / 2, 3);
});

it('keeps of one wrong pixel the 1 / 4πσ² that a Gaussian does', () => {
  const dot = paint((x, y) => [100, 100, x === 20 && y === 14 ? 200 : 100]);
  expect((colourError(grey, dot) * 2 * WIDTH * HEIGHT) / 100 ** 2).toBeCloseTo(1 / (16 * Math.PI), 3);
});
