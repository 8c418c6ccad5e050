// The command as a process: its start, its pipes, its signals and its races.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { parseImage } from '../../packages/cli/src/images/read.js';
import { DEFAULT_EFFORT, DEFAULT_QUALITY, decode, psnr } from '../../packages/codec/src/index.js';
import { BIN, fic } from '../support/fic.js';
import { samplePicture } from '../support/sample.js';
import { file, folderOf, image, ppm } from './folder.js';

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
