// Compiles arithmetic.c for this machine, and hands out the floats that it can reach.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

type Kernel = (...numbers: number[]) => void;
type Addon = Record<'multiply' | 'broadcast' | 'sumRows' | 'gate', Kernel> & {
  attach(heap: ArrayBuffer): void;
};

function compileAddon(): Addon {
  const folder = mkdtempSync(join(tmpdir(), 'fic-training-'));
  const addon = join(folder, 'arithmetic.node');
  const source = fileURLToPath(new URL('arithmetic.c', import.meta.url));
  const headers = join(process.execPath, '../../include/node');
  const linking = process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : [];
  try {
    execFileSync('cc', [
      '-O3',
      '-march=native',
      '-shared',
      '-fPIC',
      ...linking,
      '-I',
      headers,
      source,
      '-o',
      addon,
    ]);
    return createRequire(import.meta.url)(addon);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const kernels = compileAddon();
const heap = new ArrayBuffer(2 ** 26);
kernels.attach(heap);
let used = 0;

export function floats(count: number): Float32Array {
  const array = new Float32Array(heap, used, count);
  used += 64 * Math.ceil(count / 16);
  return array;
}

/** Where the kernels find an array that `floats` made. */
export const placeOf = (array: Float32Array): number => array.byteOffset / 4;
