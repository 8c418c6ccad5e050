// Makes flam3.png from flam3's pictures of the scenes: npx tsx packages/ifs-core/test/flame/record.ts
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode, encode } from 'fast-png';
import { SCENES, SCENES_A_ROW, SIDE } from './scenes.js';

/** Enough points to leave no noise. Where density estimation is on, their number is part of the picture. */
const MORE_POINTS = '25';

const folder = mkdtempSync(join(tmpdir(), 'fic-'));
const out = join(folder, 'scene.png');
const scenes = Object.values(SCENES);
const [width, height] = [SCENES_A_ROW * SIDE, Math.ceil(scenes.length / SCENES_A_ROW) * SIDE];
const data = new Uint8Array(3 * width * height);

scenes.forEach((input, i) => {
  const qs = input.includes('estimator_radius="0"') ? MORE_POINTS : '1';
  execFileSync('flam3-render', {
    input,
    env: { ...process.env, out, qs, nthreads: '1', verbose: '0', isaac_seed: 'fic' },
  });
  const picture = decode(readFileSync(out));
  const corner = SIDE * (Math.floor(i / SCENES_A_ROW) * width + (i % SCENES_A_ROW));
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
    const rgb = picture.data.subarray(pixel * picture.channels).subarray(0, 3);
    data.set(rgb, 3 * (corner + Math.floor(pixel / SIDE) * width + (pixel % SIDE)));
  }
});
writeFileSync(new URL('flam3.png', import.meta.url), encode({ width, height, channels: 3, data }));
rmSync(folder, { recursive: true });
