import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { parseImage } from '../../packages/cli/src/images/read.js';
import {
  DEFAULT_EFFORT,
  DEFAULT_QUALITY,
  decode,
  encode,
  psnr,
  toGrey,
} from '../../packages/codec/src/index.js';
import { BIN, fic, scratch } from '../support/fic.js';
import { samplePicture } from '../support/sample.js';

const ppm = ({ width, height, data }) => Buffer.concat([Buffer.from(`P6 ${width} ${height} 255\n`), data]);
const picture = samplePicture(48, 32, 3);
const image = ppm(picture);
const file = Buffer.from((await encode(picture)).bytes);

/** A folder of files, and a way to run a command line in it. */
function folderOf(files) {
  const cwd = scratch();
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), bytes);
  }
  const run = (line, options) => fic(line.split(' '), { cwd, ...options });
  return {
    cwd,
    run,
    json: (line) =>
      run(`${line} --json`)
        .stdout.trim()
        .split('\n')
        .map((text) => JSON.parse(text)),
    read: (name) => readFileSync(join(cwd, name)),
    list: (folder = '.') => readdirSync(join(cwd, folder), { recursive: true }).sort(),
  };
}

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

describe('a batch', () => {
  it('goes on past a bad file, keeps subfolders, and resumes', () => {
    const { run, json, list, read } = folderOf({
      'in/a b.ppm': image,
      'in/bad.png': 'no',
      'in/写真/a b.PPM': image,
      'in/notes.txt': 'no',
      'in/._hidden.png': 'no',
    });
    const { status, stderr } = run('encode in --out-dir out -j 2');
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /leaving 1 other file\nfic: in\/bad.png: .*\n3 files: 2 encoded, 1 failed; 9.2 kB → .*, −\d\d%\n$/,
    );
    expect(list('out')).toEqual(['a b.fic', '写真', '写真/a b.fic']);
    expect(read('out/写真/a b.fic')).toEqual(file);
    expect(json('encode in --out-dir out --skip-existing -j 1')).toMatchObject([
      { input: 'in/a b.ppm', skipped: true },
      { input: 'in/bad.png', error: expect.stringContaining('not an image') },
      { skipped: true },
    ]);
  });

  it('fails the inputs that would share an output, names them all, and goes on', () => {
    const { run, list } = folderOf({
      'in/a.ppm': image,
      'in/a.pnm': image,
      'in/a.png': image,
      'in/b.ppm': image,
    });
    const { status, stderr } = run('encode in --out-dir out');
    expect([status, list('out')]).toEqual([1, ['b.fic']]);
    expect(stderr).toContain('in/a.pnm: would share out/a.fic with in/a.png, in/a.ppm;');
    expect(stderr).toContain('4 files: 1 encoded, 3 failed');
  });

  it('keeps the subfolders that ** finds', () => {
    const { run, list } = folderOf({ 'in/a.ppm': image, 'in/x/a.ppm': image, 'in/x/y/b.ppm': image });
    run('encode in/**/*.ppm --out-dir out');
    expect(list('out')).toEqual(['a.fic', 'x', 'x/a.fic', 'x/y', 'x/y/b.fic']);
  });

  it('skips only an output that is whole, valid and no older, and replaces the rest only if forced', () => {
    const outputs = { 'cut.fic': file.subarray(0, -1), 'empty.fic': '', 'good.fic': file, 'old.fic': file };
    const inputs = Object.fromEntries(
      Object.keys(outputs).map((name) => [name.replace('fic', 'ppm'), image]),
    );
    const { cwd, json, read } = folderOf({ ...inputs, ...outputs });
    utimesSync(join(cwd, 'old.fic'), 1e9, 1e9);
    const clash = (words) => ({ code: 'exists', error: expect.stringContaining(words) });
    expect(json('encode *.ppm --skip-existing -j 1')).toMatchObject([
      clash('cut.fic: already exists, but is not a whole, valid .fic file'),
      clash('empty.fic'),
      { skipped: true, notes: [] },
      clash('is older than old.ppm'),
    ]);
    expect(read('empty.fic')).toHaveLength(0);
    expect(json('encode *.ppm --skip-existing -f -j 1').map(({ skipped }) => skipped)).toEqual([
      undefined,
      undefined,
      true,
      undefined,
    ]);
    expect(read('cut.fic')).toEqual(file);
  });

  it('does not skip an image that is cut short, and does skip one with its input’s date', () => {
    const { cwd, json, read } = folderOf({ 'a.fic': file, 'b.fic': file });
    json('decode . --keep-dates');
    writeFileSync(join(cwd, 'b.decoded.png'), read('b.decoded.png').subarray(0, -40));
    expect(json('decode . --skip-existing -j 1')).toMatchObject([{ skipped: true }, { code: 'exists' }]);
  });

  it('gives each result its own notes', () => {
    const { json } = folderOf({ 'a.ppm': image, 'b.pgm': 'P2 1 1 999 3' });
    const notes = Object.fromEntries(
      json('encode a.ppm b.pgm --quiet').map((result) => [result.input, result.notes]),
    );
    expect(notes).toEqual({
      'a.ppm': [],
      'b.pgm': [
        { code: 'depth-reduced', message: expect.any(String) },
        { code: 'larger-than-input', message: expect.stringContaining('--skip-larger') },
      ],
    });
    expect(json('compare b.pgm b.fic')[0].notes).toEqual([
      { code: 'depth-reduced', message: expect.stringMatching(/^b.pgm: /) },
    ]);
  });

  it('says which files grow, and can leave them out', () => {
    const { run, json, list } = folderOf({ 'a.ppm': image, 'dot.pgm': 'P2 1 1 1 0' });
    expect(json('encode *.p?m --skip-larger -j 1')).toMatchObject([
      { output: 'a.fic' },
      { input: 'dot.pgm', skipped: true, inputBytes: 10, bytes: expect.any(Number) },
    ]);
    expect(list()).toEqual(['a.fic', 'a.ppm', 'dot.pgm']);
    const { stdout, stderr } = run('encode dot.pgm --block 8 -e 3 -e 4');
    expect(stdout).toMatch(/: 10 B → \d+ B, \+\d+%/);
    expect(stderr.split('\n')).toEqual([
      '--effort is given 2 times, and only the last counts',
      expect.stringContaining('dot.pgm: the .fic is larger than its input'),
      '',
    ]);
  });

  it('is decoded to another type, as old and as private as its inputs', () => {
    const { cwd, run, read } = folderOf({ 'in/a.fic': file });
    utimesSync(join(cwd, 'in/a.fic'), 1e9, 1e9);
    chmodSync(join(cwd, 'in/a.fic'), 0o600);
    run('decode in --out-dir out --format JPG --keep-dates');
    expect(run('decode in/a.fic -o - --format pgm').stdout).toMatch(/^P5/);
    expect(read('out/a.decoded.jpg').toString('hex', 0, 2)).toBe('ffd8');
    expect(statSync(join(cwd, 'out/a.decoded.jpg'))).toMatchObject({
      mtimeMs: 1e12,
      mode: statSync(join(cwd, 'in/a.fic')).mode,
    });
  });

  it.skipIf(process.platform !== 'linux')('takes names that are not UTF-8, given or found', () => {
    const { cwd, run } = folderOf({ 'a.ppm': image });
    const line = `n=$(printf 'caf\\351'); mv a.ppm $n.ppm; "$@" encode $n.ppm --out-dir out/$n`;
    const { stdout } = spawnSync('sh', ['-c', line, 'sh', process.execPath, BIN], { cwd, encoding: 'utf8' });
    expect(stdout).toContain('caf\\xe9.ppm → out/caf\\xe9/caf\\xe9.fic');
    expect(JSON.parse(run('decode out --json').stdout).input).toBe('out/caf\udce9/caf\udce9.fic');
    expect(existsSync(Buffer.from(`${cwd}/out/café/café.decoded.png`, 'latin1'))).toBe(true);
  });
});

