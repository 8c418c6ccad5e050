// The command's inputs: files, and standard input for `-`.
import { accessSync, constants, createReadStream } from 'node:fs';
import {
  blaming,
  codeOf,
  type File,
  FileError,
  type HeadCheck,
  native,
  readFile,
  readStream,
  refusal,
  type Source,
} from '@fic/node/files';
import { UsageError } from '../errors.js';
import { isPattern } from './patterns.js';

/** What messages call an input. */
export const inputName = (path: string): string => (path === '-' ? 'standard input' : path);

export const inputFile = (path: string): File => (path === '-' ? 0 : path);

let stdinTaken = false;

function takeStandardInput(): AsyncIterable<Uint8Array> {
  if (process.stdin.isTTY) throw new UsageError('is a terminal; pipe a file in, or give its name');
  if (stdinTaken) throw new UsageError('can be read only once');
  stdinTaken = true;
  return process.stdin;
}

/** Refuses, before the work starts, an input that cannot be opened. */
export function checkInput(path: string): void {
  try {
    if (path !== '-') accessSync(native(path), constants.R_OK);
  } catch (error) {
    const unmatched = codeOf(error) === 'ENOENT' && isPattern(path);
    throw new FileError(path, unmatched ? refusal('failed', 'no file matches') : error);
  }
}

export function readInput(path: string, checkHead?: HeadCheck): Promise<Uint8Array> {
  return blaming(inputName(path), () => {
    checkInput(path);
    return path === '-' ? readStream(takeStandardInput(), checkHead) : readFile(path, checkHead);
  });
}

export const sourceOf = (path: string): Source => ({
  name: inputName(path),
  read: (checkHead) => readInput(path, checkHead),
});

/** As `readInput`, but stops soon after `enough` bytes, so that an endless input is no trouble. */
export function readHead(path: string, enough: number): Promise<Uint8Array> {
  return blaming(inputName(path), async () => {
    checkInput(path);
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of path === '-' ? takeStandardInput() : createReadStream(native(path))) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > enough) break;
    }
    return Buffer.concat(chunks);
  });
}
