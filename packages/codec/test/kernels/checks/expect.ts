import { expect } from 'vitest';

/** As quick as a comparison unless it fails, since tables have many entries. `where` names the entry. */
export function expectNear(actual, expected, tolerance, where) {
  if (Math.abs(actual - expected) <= tolerance) return;
  expect.fail(`${actual} is not within ${tolerance} of ${expected}, at ${JSON.stringify(where)}`);
}

export function expectGrid(actual, expectedAt, tolerance = 0) {
  for (let y = 0; y < actual.height; y++) {
    for (let x = 0; x < actual.width; x++) expectNear(actual.at(x, y), expectedAt(x, y), tolerance, { x, y });
  }
}