describe.skipIf(process.platform === 'win32')('trouble', () => {
  it('a write that the system cuts short leaves the earlier file', () => {
    const { cwd, list, read } = folderOf({ 'a.fic': file, 'a.ppm': 'earlier' });
    const limited = [
      '-c',
      'ulimit -f 1; exec "$@"',
      'sh',
      process.execPath,
      BIN,
      'decode',
      'a.fic',
      '-o',
      'a.ppm',
    ];
    const { status, stderr } = spawnSync('sh', limited, { cwd, encoding: 'utf8' });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^fic: a.ppm: the file would be over.*\n$/)]);
    expect([list(), String(read('a.ppm'))]).toEqual([['a.fic', 'a.ppm'], 'earlier']);
  });

  it('a pipe may be named by a path, both in and out', async () => {
    const { cwd } = folderOf({ 'a.fic': file });
    const line = 'cat a.fic | "$@" decode /dev/stdin -o /dev/stdout | cat';
    const { stdout } = spawnSync('sh', ['-c', line, 'sh', process.execPath, BIN], { cwd });
    expect(psnr(await parseImage(stdout), await decode(file))).toBe(Infinity);
  });

  it.each(['/dev/stdout', '/dev/fd/1'])('%s carries the file alone, in any command', (name) => {
    const { bytes, stderr } = fic(['render', 'fern', '--size', '16', '--points', '100', '-o', name]);
    expect([bytes.toString('latin1', bytes.length - 8, bytes.length - 4), stderr]).toEqual([
      'IEND',
      expect.stringContaining('16×16'),
    ]);
  });

  it('of two runs that derive one name, the later fails', async () => {
    const { cwd, run, read } = folderOf({ 'a.ppm': image });
    spawnSync('mkfifo', [join(cwd, 'a.png')]);
    const slow = spawn(process.execPath, [BIN, 'encode', 'a.png', '-q', '10'], { cwd });
    // A pipe opens when its reader comes, which is after that run has found a.fic free.
    const pipe = await open(join(cwd, 'a.png'), 'w');
    expect(run('encode a.ppm').status).toBe(0);
    await pipe.writeFile(image).finally(() => pipe.close());
    const [words, [status]] = await Promise.all([slow.stderr.toArray(), once(slow, 'exit')]);
    expect([status, String(words), read('a.fic')]).toEqual([
      1,
      expect.stringContaining('already exists'),
      file,
    ]);
  });

  it('a closed pipe ends it without a word', async () => {
    const child = spawn(process.execPath, [BIN, 'encode', '-']);
    child.stdout.destroy();
    child.stdin.end(image);
    const [words, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([status, words]).toEqual([1, []]);
  });

  it('Ctrl-C stops a job that runs on the main thread', async () => {
    const { cwd } = folderOf({ 'a.ppm': image, 'b.ppm': ppm(samplePicture(512, 512, 3)) });
    const child = spawn(process.execPath, [BIN, 'encode', 'a.ppm', 'b.ppm', '-j', '1', '-e', '9'], { cwd });
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(existsSync(join(cwd, 'b.fic'))).toBe(false);
  });
});

