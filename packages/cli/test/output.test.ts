import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { asTerminal, scratch } from '../../../test/support/fic.js';
import { checkOutput, writeOutput } from '../src/io/output.js';
import { Reporter } from '../src/terminal/report.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, linkSync: vi.fn(fs.linkSync) };
});

const modeOf = (path) => statSync(path).mode & 0o777;

function useUmask(mask) {
  const earlier = process.umask(mask);
  onTestFinished(() => process.umask(earlier));
}

function existing(contents = 'earlier') {
  const folder = scratch();
  writeFileSync(join(folder, 'out'), contents);
  return { folder, path: join(folder, 'out') };
}

describe('an output', () => {
  it('that fails halfway leaves the earlier file and nothing else', async () => {
    const { folder, path } = existing();
    function* filling() {
      yield 'half';
      throw Object.assign(new Error('write'), { code: 'ENOSPC' });
    }
    await expect(writeOutput(path, filling())).rejects.toThrow(`${path}: the disk is full`);
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['out'], 'earlier']);
  });

  it.each(['SIGINT', 'SIGTERM'])('that %s stops halfway does so too', async (signal) => {
    const { folder, path } = existing();
    const script = `
      const { writeOutput } = await import('${new URL('../src/io/output.ts', import.meta.url)}');
      await writeOutput(process.argv[1], (async function* () {
        yield 'half';
        console.log('writing');
        await new Promise((resolve) => setTimeout(resolve, 60_000));
      })());`;
    const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script, path]);
    await once(child.stdout, 'data');
    expect(readdirSync(folder)).toHaveLength(2);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['out'], 'earlier']);
  });

  it('goes through a symbolic link', async () => {
    const { folder, path } = existing();
    symlinkSync(path, join(folder, 'link'));
    await writeOutput(join(folder, 'link'), 'later');
    expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
    expect(readFileSync(path, 'utf8')).toBe('later');
  });

  it('goes through links that dangle, from wherever they really lie', async () => {
    const folder = scratch();
    mkdirSync(join(folder, 'deep/er'), { recursive: true });
    symlinkSync('deep/er', join(folder, 'short'));
    symlinkSync('../second', join(folder, 'short/first'));
    symlinkSync('end', join(folder, 'deep/second'));
    checkOutput(join(folder, 'short/first'));
    await writeOutput(join(folder, 'short/first'), 'new');
    expect(readFileSync(join(folder, 'deep/end'), 'utf8')).toBe('new');
    expect(lstatSync(join(folder, 'deep/second')).isSymbolicLink()).toBe(true);
  });

  it('with a derived name is never written through a link that dangles', async () => {
    const folder = scratch();
    const path = join(folder, 'link');
    symlinkSync('elsewhere', path);
    expect(() => checkOutput(path, { derived: true })).toThrow('is a symbolic link to no file');
    checkOutput(path, { derived: true, force: true });
    await writeOutput(path, 'new');
    expect([readdirSync(folder), lstatSync(path).isFile()]).toEqual([['link'], true]);
  });

  it('with a derived name does not follow a link that appears during the work', async () => {
    const folder = scratch();
    checkOutput(join(folder, 'out'), { derived: true });
    symlinkSync('elsewhere', join(folder, 'out'));
    await expect(writeOutput(join(folder, 'out'), 'new')).rejects.toThrow('already exists');
    expect(readdirSync(folder)).toEqual(['out']);
  });

  it('is not shared with another, under any name', () => {
    const folder = scratch();
    symlinkSync('a.svg', join(folder, 'b.csv'));
    for (const twin of [`${folder}/./a.svg`, join(folder, 'b.csv')])
      expect(() => new Reporter({}, [join(folder, 'a.svg'), twin])).toThrow('cannot hold two outputs');
    expect(() => new Reporter({}, ['-', '/dev/fd/1'])).toThrow('cannot both go to standard output');
    expect(() => new Reporter({ json: true }, ['/dev/null', '/dev/null'])).not.toThrow();
  });

  it.each([1e9 + 0.123, -86400])('can take the date %d from an input', async (seconds) => {
    const { folder, path } = existing();
    utimesSync(path, new Date(), String(seconds));
    checkOutput(join(folder, 'new'), { datedAs: path });
    await writeOutput(join(folder, 'new'), 'new');
    expect(statSync(join(folder, 'new')).mtimeMs).toBeCloseTo(statSync(path).mtimeMs, 2);
  });

  it('is never an input, under any name', () => {
    const { folder, path } = existing();
    linkSync(path, join(folder, 'twin'));
    expect(() => checkOutput(join(folder, 'twin'), { inputs: [path], force: true })).toThrow(
      'is also an input',
    );
  });

  it('is not sent to a terminal unless it is text', () => {
    asTerminal(process.stdout);
    expect(() => checkOutput('-')).toThrow('not written to a terminal');
    expect(() => checkOutput('-', { text: true })).not.toThrow();
  });
});

describe.each([
  ['with', undefined],
  ['without', 'EPERM'],
])('a derived name, on a disk %s hard links,', (_, code) => {
  function claimed() {
    const folder = scratch();
    checkOutput(join(folder, 'out'), { derived: true });
    if (code) {
      linkSync.mockImplementationOnce(() => {
        throw Object.assign(new Error('link'), { code });
      });
    }
    return { folder, path: join(folder, 'out') };
  }

  it('is written if it is still free', async () => {
    const { folder, path } = claimed();
    await writeOutput(path, 'ours');
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['out'], 'ours']);
  });

  it('is left to another run that took it meanwhile', async () => {
    const { folder, path } = claimed();
    function* overtaken() {
      writeFileSync(path, 'theirs');
      yield 'ours';
    }
    await expect(writeOutput(path, overtaken())).rejects.toThrow('already exists');
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['out'], 'theirs']);
  });
});

describe.skipIf(process.platform === 'win32')('permissions', () => {
  it.each(['600', '664', '755'])('%s stay when a file is replaced, whatever the umask', async (mode) => {
    const { path } = existing();
    useUmask(0o077);
    chmodSync(path, mode);
    await writeOutput(path, 'later');
    expect(modeOf(path).toString(8)).toBe(mode);
  });

  it.each([
    ['600', '600'],
    ['400', '600'],
    ['640', '640'],
    ['444', '644'],
    ['777', '644'],
  ])('%s on an input give %s on a new file', async (input, output) => {
    const { folder, path } = existing();
    useUmask(0o022);
    chmodSync(path, input);
    checkOutput(join(folder, 'new'), { inputs: [path] });
    await writeOutput(join(folder, 'new'), 'new');
    expect(modeOf(join(folder, 'new')).toString(8)).toBe(output);
  });

  it.skipIf(process.getuid?.() !== 0)(
    "keep a replaced file's owner, and a private input's group",
    async () => {
      const { folder, path } = existing();
      chownSync(path, 1234, 5678);
      chmodSync(path, 0o640);
      await writeOutput(path, 'later');
      checkOutput(join(folder, 'new'), { inputs: [path] });
      await writeOutput(join(folder, 'new'), 'new');
      expect([statSync(path), statSync(join(folder, 'new'))]).toMatchObject([
        { uid: 1234, gid: 5678 },
        { uid: 0, gid: 5678 },
      ]);
    },
  );
});
