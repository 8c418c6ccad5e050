import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../packages/codec/src/index.js';
import { fic, scratch } from '../support/fic.js';
import { seeded } from '../support/random.js';
import { samplePicture } from '../support/sample.js';

const picture = samplePicture(64, 48, 3);
const { bytes } = await encode(picture, { block: 8 });
const exact = (await encode(picture, { lossless: true })).bytes;
const wide = (await encode(samplePicture(300, 1, 1))).bytes;

/** A folder that holds a.ppm, a.fic, exact.fic and wide.fic, and a way to run fic in it. */
function setUp() {
  const cwd = scratch();
  writeFileSync(join(cwd, 'a.ppm'), Buffer.concat([Buffer.from('P6 64 48 255\n'), picture.data]));
  writeFileSync(join(cwd, 'a.fic'), bytes);
  writeFileSync(join(cwd, 'exact.fic'), exact);
  writeFileSync(join(cwd, 'wide.fic'), wide);
  return { run: (line) => fic(line.split(' '), { cwd }), path: (name) => join(cwd, name), cwd };
}

describe('fic decode', () => {
  it('writes a crop at a scale, on any number of threads', async () => {
    const { run, path } = setUp();
    const { stdout } = run('decode a.fic --scale 40 --crop 1.5,2,30,30.25 -j 2 --json');
    expect(JSON.parse(stdout)).toMatchObject({ width: 1200, height: 1210 });
    const { data } = await decode(bytes, { scale: 40, crop: { x: 1.5, y: 2, width: 30, height: 30.25 } });
    expect((await sharp(path('a.decoded.png')).raw().toBuffer()).equals(data)).toBe(true);
  });

  it.each([1, 5])('makes a thumbnail of width %i, far below the least --scale', (width) => {
    expect(JSON.parse(setUp().run(`decode wide.fic --width ${width} --json`).stdout)).toMatchObject({
      width,
      height: 1,
    });
  });

  it('says when a file has no maps to enlarge with', () => {
    const { stdout, stderr } = setUp().run('decode exact.fic --width 100');
    expect(stdout).toContain('100×75');
    expect(stderr).toContain('has no maps');
  });

  it('animates the start and each iteration', async () => {
    const { run, path } = setUp();
    const { iterations } = JSON.parse(run('decode a.fic --start white --animate steps.gif --json').stdout);
    const gif = sharp(path('steps.gif'));
    expect(await gif.metadata()).toMatchObject({ width: 64, height: 48, pages: iterations + 1 });
    expect((await gif.stats()).channels[0].min).toBe(255);
  });

  it('animates to numbered PNGs, the last of which is the picture, and to a WebP', async () => {
    const { run, path } = setUp();
    run('decode a.fic --start white --iterations 2 --animate steps/%d.png');
    run('decode a.fic -f --start white --iterations 2 --animate steps.webp');
    const pixelsOf = (name, options) => sharp(path(name), options).removeAlpha().raw().toBuffer();
    expect(readdirSync(path('steps'))).toEqual(['1.png', '2.png', '3.png']);
    const last = await pixelsOf('a.decoded.png');
    expect([await pixelsOf('steps/3.png'), await pixelsOf('steps.webp', { page: 2 })]).toEqual([last, last]);
  });
});

describe('fic info', () => {
  it('draws the partition, writes the maps and measures against the original', async () => {
    const { run, path } = setUp();
    const result = JSON.parse(
      run('info a.fic --partition p.png --scale 2 --maps m.json --original a.ppm --json').stdout,
    );
    expect(await sharp(path('p.png')).metadata()).toMatchObject({ width: 128, height: 96 });
    const { planes } = JSON.parse(readFileSync(path('m.json'), 'utf8'));
    expect(planes.flatMap((plane) => plane.blocks)).toHaveLength(result.blocks);
    expect(result.collageError).toBeGreaterThan(0);
    expect(result.attractorError).toBeGreaterThan(0);
  });

  const random = seeded(1);
  const noise = Array.from({ length: 32 * 32 }, () => random(0, 255));
  // Tinted noise, twice over: it can be copied, and its colour follows its luma.
  const twice = Uint8Array.from({ length: 3 * 64 * 32 }, (_, i) => {
    const [x, y] = [Math.floor(i / 3) % 32, Math.floor(i / 3 / 64)];
    return (noise[32 * y + x] * (1 + (i % 3))) / 3;
  });

  it.each([
    ['shrink', { block: 8 }],
    ['luma', { quality: 10 }],
    ['copy', { lossless: true }],
  ])('counts the %s maps that --maps lists', async (kind, options) => {
    const { run, path } = setUp();
    const { bytes } = await encode({ width: 64, height: 32, channels: 3, data: twice }, options);
    writeFileSync(path('b.fic'), bytes);
    const { stdout } = run('info b.fic --maps m.json');
    // The planes of a lossless file share their maps.
    const planes = JSON.parse(readFileSync(path('m.json'), 'utf8')).planes.slice(options.lossless ? -1 : 0);
    const blocks = planes.flatMap((plane) => plane.blocks);
    const count = blocks.filter(({ map }) => map?.kind === kind).length;
    expect(stdout).toMatch(new RegExp(`^  ${kind} +${count} `, 'm'));
  });

  it('says whether the Collage theorem applies', () => {
    const { run } = setUp();
    expect(run('info a.fic --original a.ppm').stdout).toContain(
      'gives no bound, as they are not a contraction',
    );
    expect(run('info exact.fic --original a.ppm').stdout).toContain('ε/(1−s) = 0.00');
  });
});

it.each([
  ['decode a.fic --scale 65', 2, 'from 0.0625 to 64'],
  ['decode a.fic --crop 60,0,5,5', 2, 'x 0 to 64 and y 0 to 48'],
  ['decode a.fic --scale 8 --max-pixels 100k', 1, '--max-pixels'],
  ['decode a.fic --start noise --animate a.gif --max-pixels 4k', 1, 'an animation of'],
  ['decode a.fic --animate a.gif --iterations 1000 --scale 64', 1, 'an animation of 1001 frames'],
  ['decode wide.fic --scale 64 -o a.webp', 1, "19200×64 is over .webp's limit"],
  ['decode a.fic --animate a.jpg', 2, 'use .gif'],
  ['decode a.fic exact.fic --animate a.gif', 2, '2 inputs'],
  ['info a.fic exact.fic --maps m.json', 2, '2 inputs'],
  ['info a.fic --original a.ppm --partition a.ppm', 2, 'is also an input'],
  ['info a.fic --original missing.png --maps m.json', 1, 'no such file'],
])('fic %s is refused, and writes nothing', (line, status, message) => {
  const { run, cwd } = setUp();
  expect(run(line)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toHaveLength(4);
});
