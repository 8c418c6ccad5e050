import { IfsError, quote } from '../errors.js';
import { createSystem, type System, type SystemParts } from '../systems/system.js';

/** One named system in a file. A damaged entry has an `error` in place of its `system`. */
export type Entry = {
  name: string;
  /** Where a `.ifs` entry begins, from 1. */
  line?: number;
  /** What was mended in reading it. */
  notes: string[];
} & ({ system: System; error?: undefined } | { system?: undefined; error: IfsError });

/** Reads one entry, so that whatever is wrong with it stays with it. */
export function readEntry(
  name: string,
  line: number | undefined,
  read: (notes: string[]) => SystemParts,
): Entry {
  const notes: string[] = [];
  try {
    return { name, line, notes, system: createSystem({ ...read(notes), name }, (note) => notes.push(note)) };
  } catch (error) {
    return { name, line, notes, error: errorInEntry(error, name, line) };
  }
}

/** What was wrong with an entry, under its name. Any other kind of error is thrown on. */
export function errorInEntry(error: unknown, name: string, line?: number): IfsError {
  if (!(error instanceof IfsError)) throw error;
  const place = line === undefined ? '' : ` at line ${line}`;
  // A bad value in a file is the file's fault, and not the caller's.
  const code = error.code === 'bad-option' ? 'bad-system' : error.code;
  const remedy = error.message.includes('\uFFFD')
    ? '; if \uFFFD is a sign such as a dash, save the file as UTF-8'
    : '';
  return new IfsError(code, `entry ${quote(name)}${place}: ${error.message}${remedy}`);
}

/** Far more than any collection holds, and few enough to read in a moment. */
const MOST_ENTRIES = 10_000;

export function checkEntryCount(count: number): void {
  if (count === 0) throw new IfsError('syntax', 'the file holds no system');
  if (count > MOST_ENTRIES)
    throw new IfsError('too-large', `the file is over the limit of ${MOST_ENTRIES} entries`);
}
