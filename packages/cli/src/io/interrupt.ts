// With no listener, a signal ends the process at once, even in the middle of a kernel. So fic listens only
// while it has something to tidy or to keep.
import { rmSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const temporaries = new Set<string | Buffer>();

function removeTemporaries(): void {
  for (const file of temporaries) rmSync(file, { force: true });
}

function listen(method: 'on' | 'off'): void {
  for (const signal of SIGNALS) process[method](signal, tidyAndDie);
  process[method]('exit', removeTemporaries);
}

function tidyAndDie(signal: NodeJS.Signals): void {
  removeTemporaries();
  process.removeAllListeners(signal);
  // Dying of the signal, and not by `exit`, tells a calling shell to stop its loop too.
  process.kill(process.pid, signal);
}

/** Runs `work`, and sees to it that `file` is gone afterwards, however the work or the process ends. */
export async function withTemporary(file: string | Buffer, work: () => Promise<void>): Promise<void> {
  if (temporaries.size === 0) listen('on');
  temporaries.add(file);
  try {
    await work();
  } finally {
    rmSync(file, { force: true });
    // A signal that has just arrived would be lost with its listener.
    await setImmediate();
    temporaries.delete(file);
    if (temporaries.size === 0) listen('off');
  }
}

/**
 * While `work` runs, the first Ctrl-C aborts its signal and leaves the process alive; a second ends it.
 * This thread must stay free to hear it, so start the pool with `offThread`.
 */
export async function catchingInterrupt<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  process.once('SIGINT', abort);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', abort);
  }
}
