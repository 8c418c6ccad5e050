// With no listener, a signal ends the process at once, even in the middle of a kernel. So fic listens only
// while it has a file to remove.
import { rmSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const temporaries = new Set<string | Buffer>();

function removeTemporaries(): void {
  for (const file of temporaries) rmSync(file, { force: true });
}

function listen(): void {
  // First in line, while a listener that was added with `once` can still be counted.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  process.on('exit', removeTemporaries);
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, onSignal);
  process.off('exit', removeTemporaries);
}

function onSignal(signal: NodeJS.Signals): void {
  // A program that listens itself decides whether and when to end.
  if (process.listenerCount(signal) > 1) return;
  removeTemporaries();
  stopListening();
  // Dying of the signal, and not by `exit`, tells a calling shell to stop its loop too.
  process.kill(process.pid, signal);
}

/** Runs `work`, and sees to it that `file` is gone afterwards, however the work or the process ends. */
export async function withTemporary(file: string | Buffer, work: () => Promise<void>): Promise<void> {
  if (temporaries.size === 0) listen();
  temporaries.add(file);
  try {
    await work();
  } finally {
    rmSync(file, { force: true });
    // A signal that has just arrived would be lost with its listener.
    await setImmediate();
    temporaries.delete(file);
    if (temporaries.size === 0) stopListening();
  }
}
