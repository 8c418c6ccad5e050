import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { BIN, fic, scratch } from './support/fic.js';

const TRIANGLE = '{\n.5 0 0 .5 0 0\n.5 0 0 .5 1 0\n.5 0 0 .5 0 1\n}\n';

/** An empty folder, and a way to run a command line in it. */
function workplace() {
  const cwd = scratch();
  const run = (line, options) => fic(line.split(' '), { cwd, ...options });
  return {
    cwd,
    run,
    json: (line) => JSON.parse(run(`${line} --json`).stdout),
    read: (name) => readFileSync(join(cwd, name)),
    write: (name, contents) => writeFileSync(join(cwd, name), contents),
  };
}

describe('fic render', () => {
  it('writes <name>.png, and replaces it only when forced', async () => {
    const { run, json, read } = workplace();
    expect(json('render fern --size 60x80 --points 20k')).toEqual({
      name: 'fern',
      output: 'fern.png',
      notes: [],
      width: 60,
      height: 80,
      view: expect.any(Array),
      points: 20_000,
      renderMs: expect.any(Number),
    });
    expect(await sharp(read('fern.png')).metadata()).toMatchObject({
      width: 60,
      height: 80,
      hasAlpha: false,
    });
    expect(run('render fern --size 8')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--force'),
    });
  });

  it.each(['fern --points 5M --size 100', 'newton --size 200'])(
    'gives the same bytes on any threads: %s',
    (what) => {
      const [one, two] = [1, 2].map((threads) => workplace().run(`render ${what} -j ${threads} -o -`).bytes);
      expect(one.length).toBeGreaterThan(1000);
      expect(one.equals(two)).toBe(true);
    },
  );

  it('draws all of a file, past damage, under names that stay in the folder and apart', () => {
    const { cwd, run, write } = workplace();
    write('all.ifs', `../../up ${TRIANGLE}bad (3D) ${TRIANGLE}Twin ${TRIANGLE}twin ${TRIANGLE}`);
    const { status, stderr } = run('render all.ifs --all --out-dir out --size 16 --points 1k');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^fic: all.ifs: entry "bad" at line 6: line 7 has 6 numbers[^\n]*\n$/);
    expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['Twin.png', 'twin-2.png', 'up.png']);
    expect(run('render all.ifs --list').stdout).toMatch(/^Twin +3 maps$/m);
  });

  it('writes points, shapes and the system itself', () => {
    const { run, read } = workplace();
    run('render - --points 5 -o points.DAT', { input: `x ${TRIANGLE}` });
    expect(String(read('points.DAT'))).toMatch(/^([\d.e-]+\t[\d.e-]+\n){5}$/);
    run('render --polygon 4 --rule no-repeat -o game.json');
    run('render game.json --depth 2 -o game.svg');
    expect(String(read('game.svg')).match(/<path /g)).toHaveLength(12);
  });

  it('keeps the system and its look in a PNG, and from there in JSON', () => {
    const { run, read } = workplace();
    run('render fern-3d --palette ice --camera 10,20 --size 8 --points 1k -o a.png');
    expect(run('render a.png --colour map -o a.json').stderr).toBe('');
    const { version, name, maps, look } = JSON.parse(read('a.json'));
    expect([version, name, maps.length]).toEqual([1, 'fern-3d', 4]);
    expect(look).toEqual({ palette: 'ice', colour: 'map', camera: [10, 20] });
  });

  it('plays from a point, on any vertices', () => {
    const { run, read } = workplace();
    run('render --vertices -2,0;-2,0 --ratio -1/2 --start -6,8 --points 3 -o a.dat');
    expect(String(read('a.dat'))).toBe('-6\t8\n0\t-4\n-3\t2\n');
  });

  it.skipIf(process.platform === 'win32')(
    'sends a PNG alone to /dev/stdout, with its notes elsewhere',
    () => {
      const { bytes, stderr } = workplace().run('render koch --depth 1 --seed 2 --size 8 -o /dev/stdout');
      expect(bytes.subarray(-8, -4).toString()).toBe('IEND');
      expect(stderr).toMatch(/^koch: --seed has no effect with the hutchinson method\n.*8×8, depth 1/);
    },
  );

  it('animates from a picture, over a transparent background', async () => {
    const { run, read, write } = workplace();
    write('start.pgm', 'P2 2 2 255 0 90 180 255\n');
    run('render sierpinski --start start.pgm --depth 3 --size 32 --background transparent --animate a.gif');
    expect(await sharp(read('a.gif')).metadata()).toMatchObject({ pages: 4 });
    expect(await sharp(read('sierpinski.png')).metadata()).toMatchObject({ hasAlpha: true });
  });

  it.each([
    ['render fren', 1, /nearest: "fern"/],
    ['render fern --method escape', 1, /map 1 .* singular/],
    ['render big.ifs', 1, /big.ifs: the system diverges/],
    ['render huge.ifs', 1, /4 MiB/],
    ['render fern --size 30000x30000', 1, /over the limit/],
    ['render fern -o fern.xyz', 2, /cannot write .xyz/],
    ['render fern tree -o both.png', 2, /--v-variable/],
    ['render fern --palette firest', 2, /"forest"/],
    ['render fern --palette firest -o fern.json', 2, /"forest"/],
    ['analyze mandelbrot', 2, /not a system/],
    ['fit blank.pgm', 1, /blank.pgm: the picture is blank/],
  ])('%s fails in one line and writes nothing', (line, status, message) => {
    const { cwd, run, write } = workplace();
    write('big.ifs', '2 0 0 2 1 0');
    write('huge.ifs', ' '.repeat(5e6));
    write('blank.pgm', 'P2 2 2 255 9 9 9 9\n');
    const result = run(line);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(/^fic: [^\n]+\n$/) });
    expect(result.stderr).toMatch(message);
    expect(readdirSync(cwd)).toHaveLength(3);
  });
});

