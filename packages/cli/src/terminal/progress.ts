import { printable } from './text.js';

/** Quicker work is over before a bar could be read. */
const DELAY_MS = 1000;
const REDRAW_MS = 100;
const CELLS = 24;
const ERASE_LINE = '\r\x1b[K';

let onScreen = false;

/** Clears the line for a message. A running bar comes back beneath it. */
export function eraseProgress(): void {
  if (onScreen) process.stderr.write(ERASE_LINE);
  onScreen = false;
}

function draw(label: string, done: number, elapsedMs: number): void {
  const bar = '█'.repeat(Math.round(done * CELLS)).padEnd(CELLS, '░');
  const line = `${bar} ${Math.floor(done * 100)}% ${Math.floor(elapsedMs / 1000)} s ${printable(label)}`;
  // With wrapping off, a long label cannot spill onto a line that would never be erased.
  process.stderr.write(`${ERASE_LINE}\x1b[?7l${line}\x1b[?7h`);
  onScreen = true;
}

export const canShowProgress = (): boolean => process.stderr.isTTY && process.env.TERM !== 'dumb';

export type ProgressListener = (done: number, label?: string) => void;

/** Runs `work` under a progress bar, which shows only on a terminal and only after a second. */
export async function withProgress<T>(
  firstLabel: string,
  work: (onProgress: ProgressListener) => T | Promise<T>,
): Promise<T> {
  if (!canShowProgress()) return work(() => {});
  const started = performance.now();
  const state = { done: 0, label: firstLabel, nextDrawMs: DELAY_MS };
  const refresh = (): void => {
    const elapsed = performance.now() - started;
    if (elapsed < state.nextDrawMs) return;
    state.nextDrawMs = elapsed + REDRAW_MS;
    draw(state.label, state.done, elapsed);
  };
  const timer = setInterval(refresh, REDRAW_MS).unref();
  try {
    return await work((done, label = state.label) => {
      Object.assign(state, { done: Math.min(1, Math.max(0, done)), label });
      // Timers do not fire while jobs run on this thread.
      refresh();
    });
  } finally {
    clearInterval(timer);
    state.nextDrawMs = Infinity;
    eraseProgress();
  }
}
