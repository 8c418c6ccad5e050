import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { loopFlame, readFlames, renderFlame } from '../../packages/ifs-core/src/flame/index.js';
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
    expect(stderr).toContain('--salvage');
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

  it('salvages a flame, and keeps it with its flags in a PNG and in a copy', () => {
    const { cwd, run, read } = withPack();
    writeFileSync(join(cwd, 'fire.map'), '255 0 0 red\r\n255 255 0\r\n');
    const flags = '--name odd --salvage --palette fire.map --view 0,0,1,2 --points 5k'.split(' ');
    const { status, stderr } = run('render', 'pack.flame', ...flags);
    expect([status, stderr]).toEqual([0, expect.stringContaining('drawn without the variation "crackle"')]);
    expect(run('render', 'odd.png', '-o', 'copy.flame')).toMatchObject({ status: 0, stderr: '' });
    run('render', 'copy.flame', '-o', 'again.png');
    expect(read('again.png')).toEqual(read('odd.png'));
    expect(read('odd.png')).toMatchObject({ width: 10, height: 20 });
    expect(read('odd.png').data.some((value, i) => i % 3 === 2 && value > 0)).toBe(false);
  });

  it('loops a flame into numbered PNGs, whose first is the still', async () => {
    const { cwd, run, read } = withPack();
    expect(
      run('render', 'pack.flame', '--name', 'plain', '--animate', 'f/%02d.png', '--frames', '3').status,
    ).toBe(0);
    expect(readdirSync(join(cwd, 'f'))).toEqual(['01.png', '02.png', '03.png']);
    expect(read('f/01.png').data).toEqual(read('plain.png').data);
    const { image } = await renderFlame(loopFlame(opened(PLAIN), 2 / 3));
    expect([...read('f/03.png').data]).toEqual([...image.data.filter((_, i) => i % 4 < 3)]);
  });

  it.each([
    ['pack.flame --name plain --name tilted', 'a.gif'],
    ['dragon sierpinski --size 20 --points 9k', 'a.webp'],
  ])('morphs %s into %s', async (subjects, file) => {
    const { cwd, run } = withPack();
    const { stdout } = run('render', ...subjects.split(' '), '--animate', file, '--frames', '3', '--json');
    expect(JSON.parse(stdout)).toMatchObject({ output: file, frames: 3 });
    expect(await sharp(join(cwd, file)).metadata()).toMatchObject({
      pages: 3,
      width: 20,
      loop: 0,
      delay: [50, 50, 1000],
    });
    expect(readdirSync(cwd)).toEqual([file, 'pack.flame']);
  });

  it('prints in 16 bits, with a resolution and as sRGB', async () => {
    const { cwd, run } = withPack();
    const { image } = await renderFlame(opened(PLAIN), { bits: 16 });
    for (const file of ['a.png', 'a.tiff']) {
      run('render', 'pack.flame', '--name', 'plain', '--bits', '16', '--dpi', '300', '-o', file);
      const opened = sharp(join(cwd, file), { ignoreIcc: true });
      expect(await opened.metadata()).toMatchObject({ depth: 'ushort', density: 300 });
      const samples = await opened.toColourspace('rgb16').raw({ depth: 'ushort' }).toBuffer();
      expect(samples.equals(Buffer.from(image.data.filter((_, i) => i % 4 < 3).buffer))).toBe(true);
    }
    expect(readFileSync(join(cwd, 'a.png'), 'latin1')).toContain('sRGB');
    expect((await sharp(join(cwd, 'a.tiff')).metadata()).icc.toString('latin1')).toContain('\0s\0R\0G\0B');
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
    ['render pack.flame fern --animate a.gif', 'only into a flame'],
    ['render pack.flame --all --animate a.gif', 'takes one, or two to morph'],
    ['render pack.flame --bits 16 -o a.jpg', 'cannot hold --bits 16'],
    ['render pack.flame --size 4000 --animate a.gif', 'an animation of 60 frames'],
    ['render fern --palette pack.flame -o pack.flame', 'input'],
    ['render pack.flame -o maps.ifs', 'only as an image'],
  ])('refuses %s', (command, message) => {
    const { cwd, run } = withPack();
    const { status, stderr } = run(...command.split(' '));
    expect(status).not.toBe(0);
    expect(stderr).toContain(message);
    expect(readdirSync(cwd)).toEqual(['pack.flame']);
  });

  const hasFlam3 = !spawnSync('flam3-render', { input: '' }).error;
  if (!hasFlam3) process.stderr.write('Skipped the files that flam3 draws: flam3-render is not installed.\n');

  it.runIf(hasFlam3)('writes a flame that flam3 draws the same', () => {
    const { cwd, run, read } = withPack();
    const editors = { version: 'Apophysis 7x', quality: 3000, filter_shape: 'bell', rotate: 20 };
    writeFileSync(
      join(cwd, 'a.flame'),
      flame(editors, square({ opacity: 0.2 }, { linear: 0, fan2: 0.6, fan2_x: 0.4 })),
    );
    run('render', 'a.flame', '-o', 'ours.png');
    expect(run('render', 'a.flame', '-o', 'copy.flame').stderr).toBe('');
    const env = { ...process.env, in: 'copy.flame', out: 'theirs.png', nthreads: '1', isaac_seed: 'fic' };
    expect(String(spawnSync('flam3-render', { cwd, env }).stderr)).not.toMatch(/warning/i);
    const [ours, theirs] = [read('ours.png').data, read('theirs.png').data.filter((_, i) => i % 4 < 3)];
    expect(
      Math.hypot(...Array.from(ours, (value, i) => value - theirs[i])) / Math.hypot(...theirs),
    ).toBeLessThan(0.03);
  });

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