describe('fic analyze', () => {
  it('measures a system, a target, an address and a point', () => {
    const { run, json, read } = workplace();
    run('render sierpinski --colour mask --size 64 -o shape.png');
    const found = json('analyse shape.png --target shape.png --preview p.png --address 1(2) --point 0.5,0');
    expect(found).toMatchObject({
      name: 'sierpinski',
      maps: 3,
      contractivity: 0.5,
      bounds: [0, 0, 1, expect.closeTo(0.866, 3)],
      similarityDimension: expect.closeTo(1.585, 3),
      boxDimension: expect.closeTo(1.585, 1),
      overlap: 'just-touching',
      collageBound: 2 * found.collageDistance,
      point: [0.5, 0],
      addresses: ['1(2)', '2(1)'],
    });
    expect(found.attractorDistance).toBeLessThan(2);
    expect(read('p.png').readUInt32BE(16)).toBeGreaterThan(2 * read('p.png').readUInt32BE(20));
  });

  it('says when the similarity dimension is only an upper bound', () => {
    expect(workplace().run('analyze --polygon 2 --ratio 0.6').stdout).toContain('only an upper bound');
  });
});

it('fic fit keeps its best system on Ctrl-C', async () => {
  const { cwd, run, json } = workplace();
  mkdirSync(join(cwd, 'in'));
  run('render tree --colour mask --size 64 -o in/shape.png');
  const child = spawn(
    process.execPath,
    [BIN, 'fit', 'in/shape.png', '--maps', '2', '--seconds', '100', '-j', '1'],
    { cwd },
  );
  // Its first note says that the search has begun.
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(json('render in/shape.ifs --list')).toMatchObject({ name: 'shape', maps: 2 });
});

it('fic distance measures from an image to a game', () => {
  const { json, write } = workplace();
  write('dot', `P2 5 5 9 ${'0 '.repeat(12)}9 ${'0 '.repeat(12)}`);
  expect(json('distance dot --view 0,0,10,10 --vertices 1,2;2,2 --ratio 0.01')).toMatchObject({
    first: 'dot',
    second: 'vertices-2',
    distance: expect.closeTo(5, 4),
    pixels: expect.closeTo(2.5, 4),
  });
});

it('fic cobweb draws the web and lists the fixed points', () => {
  const { json, read } = workplace();
  expect(json('cobweb --parameter 2 --from 0.25 --steps 1 -o web.svg')).toMatchObject({
    orbit: [0.25, 0.375],
    fixedPoints: [
      { x: 0, stability: 'repelling' },
      { x: 0.5, stability: 'attracting' },
    ],
  });
  expect(String(read('web.svg'))).toContain('x = 0.5 is attracting');
});
