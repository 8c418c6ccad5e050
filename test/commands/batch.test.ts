import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BIN } from '../support/fic.js';
import { file, folderOf, image } from './folder.js';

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
