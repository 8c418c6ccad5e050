import { accessSync, constants, createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { blaming, codeOf, FileError, UsageError } from '../errors.js';
import { native } from './names.js';
import { isPattern } from './patterns.js';

/** Enough for a picture at the default limit of pixels in 16-bit colour, with no compression. */
const MAX_INPUT_BYTES = 2 ** 31 - 1;
/** A longer input must show by this many bytes that it is of the right kind. */
const HEAD_BYTES = 2 ** 20;

/** Throws if a file that starts with these bytes cannot be what is wanted. */
type HeadCheck = (head: Uint8Array) => void;

/** What messages call an input. */
export const inputName = (path: string): string => (path === '-' ? 'standard input' : path);

let stdinTaken = false;

function takeStandardInput(): AsyncIterable<Uint8Array> {
  if (process.stdin.isTTY) throw new UsageError('is a terminal; pipe a file in, or give its name');
  if (stdinTaken) throw new UsageError('can be read only once');
  stdinTaken = true;
  return process.stdin;
}

function checkLength(bytes: number): void {
  if (bytes > MAX_INPUT_BYTES) throw new Error('is over 2 GiB, which is the most that fic reads');
}

async function readStream(stream: AsyncIterable<Uint8Array>, checkHead?: HeadCheck): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    if (length <= HEAD_BYTES && length + chunk.length > HEAD_BYTES) checkHead?.(Buffer.concat(chunks));
    length += chunk.length;
    checkLength(length);
  }
  return Buffer.concat(chunks);
}

async function readFile(path: string, checkHead?: HeadCheck): Promise<Uint8Array> {
  const file = await open(native(path));
  try {
    const size = Number((await file.stat({ bigint: true })).size);
    // Devices and pipes have no size, and may have no end.
    if (size === 0) return await readStream(file.createReadStream({ autoClose: false }), checkHead);
    checkLength(size);
    if (size > HEAD_BYTES) checkHead?.((await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)).buffer);
    return await file.readFile();
  } finally {
    await file.close();
  }
}

/** Refuses, before the work starts, an input that cannot be opened. */
export function checkInput(path: string): void {
  try {
    if (path !== '-') accessSync(native(path), constants.R_OK);
  } catch (error) {
    throw new FileError(path, codeOf(error) === 'ENOENT' && isPattern(path) ? 'no file matches' : error);
  }
}

/** The bytes of a file, or of standard input for `-`. */
export function readInput(path: string, checkHead?: HeadCheck): Promise<Uint8Array> {
  return blaming(inputName(path), () => {
    checkInput(path);
    return path === '-' ? readStream(takeStandardInput(), checkHead) : readFile(path, checkHead);
  });
}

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
