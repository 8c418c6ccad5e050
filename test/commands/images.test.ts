import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { parseImage } from '../../packages/cli/src/images/read.js';
import { decode, encode, psnr, toGrey } from '../../packages/codec/src/index.js';
import { fic } from '../support/fic.js';
import { samplePicture } from '../support/sample.js';
import { file, folderOf, image, picture, ppm } from './folder.js';

describe('one picture', () => {
  it('is encoded and decoded, and every command agrees on the figures', async () => {
    const { run, json, read } = folderOf({ 'a.ppm': image });
    expect(run('encode a.ppm').stdout).toMatch(
      /^a.ppm → a.fic: 4.6 kB → \d+ B, −\d\d%, [\d.]+:1 of raw, [\d.]+ bpp, [\d.]+ dB, .*s\n$/,
    );
    const size = { bytes: file.length, bpp: (8 * file.length) / 1536, ratio: 4608 / file.length };
    const shape = { width: 48, height: 32, channels: 3 };
    const decibels = psnr(picture, await decode(file));

    expect(json('encode a.ppm -f')).toMatchObject([
      { input: 'a.ppm', output: 'a.fic', inputBytes: image.length, ...shape, ...size, psnr: decibels },
    ]);
    expect(json('decode a.fic')).toMatchObject([
      { output: 'a.decoded.png', ...shape, decodeMs: expect.any(Number) },
    ]);
    expect(psnr(picture, await parseImage(read('a.decoded.png')))).toBe(decibels);
    expect(json('compare a.ppm a.fic')).toMatchObject([{ psnr: decibels, ...size }]);
    const [info] = json('info a.fic');
    expect(info).toMatchObject({ version: 2, metadata: {}, ...shape, ...size });
    expect(Object.values(info.bits).reduce((sum, bits) => sum + bits)).toBe(8 * file.length);
  });

  it.each([
    ['-q 30 -e 2 --no-maps', picture, { quality: 30, effort: 2, maps: false }],
    ['--gray --block 8', toGrey(picture), { block: 8 }],
    ['--ratio 12', picture, { targetSize: 384 }],
    ['--target-size 0.5k', picture, { targetSize: 500 }],
    ['--tune psnr -q 40', picture, { tune: 'psnr', quality: 40 }],
    ['--target-score 70', picture, { targetScore: 70 }],
    ['--target-psnr 31', picture, { targetPsnr: 31 }],
  ])('goes through a pipe with %s', async (flags, source, options) => {
    const { bytes, stderr } = fic(['encode', '-', ...flags.split(' ')], { input: image });
    expect(bytes).toEqual(Buffer.from((await encode(source, options)).bytes));
    expect(stderr).toContain('standard input → standard output');
  });

  it('is said to be lossless when a lossy request came back so', () => {
    const plain = ppm({ ...picture, data: picture.data.map((_, at) => (at % 7 < 3 ? 0 : 255)) });
    expect(fic(['encode', '-'], { input: plain }).stderr).toContain('lossless (no larger than lossy)');
  });

  it('keeps its metadata and its profile if asked, and info lists them', async () => {
    const source = sharp(picture.data, { raw: picture })
      .withIccProfile('p3')
      .withExif({ IFD0: { Artist: 'Nobody' } });
    const { run, json, read } = folderOf({ 'a.png': await source.png().toBuffer() });
    run('encode a.png --keep-metadata --keep-profile');
    expect(run('info a.fic').stdout).toMatch(/metadata: EXIF \(\d+ B\), colour profile \(\d+ B\)/);
    expect(json('decode a.fic -o b.jpg')).toMatchObject([{ output: 'b.jpg' }]);
    const [before, after] = await Promise.all(['a.png', 'b.jpg'].map((name) => sharp(read(name)).metadata()));
    expect(after.icc).toEqual(before.icc);
    expect(String(after.exif)).toContain('Nobody');
  });

  it('is decoded from another start', async () => {
    const { run, read } = folderOf({ 'a.fic': file, 'start.ppm': image });
    expect(run('decode a.fic -o b.PPM --start start.ppm --iterations 1 --no-filter --quiet')).toMatchObject({
      stdout: '',
      stderr: '',
    });
    const expected = await decode(file, { start: picture, iterations: 1, filter: false });
    expect(psnr(await parseImage(read('b.PPM')), expected)).toBe(Infinity);
  });

  it('has the same bytes on two threads', async () => {
    const wide = samplePicture(600, 120, 3);
    const { bytes } = fic(['encode', '-', '-j', '2'], { input: ppm(wide) });
    expect(bytes).toEqual(Buffer.from((await encode(wide)).bytes));
  });

  it('has its one changed pixel drawn in red', async () => {
    const changed = ppm({ ...picture, data: picture.data.with(0, picture.data[0] + 100) });
    const { json, read } = folderOf({ 'a.ppm': image, 'b.ppm': changed });
    expect(json('compare a.ppm b.ppm --diff d.ppm')).toMatchObject([{ maxError: 100, differingPixels: 1 }]);
    const { data } = await parseImage(read('d.ppm'));
    expect([...data.subarray(0, 3)]).toEqual([255, 0, 0]);
    expect(data.subarray(3)).not.toContain(0);
  });
});