describe('start-up', () => {
  it('runs no library but commander before it knows the command', async () => {
    const program = 'packages/cli/src/program.ts';
    const options = { bundle: true, write: false, metafile: true, format: 'esm', packages: 'external' };
    const { inputs } = (await build({ ...options, entryPoints: [program] })).metafile;
    const loaded = new Set([program]);
    for (const path of loaded)
      for (const { kind, path: next } of inputs[path]?.imports ?? [])
        if (kind === 'import-statement') loaded.add(next);
    // Imports of types alone are listed as external, by the names that they were written with.
    const others = [...loaded].filter(
      (path) =>
        !/^(node:|\.|packages\/(cli\/|node\/src\/files\/|images\/src\/types)|package\.json)/.test(path),
    );
    expect(others).toEqual(['commander']);
  });

  it('gives the version however it is asked', () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect([fic(['--version']).stdout, fic(['-V']).stdout]).toEqual([`${version}\n`, `${version}\n`]);
  });

  it("states the codec's defaults in the help, which ends with examples", () => {
    const { stdout } = fic(['encode', '--help']);
    expect(stdout).toMatch(new RegExp(`--quality .*default: ${DEFAULT_QUALITY}\\)`));
    expect(stdout).toMatch(new RegExp(`--effort .*default: ${DEFAULT_EFFORT}\\)`));
    expect(stdout).toMatch(/Examples:\n( {2}fic encode .*\n)+$/);
  });
});
