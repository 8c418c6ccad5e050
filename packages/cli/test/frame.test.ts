import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { FicError } from '@fic/codec';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratch } from '../../../test/support/fic.js';
import { PixelBudget } from '../src/batch/budget.js';
import { checkOutput, writeOutput } from '../src/io/output.js';
import { withProgress } from '../src/terminal/progress.js';
import { withPool } from '../src/threads/pool.js';

const started = vi.hoisted(() => []);

// The real worker, behind the same cloning as a thread's.
vi.mock('piscina', async () => {
  const { default: perform } = await import('../src/threads/worker.js');
  class Piscina {
    constructor({ maxThreads }) {
      started.push(maxThreads);
    }
    run = async (task) => structuredClone(await perform(structuredClone(task)));
    destroy() {}
  }
  return { Piscina };
});
vi.mock('@fic/codec', async (original) => {
  const codec = await original();
  const runJob = () => {
    throw new codec.FicError('damaged', 'a tile is cut short');
  };
  return { ...codec, runJob };
});

function asTerminal(stream) {
  const { isTTY } = stream;
  stream.isTTY = true;
  onTestFinished(() => {
    stream.isTTY = isTTY;
  });
}

function existing(contents = 'earlier') {
  const folder = scratch();
  writeFileSync(join(folder, 'out'), contents);
  return { folder, path: join(folder, 'out') };
}

describe('the pool', () => {
  it("keeps the class and code of a worker's error", () =>
    withPool('codec', 2, async (pool) => {
      const error = await (await pool.start()).run({}).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(FicError);
      expect(error).toMatchObject({ code: 'damaged', message: 'a tile is cut short' });
    }));

  it('starts no more threads than there are jobs, and none for one', async () => {
    started.length = 0;
    for (const demand of [{ jobs: 1 }, { jobs: 3 }, { jobs: 99 }, { jobs: 1, offThread: true }]) {
      await withPool('codec', 8, (pool) => pool.start(demand));
    }
    expect(started).toEqual([3, 8, 1]);
  });
});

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

  it('goes through a symbolic link, and keeps a private file private', async () => {
    const { folder, path } = existing();
    chmodSync(path, 0o600);
    symlinkSync(path, join(folder, 'link'));
    await writeOutput(join(folder, 'link'), 'later');
    expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['later', 0o600]);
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

it('shows progress on a terminal after a second, and erases it at the end', async () => {
  asTerminal(process.stderr);
  vi.stubEnv('TERM', 'xterm');
  vi.useFakeTimers();
  const written = [];
  const write = vi.spyOn(process.stderr, 'write').mockImplementation((text) => written.push(text));
  onTestFinished(() => {
    vi.useRealTimers();
    write.mockRestore();
  });
  await withProgress('a\x1b.png', (onProgress) => {
    onProgress(0.5);
    vi.advanceTimersByTime(900);
    expect(written).toEqual([]);
    vi.advanceTimersByTime(100);
  });
  expect(written).toEqual([expect.stringContaining('50% 1 s a\\u001b.png'), '\r\x1b[K']);
});

it('makes a picture wait while others fill the memory budget', async () => {
  const budget = new PixelBudget(10);
  const release = await budget.reserve(50);
  const admitted = vi.fn();
  const waiting = budget.reserve(1).then(admitted);
  await new Promise(setImmediate);
  expect(admitted).not.toHaveBeenCalled();
  release();
  await waiting;
  expect(admitted).toHaveBeenCalled();
});
