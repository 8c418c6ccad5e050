import { FicError } from '@fic/codec';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { asTerminal } from '../../../test/support/fic.js';
import { PixelBudget } from '../src/batch/budget.js';
import { withProgress } from '../src/terminal/progress.js';
import { withPool } from '../src/threads/pool.js';
import { buffersOf } from '../src/threads/transfer.js';

const started = vi.hoisted(() => []);

// The real worker, behind the same cloning as a thread's.
vi.mock('piscina', async () => {
  const { perform } = await import('../src/threads/worker.js');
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

describe('the pool', () => {
  it("keeps the class and code of a worker's error", () =>
    withPool('codec', 2, async (pool) => {
      const error = await (await pool.start()).run({}).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(FicError);
      expect(error).toMatchObject({ code: 'damaged', message: 'a tile is cut short' });
    }));

  it('hands over the large buffers that a result owns, each once', () => {
    const [owned, shared] = [new Int16Array(10_000), new Uint8Array(50_000)];
    const result = { planes: [{ owned }, owned, null], part: shared.subarray(1), small: new Uint8Array(9) };
    expect(buffersOf(result)).toEqual([owned.buffer]);
  });

  it('starts no more threads than there are jobs, and none for one', async () => {
    started.length = 0;
    for (const demand of [{ jobs: 1 }, { jobs: 3 }, { jobs: 99 }, { jobs: 1, offThread: true }]) {
      await withPool('codec', 8, (pool) => pool.start(demand));
    }
    expect(started).toEqual([3, 8, 1]);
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
