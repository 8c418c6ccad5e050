import { createSystem, fromParts, polygonGame, preset } from '../../src/index.js';

export const [fern, sierpinski, square] = ['fern', 'sierpinski', 'square'].map(preset);
export const restricted = polygonGame(4, { rule: 'no-repeat' });
export const tetrahedron = createSystem({
  maps: [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ].map((translation) => fromParts({ scale: 0.5, translation })),
});
export const around = ([x, y], reach) => [x - reach, y - reach, x + reach, y + reach];
export const pixel = ({ width, data }, x, y) => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1)),
];
