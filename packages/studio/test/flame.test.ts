import { readFlames, renderFlame } from '@fic/ifs-core/flame';
import { expect, it } from 'vitest';
import { cropped } from '../src/shared/flame.js';

it('crops a turned flame to the same pixels as its whole picture has there', async () => {
  const [{ flame }] = readFlames(`
    <flame size="48 32" scale="14" center="0.2 -0.1" rotate="30" estimator_radius="0">
      <xform weight="1" color="0" linear="1" coefs="0.5 0 0 0.5 -0.5 0"/>
      <xform weight="1" color="1" swirl="1" coefs="0.7 0.3 -0.3 0.7 0.5 0.2"/>
      <palette count="256" format="RGB">${'FF8020'.repeat(256)}</palette>
    </flame>`);
  const crop = { x: 20, y: 4, width: 16, height: 20 };
  const [whole, part] = await Promise.all(
    [flame, cropped(flame, crop)].map(async (one) => (await renderFlame(one, { points: 20_000 })).image.data),
  );
  const errors = part.map((value, i) => {
    const [x, y] = [crop.x + ((i >> 2) % crop.width), crop.y + Math.floor(i / 4 / crop.width)];
    return Math.abs(value - whole[4 * (y * flame.width + x) + (i % 4)]);
  });
  expect(new Set(part).size).toBeGreaterThan(20);
  expect(Math.max(...errors)).toBeLessThan(3);
});
