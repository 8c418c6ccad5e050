import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../dist/cli/fic.js', import.meta.url));
const PEAK_MEMORY = new URL('./peak-memory.js', import.meta.url).href;

export interface Run {
  /** What `--json` printed of the first input. */
  result: Record<string, number>;
  peakBytes: number;
}

/** Runs the built command as a user would. */
export function fic(...args: (string | number)[]): Run {
  const run = spawnSync(process.execPath, ['--import', PEAK_MEMORY, BIN, ...args.map(String), '--json'], {
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  if (run.status !== 0) throw new Error(`fic ${args.join(' ')} failed`);
  return { result: JSON.parse(String(run.stdout).split('\n')[0]), peakBytes: Number(String(run.output[3])) };
}

/** A path in a folder that goes away when the benchmark ends. */
export const scratchFile = (() => {
  const folder = mkdtempSync(join(tmpdir(), 'fic-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return (name: string): string => join(folder, name);
})();

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
