import { FicError } from '@fic/codec';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Budget } from '../src/threads/budget.js';
import { decodeLoad, encodeLoad } from '../src/threads/demand.js';
import { withPool } from '../src/threads/pool.js';
import { Scheduler } from '../src/threads/scheduler.js';
import { buffersOf } from '../src/threads/transfer.js';

const threads = vi.hoisted(() => []);
beforeEach(() => {
  threads.length = 0;
});

// The real worker, behind the same cloning as a thread's.
vi.mock('piscina', async () => {
  const { default: perform } = await import('../src/threads/worker.js');
  class Piscina {
    threads = threads;
    constructor(options) {
      this.options = options;
    }
    async run(task) {
      if (threads.length < this.options.maxThreads) threads.push({});
      return structuredClone(await perform(structuredClone(task)));
    }
    destroy() {}
  }
  return { Piscina };
});
vi.mock('node:os', () => ({ availableParallelism: () => 64, totalmem: () => 2 ** 36 }));
vi.mock('../src/threads/warm-up.js', () => ({ warmUp() {} }));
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

  it.each([
    [{ jobs: 1 }, 0],
    [{ jobs: 3 }, 3],
    [{ jobs: 99 }, 8],
    [{ jobs: 1, offThread: true }, 1],
  ])('starts for %j, of 8 threads, %i', async (demand, count) => {
    await withPool('codec', 8, (pool) => pool.start(demand));
    expect(threads).toHaveLength(count);
  });
});

describe('on 64 cores', () => {
  const square = (side) => ({ width: side, height: side });

  /** Converts all at once, and gives the most pictures that were in memory together. */
  async function convert(loads) {
    const scheduler = new Scheduler();
    let [open, most] = [0, 0];
    const inTurn = (load) =>
      scheduler.inTurn(async (turn) => {
        await turn.admit(load);
        most = Math.max(most, ++open);
        await turn.work();
        await new Promise(setImmediate);
        open--;
      });
    await Promise.all(loads.map(inTurn));
    return most;
  }

  it.each([
    ['two tiny pictures', 2, encodeLoad(square(16)), 0],
    ['two hundred tiny pictures', 200, encodeLoad(square(16)), 7],
    ['one picture of one tile', 1, encodeLoad(square(512)), 0],
    ['three such', 3, encodeLoad(square(512)), 3],
    ['one of four tiles', 1, encodeLoad(square(1024)), 4],
    ['decoding that', 1, decodeLoad(square(1024)), 0],
    ['a hundred such', 100, encodeLoad(square(1024)), 64],
  ])('the work of %s starts the threads that it pays for', async (_, count, load, started) => {
    await convert(Array(count).fill(load));
    expect(threads).toHaveLength(started);
  });

  it("threads and pictures stay within a container's memory", async () => {
    const limit = vi.spyOn(process, 'constrainedMemory').mockReturnValue(2 ** 30);
    onTestFinished(() => limit.mockRestore());
    expect(await convert(Array(20).fill(encodeLoad({ width: 4000, height: 3000 })))).toBe(1);
    expect(threads).toHaveLength(5);
  });
});

it('a budget lets others in, in order, as it is given back', async () => {
  const budget = new Budget(10);
  const release = await budget.reserve(50);
  const admitted = [];
  const waiting = [8, 8, 1].map((amount) => budget.reserve(amount).then((done) => admitted.push(done)));
  await new Promise(setImmediate);
  expect(admitted).toHaveLength(0);
  release();
  await new Promise(setImmediate);
  expect(admitted).toHaveLength(1);
  admitted[0]();
  await Promise.all(waiting);
  expect(admitted).toHaveLength(3);
});

it('an abort ends a wait for the budget, and those behind move up', async () => {
  const [budget, controller] = [new Budget(10), new AbortController()];
  await budget.reserve(5);
  const [large, small] = [budget.reserve(9, controller.signal), budget.reserve(1)];
  controller.abort('enough');
  await expect(large).rejects.toBe('enough');
  await expect(small).resolves.toBeTypeOf('function');
});
