// The classic coder, through the commands.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode as toPng } from 'fast-png';
import { expect, it } from 'vitest';
import { encode, readMaps } from '../../packages/codec/src/index.js';
import { fic, scratch } from '../support/fic.js';
import { samplePicture } from '../support/sample.js';

const picture = samplePicture(48, 40, 1);

function setUp() {
  const cwd = scratch();
  writeFileSync(join(cwd, 'a.png'), toPng(picture));
  return { run: (line) => fic(line.split(' '), { cwd }), read: (name) => readFileSync(join(cwd, name)) };
}

it('takes each flag as the library does, and info tells them back with the theory', async () => {
  const { run, read } = setUp();
  run(
    'encode a.png --block 4-16 --domain-step 2 --isometries 1 --max-contrast 0.75 --search fisher --tolerance 5 --form offset',
  );
  const rules = { block: [4, 16], domainStep: 2, isometries: 1, maxContrast: 0.75, form: 'offset' };
  const { bytes } = await encode(picture, { ...rules, search: 'fisher', tolerance: 5 });
  expect(read('a.fic').equals(bytes)).toBe(true);

  const info = JSON.parse(
    run('info a.fic --original a.png --partition p.png --domain-of 0,0 --domain-use --json').stdout,
  );
  expect(info).toMatchObject({
    version: 3,
    coder: 'classic',
    rules,
    chosenBlock: readMaps(bytes)[0].blocks[0],
  });
  expect(info.maximumNorm).toMatchObject({
    contractivity: 0.75,
    collageBound: 4 * info.maximumNorm.collageError,
  });
});

it.each([
  ['encode a.png --block 8 --coder adaptive', '--block 8 is for the classic coder'],
  ['encode a.png --coder classic --lossless', 'has no --lossless'],
  ['encode a.png --search full --tune perceptual', 'which --search full implies'],
  ['encode a.png --tolerance 8 -q 50', 'cannot be used with'],
  ['encode a.png --block 32-4', 'a range of them such as 4-32'],
])('refuses fic %s', (line, message) => {
  expect(setUp().run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

it('gives bench a row and a curve for each value of a flag, and one curve for its tolerances', () => {
  const { run, read } = setUp();
  const line =
    'bench a.png --codecs jpeg --only ssimulacra2 --isometries 1,8 --tolerance 2,4,8 --block 2-8 --plot p.svg --json';
  const rows = run(line).stdout.trim().split('\n').map(JSON.parse);
  const flags = [1, 8].map((count) => `--block 2-8 --isometries ${count} --tolerance 2,4,8`);
  expect(rows).toMatchObject([
    ...flags.map((each) => ({ codec: 'fic-classic', flags: each })),
    { codec: 'jpeg' },
  ]);
  expect(rows[0].points.map(({ setting }) => setting)).toEqual([2, 4, 8]);
  expect(rows[0].points[0].bytes).not.toBe(rows[1].points[0].bytes);
  for (const each of flags) expect(String(read('p.svg'))).toContain(each);
});
