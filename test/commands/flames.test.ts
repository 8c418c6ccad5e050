import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { readFlames, renderFlame } from '../../packages/ifs-core/src/flame/index.js';
import { preset, render, shapeOf } from '../../packages/ifs-core/src/index.js';
import { intersectionOverUnion, thicken } from '../../packages/ifs-core/src/shapes/distance.js';
import { flame, opened, square } from '../../packages/ifs-core/test/flame/scenes.js';
import { corpusPath, describeCorpus } from '../support/corpus.js';
import { fic, scratch } from '../support/fic.js';

const PLAIN = flame({ name: 'plain' });
const PACK = [flame({ name: 'odd' }, square({ crackle: 1 })), PLAIN, flame({ name: 'tilted', sparkle: 1 })];

function withPack() {
  const cwd = scratch();
  writeFileSync(join(cwd, 'pack.flame'), `<flames>\n${PACK.join('\n')}</flames>`);
  return { cwd, run: (...args) => fic(args, { cwd }), read: (name) => decode(readFileSync(join(cwd, name))) };
}

describe('fic render, with flames', () => {
  it('draws the rest of a file after one that it refuses, and tells what it leaves out', () => {
    const { cwd, run } = withPack();
    const { status, stderr } = run('render', 'pack.flame', '--all', '--depth', '3');
    expect(status).toBe(1);
    expect(stderr).toMatch(/"odd" at line 2: it uses the variation "crackle"/);
    expect(stderr).toMatch(/"tilted": drawn without "sparkle"/);
    expect(stderr).toMatch(/"plain": --depth has no effect on a flame/);
    expect(readdirSync(cwd)).toEqual(['pack.flame', 'plain.png', 'tilted.png']);
  });

  it("draws the library's picture on two threads", async () => {
    const { run, read } = withPack();
    const flags = '--name PLAIN --size 30x24 --points 20M --seed 3 --background transparent -j 2'.split(' ');
    expect(run('render', 'pack.flame', ...flags)).toMatchObject({ status: 0, stderr: '' });
    const options = { size: { width: 30, height: 24 }, points: 2e7, seed: 3, background: 'transparent' };
    expect([...read('plain.png').data]).toEqual([...(await renderFlame(opened(PLAIN), options)).image.data]);
  });

  it('lists a file', () => {
    expect(withPack().run('render', 'pack.flame', '--list')).toMatchObject({
      status: 0,
      stdout: 'plain   flame, 4 transforms, 20×20\ntilted  flame, 4 transforms, 20×20\n',
    });
  });

  it.each([
    ['analyze pack.flame', 'needs affine maps'],
    ['render pack.flame fern --v-variable 2', 'needs affine maps'],
    ['render pack.flame --animate steps.gif', 'needs affine maps'],
    ['render pack.flame -o maps.ifs', 'only as an image'],
  ])('refuses %s', (command, message) => {
    const { cwd, run } = withPack();
    const { status, stderr } = run(...command.split(' '));
    expect(status).not.toBe(0);
    expect(stderr).toContain(message);
    expect(readdirSync(cwd)).toEqual(['pack.flame']);
  });

  const hasFlam3 = !spawnSync('flam3-render', { input: '' }).error;
  if (!hasFlam3)
    process.stderr.write('Skipped "writes a system that flam3 draws": flam3-render is not installed.\n');

  it.runIf(hasFlam3)('writes a system that flam3 draws', async () => {
    const { cwd, run, read } = withPack();
    expect(run('render', 'fern', '--size', '60x90', '--background', 'black', '-o', 'fern.flam3').stderr).toBe(
      '',
    );
    const env = { ...process.env, in: 'fern.flam3', out: 'fern.png', nthreads: '1', isaac_seed: 'fic' };
    spawnSync('flam3-render', { cwd, env });
    const { image } = await render(preset('fern'), { size: { width: 60, height: 90 }, colour: 'mask' });
    const [ours, theirs] = [image, read('fern.png')].map((picture) => thicken(shapeOf(picture), 1));
    expect(intersectionOverUnion(ours, theirs)).toBeGreaterThan(0.85);
  });
});

describeCorpus('real flames', () => {
  it('are drawn, or refused for a variation by name', async () => {
    const files = readdirSync(corpusPath('flames')).filter((name) => /\.flam[e3]$/.test(name));
    const entries = files.flatMap((name) => readFlames(readFileSync(corpusPath('flames', name))));
    expect(entries.filter(({ flame }) => flame).length).toBeGreaterThan(60);
    for (const { flame, error } of entries) {
      if (error) expect(error.message).toMatch(/uses (the variations? "|palette \d+ of flam3's)/);
      else expect((await renderFlame(flame, { size: 16, points: 5000, antialias: 1 })).notes).toEqual([]);
    }
  });
});
