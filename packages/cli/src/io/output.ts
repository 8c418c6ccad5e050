import { accessSync, constants, mkdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { blaming, FileError, UsageError } from '../errors.js';
import { native } from './names.js';
import { ALREADY_EXISTS, type Contents, publish, type Terms } from './publish.js';
import { fileIdentity, followLinks, isStandardOutput, isStream, peek, placeOf, statOf } from './stat.js';

export const outputName = (path: string): string => (path === '-' ? 'standard output' : path);

/** Whether an output is a file on a disk, as against a pipe or a device. */
export const isStored = (path: string): boolean => !isStandardOutput(path) && !isStream(peek(path));

/** The type that an output's extension names. `-` and devices have none, and get `unnamed`. */
export function outputType<const T extends string>(path: string, types: readonly T[], unnamed = types[0]): T {
  const extension = extname(path).slice(1).toLowerCase();
  const type = types.find((candidate) => candidate === extension);
  if (type) return type;
  if (!isStored(path)) return unnamed;
  const known = types.map((name) => `.${name}`).join(', ');
  throw new UsageError(
    `${path}: ${extension ? `cannot write .${extension}` : 'has no extension'}; use ${known}`,
  );
}

export interface OutputRules {
  /** Files that the command reads. They are never replaced, and the output is as private as they are. */
  inputs?: (string | undefined)[];
  /** Whether fic chose the name. Then an existing file is replaced only with `force`. */
  derived?: boolean;
  force?: boolean;
  /** Text may go to a terminal. */
  text?: boolean;
  /** The input whose modification time the output gets. */
  datedAs?: string;
}

/** What was checked must still hold when the file is written, which may be minutes later. */
const agreed = new Map<string, Terms>();

/** Refuses, before the work starts, an output that may not or cannot be written. `writeOutput` keeps the rules. */
export function checkOutput(path: string, rules: OutputRules = {}): void {
  if (path !== '-') {
    try {
      agreed.set(path, termsFor(path, rules));
    } catch (error) {
      throw new FileError(path, error);
    }
  }
  if (isStandardOutput(path) && process.stdout.isTTY && !rules.text) {
    throw new UsageError('binary data is not written to a terminal; redirect it, or name a file with -o');
  }
}

function termsFor(path: string, { inputs = [], derived, force, datedAs }: OutputRules): Terms {
  const given = inputs.filter((input) => input !== undefined);
  const exclusive = derived && !force;
  const existing = statOf(path);
  if (existing?.isDirectory()) throw new Error('is a folder, not a file');
  const identity = fileIdentity(path);
  if (identity && given.some((input) => fileIdentity(input) === identity)) {
    throw new UsageError('is also an input; choose another name');
  }
  if (existing && exclusive) throw new Error(ALREADY_EXISTS);
  if (!isStored(path)) return {};

  const folder = dirname(followLinks(path));
  if (!statOf(folder)) throw new Error(`the folder ${folder} does not exist`);
  if (existing) accessSync(native(path), constants.W_OK);
  accessSync(native(folder), constants.W_OK);
  const sources = given.flatMap((input) => peek(input) ?? []).filter((stats) => stats.isFile());
  return { exclusive, sources, datedAs: datedAs === undefined ? undefined : statOf(datedAs) };
}

/** The first two of `paths` that lead to one file, as indices. */
export function findClash(paths: string[]): [number, number] | undefined {
  const claims = new Map<string, number>();
  for (const [index, path] of paths.entries()) {
    if (!isStored(path)) continue;
    const place = placeOf(path);
    const rival = claims.get(place);
    if (rival !== undefined) return [rival, index];
    claims.set(place, index);
  }
  return undefined;
}

/** Makes a folder for outputs, and those above it. */
export async function makeFolder(path: string): Promise<void> {
  await blaming(path, () => mkdirSync(native(path), { recursive: true }));
}

/** Writes a file whole or not at all, or writes to standard output for `-`. */
export function writeOutput(path: string, contents: Contents): Promise<void> {
  return blaming(outputName(path), async () => {
    const terms = agreed.get(path);
    agreed.delete(path);
    if (isStandardOutput(path)) return writeStandardOutput(contents);
    return isStored(path) ? publish(path, contents, terms) : writeFile(native(path), contents);
  });
}

async function writeStandardOutput(contents: Contents): Promise<void> {
  const chunks = typeof contents === 'string' || contents instanceof Uint8Array ? [contents] : contents;
  for await (const chunk of chunks) {
    // A failure goes to the stream's listener, which ends the process.
    await new Promise<void>((resolve) => process.stdout.write(chunk, (error) => error || resolve()));
  }
}