describe('a refusal is one line, and changes no file', () => {
  const files = {
    'a.ppm': image,
    'a.fic': file,
    'a.png': image,
    'cut.fic': file.subarray(0, 40),
    'note.txt': 'hello',
  };

  it.each([
    ['encode gone.png', 1, 'gone.png: no such file'],
    ['encode *.gif', 1, '*.gif: no file matches'],
    ['encode a.ppm -o - --keep-dates', 2, 'cannot date standard output'],
    ['decode a.fic -o b.png --format jpg', 2, 'contradicts --format jpg'],
    ['encode note.txt', 1, 'note.txt: not an image'],
    ['encode a.ppm', 1, 'a.fic: already exists; replace it with --force'],
    ['encode a.ppm -f --max-pixels 1k', 1, 'raise it with --max-pixels'],
    ['encode a.ppm -o no/a.fic', 1, 'the folder no does not exist'],
    ['encode a.ppm -q 50 --lossless', 2, 'cannot be used with'],
    ['encode a.ppm -q 101', 2, 'from 0 to 100'],
    ['encode a.ppm -o - --json', 2, 'cannot both go to standard output'],
    ['decode cut.fic', 1, 'cut.fic: the file is damaged'],
    ['decode a.fic -o a.xyz', 2, 'cannot write .xyz'],
    ['decode a.fic --start a.png -o a.png', 2, 'a.png: is also an input'],
    ['fit a.ppm --max-pixels 1k', 1, 'raise it with --max-pixels'],
    ['info a.ppm', 1, 'a.ppm: not a .fic file'],
    ['encode \x1b[2J\n.png', 1, '\\u001b[2J\\u000a.png: no such file'],
  ])('%j', (line, status, message) => {
    const { run, list, read } = folderOf(files);
    const result = run(line);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(/^fic: .*\n$/) });
    expect(result.stderr).toContain(message);
    expect(list()).toEqual(Object.keys(files).sort());
    expect([read('a.fic'), read('a.png')]).toEqual([file, image]);
  });
});

it.each([
  ['encode a.ppm -o b.fic -f', '--force has no effect with -o, which always replaces its file'],
  ['decode a.fic -o /dev/null --skip-existing', '--skip-existing has no effect on /dev/null'],
  ['cobweb --json -f', '--force has no effect where no file is written'],
  ['distance cantor cantor -j 2', '--threads has no effect on fic distance'],
  ['analyze cantor --keep-specks', '--keep-specks has no effect without --target'],
])('fic %s works, and notes its idle flag', (line, note) => {
  expect(folderOf({ 'a.ppm': image, 'a.fic': file }).run(line)).toMatchObject({
    status: 0,
    stderr: `${note}\n`,
  });
});

it('has no note on a flag that may be repeated', () => {
  const { run } = folderOf({ 'a.ifs': 'x { .5 0 0 .5 0 0 }\ny { .5 0 0 .5 1 0 }' });
  expect(run('render a.ifs --list --name x --name y').stderr).toBe('');
});
