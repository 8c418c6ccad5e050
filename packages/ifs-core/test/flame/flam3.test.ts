import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { renderFlame } from '../../src/flame/index.js';
import { FLAM3_VARIATIONS } from '../../src/flame/variations.js';
import { range } from '../../src/numbers.js';
import { opened, SCENES, SCENES_A_ROW, SIDE, VARIATION_SCENES } from './scenes.js';

/** Noise alone makes a difference of up to 4% with this many points. */
const POINTS = 200_000;
const TOLERANCE = 0.05;

const sheet = decode(readFileSync(new URL('flam3.png', import.meta.url)));
const names = Object.keys(SCENES);

function flam3Picture(name) {
  const i = names.indexOf(name);
  const corner = SIDE * (Math.floor(i / SCENES_A_ROW) * sheet.width + (i % SCENES_A_ROW));
  return range(SIDE).flatMap((y) => [
    ...sheet.data.subarray(3 * (corner + y * sheet.width)).subarray(0, 3 * SIDE),
  ]);
}

const difference = (ours, theirs) =>
  Math.hypot(...theirs.map((value, i) => value - ours[i])) / Math.hypot(...theirs);

describe("beside flam3's pictures", () => {
  it.each(names)('draws %s', async (name) => {
    const flame = opened(SCENES[name]);
    const { image } = await renderFlame(flame, { points: flame.estimator.radius > 0 ? undefined : POINTS });
    const rgb = image.data.filter((_, i) => i % 4 < 3);
    expect(difference(rgb, flam3Picture(name))).toBeLessThan(TOLERANCE);
  });

  it('has a picture of every variation that flam3 knows', () => {
    expect(Object.keys(VARIATION_SCENES)).toEqual(FLAM3_VARIATIONS);
    expect(FLAM3_VARIATIONS).toHaveLength(99);
  });

  it('would not take one variation for another', () => {
    const pictures = Object.keys(VARIATION_SCENES).map(flam3Picture);
    const differences = pictures.flatMap((one, i) =>
      pictures.slice(0, i).map((other) => difference(one, other)),
    );
    expect(Math.min(...differences)).toBeGreaterThan(3 * TOLERANCE);
  });
});
