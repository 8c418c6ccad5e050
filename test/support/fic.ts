import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../dist/cli/fic.js', import.meta.url));

/** An empty folder that goes away with the running test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'fic-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the built command, as a user would. */
export function fic(args, options = {}) {
  const run = spawnSync(process.execPath, [BIN, ...args], { maxBuffer: 2 ** 28, ...options });
  return { status: run.status, bytes: run.stdout, stdout: String(run.stdout), stderr: String(run.stderr) };
}

/** Has a stream pass for a terminal until the running test ends. */
export function asTerminal(stream) {
  const { isTTY } = stream;
  stream.isTTY = true;
  onTestFinished(() => {
    stream.isTTY = isTTY;
  });
}
