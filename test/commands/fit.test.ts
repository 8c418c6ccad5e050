import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { fic, scratch } from '../support/fic.js';

/** A folder that holds one of the shapes as shape.png, and a way to run a command line in it. */
function folderWith(name) {
  const cwd = scratch();
  if (name) copyFileSync(new URL(`shapes/${name}.png`, import.meta.url), join(cwd, 'shape.png'));
  return { cwd, run: (line) => fic(line.split(' '), { cwd }) };
}

it('recovers the fern from a turned and mirrored picture, and draws the collage', async () => {
  const { cwd, run } = folderWith();
  const mask = run('render fern --colour mask --size 200 -o -').bytes;
  await sharp(mask).flop().rotate(90).toFile(join(cwd, 'shape.png'));
  const found = JSON.parse(run('fit shape.png -o fern.json --preview collage.png --json').stdout);
  expect(found).toMatchObject({ maps: 4, part: 'light', specks: 0, preview: 'collage.png' });
  expect(found.iou).toBeGreaterThan(0.95);
  expect(found.attractorDistance).toBeLessThan(4);
  expect(JSON.parse(run('analyze fern.json --json').stdout).contractivity).toBeCloseTo(0.85, 1.7);
  const { width, height } = await sharp(readFileSync(join(cwd, 'collage.png'))).metadata();
  expect(width).toBeGreaterThan(3 * height);
});

it('says which part of a cropped picture it took, and takes the other on request', () => {
  const { run } = folderWith('tight-letter');
  expect(run('fit shape.png --maps 2 --seconds 0.01 -j 1').stderr).toContain(
    'shape.png: took the dark part; --invert',
  );
  const { stderr } = run('fit shape.png --maps 2 --seconds 0.01 -j 1 --invert -o other.ifs --force');
  expect(stderr).toContain('took the light part');
  expect(stderr).toContain('--force has no effect');
});

it('says that it left out dust', () => {
  const { run } = folderWith('speck-leaf');
  expect(run('fit shape.png --maps 2 --seconds 0.01 -j 1').stderr).toContain('left out 2 specks');
});

it.each([
  ['--max-pixels 1000', 1, /raise it with --max-pixels/],
  ['--preview shape.png', 2, /is also an input/],
  ['--preview collage.svg', 2, /cannot write .svg/],
  ['--preview none/collage.png', 1, /does not exist/],
])('refuses %s before it searches', (flags, status, message) => {
  const { cwd, run } = folderWith('tight-letter');
  expect(run(`fit shape.png ${flags}`)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(readdirSync(cwd)).toEqual(['shape.png']);
});
