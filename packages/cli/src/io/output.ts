import { randomUUID } from 'node:crypto';
import { accessSync, type BigIntStats, constants, existsSync } from 'node:fs';
import { open, realpath, rename, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { blaming, FileError, UsageError } from '../errors.js';
import { withTemporary } from './interrupt.js';
import { statOf } from './stat.js';

type Chunk = Uint8Array | string;
/** A whole file, or its pieces one by one where it would not fit in memory. */
export type Contents = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

export const outputName = (path: string): string => (path === '-' ? 'standard output' : path);

/** A device or a named pipe, such as /dev/null, which must be written into and never replaced. */
const isStream = (stats: BigIntStats | undefined): boolean =>
  !!stats && !stats.isFile() && !stats.isDirectory();

/** The same for every path to one file, through links or another letter case. */
export function fileIdentity(path: string): string | undefined {
  try {
    const stats = statOf(path);
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The type that an output's extension names. `-` and devices have none, and get the first of `types`. */
export function outputType<const T extends string>(path: string, types: readonly T[]): T {
  const extension = extname(path).slice(1).toLowerCase();
  const type = types.find((candidate) => candidate === extension);
  if (type) return type;
  if (path === '-' || (existsSync(path) && isStream(statOf(path)))) return types[0];
  const known = types.map((name) => `.${name}`).join(', ');
  throw new UsageError(
    `${path}: ${extension ? `cannot write .${extension}` : 'has no extension'}; use ${known}`,
  );
}

export interface OutputRules {
  /** Files that the command reads, which are never replaced. */
  inputs?: (string | undefined)[];
  /** Whether fic chose the name. Then an existing file is replaced only with `force`. */
  derived?: boolean;
  force?: boolean;
  /** Text may go to a terminal. */
  text?: boolean;
}

/** Refuses, before the work starts, an output that may not or cannot be written. */
export function checkOutput(path: string, rules: OutputRules = {}): void {
  if (path !== '-') {
    try {
      checkFile(path, rules);
    } catch (error) {
      throw new FileError(path, error);
    }
  } else if (process.stdout.isTTY && !rules.text) {
    throw new UsageError('binary data is not written to a terminal; redirect it, or name a file with -o');
  }
}

function checkFile(path: string, { inputs = [], derived, force }: OutputRules): void {
  const existing = statOf(path);
  if (isStream(existing)) return;
  if (existing?.isDirectory()) throw new Error('is a folder, not a file');
  if (!existsSync(dirname(path))) throw new Error(`the folder ${dirname(path)} does not exist`);
  if (existing) {
    const identity = fileIdentity(path);
    if (inputs.some((input) => input !== undefined && fileIdentity(input) === identity)) {
      throw new UsageError('is also an input; choose another name');
    }
    if (derived && !force) throw new Error('already exists; replace it with --force');
    accessSync(path, constants.W_OK);
  }
  accessSync(dirname(path), constants.W_OK);
}

/** Writes a file whole or not at all, or writes to standard output for `-`. */
export function writeOutput(path: string, contents: Contents): Promise<void> {
  return blaming(outputName(path), async () => {
    if (path === '-') return writeStandardOutput(contents);
    const existing = statOf(path);
    if (isStream(existing)) return writeFile(path, contents);
    return replaceFile(existing ? await realpath(path) : path, contents, existing);
  });
}

async function writeStandardOutput(contents: Contents): Promise<void> {
  const chunks = typeof contents === 'string' || contents instanceof Uint8Array ? [contents] : contents;
  for await (const chunk of chunks) {
    // A failure goes to the stream's listener, which ends the process.
    await new Promise<void>((resolve) => process.stdout.write(chunk, (error) => error || resolve()));
  }
}

function replaceFile(path: string, contents: Contents, existing: BigIntStats | undefined): Promise<void> {
  // In the same folder, because only there is a rename atomic.
  const temporary = join(dirname(path), `.fic-${randomUUID()}.tmp`);
  return withTemporary(temporary, async () => {
    const file = await open(temporary, 'wx', existing && Number(existing.mode));
    try {
      await writeFile(file, contents);
      // The earlier file goes only once its successor is on the disk.
      if (existing) await file.datasync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  });
}
