import fc from 'fast-check';
import { expect } from 'vitest';
import { affine, compose, createSystem, fromParts, render, shapeOf } from '../src/index.js';

export const systemOf = (...rows) =>
  createSystem({ maps: rows.map((row) => affine(...row.slice(0, 6))), weights: rows.map((row) => row[6]) });

export const maskOf = async (subject, options = {}) =>
  litPixels((await render(subject, { size: 128, colour: 'mask', ...options })).image);

export const litPixels = ({ width, height, data }) => ({
  width,
  height,
  mask: Uint8Array.from({ length: width * height }, (_, i) => data[4 * i] >> 7),
});

export const silhouette = async (system, side) =>
  shapeOf((await render(system, { size: { width: side, height: side }, colour: 'mask', points: 2e5 })).image);

export const areaOf = ({ mask }) => mask.reduce((a, b) => a + b, 0);

export const sameBytes = (a, b) => Buffer.compare(a, b) === 0;

export function expectClose(actual, expected, digits = 9) {
  expect([...actual]).toEqual(expected.map((value) => expect.closeTo(value, digits)));
}

export const failure = (code, message = /./) =>
  expect.objectContaining({ name: 'IfsError', code, message: expect.stringMatching(message) });

export const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((i) => low + ((high - low) * i) / 1000);

const contraction = fc
  .tuple(between(0.25, 0.7), between(0.25, 0.7), fc.boolean(), between(0, 360), between(0, 360))
  .map(([x, y, flip, before, after]) =>
    compose(fromParts({ scale: [flip ? -x : x, y], rotation: after }), fromParts({ rotation: before })),
  );

/** Three contractions, each with a place of its own, so that the attractor is never a point. */
export const randomSystems = fc
  .tuple(contraction, contraction, contraction)
  .map((maps) =>
    createSystem({ maps: maps.map((map, i) => ({ ...map, translation: [i % 2, Math.floor(i / 2)] })) }),
  );
