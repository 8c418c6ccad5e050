import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { isatty } from 'node:tty';
import { blaming, UsageError } from '../errors.js';

/** What messages call an input. */
export const inputName = (path: string): string => (path === '-' ? 'standard input' : path);

let stdinTaken = false;

/** The bytes of a file, or of standard input for `-`. */
export function readInput(path: string): Promise<Uint8Array> {
  return blaming(inputName(path), () => {
    if (path !== '-') return readFile(path);
    if (isatty(0)) throw new UsageError('is a terminal; pipe a file in, or give its name');
    if (stdinTaken) throw new UsageError('can be read only once');
    stdinTaken = true;
    return buffer(process.stdin);
  });
}
