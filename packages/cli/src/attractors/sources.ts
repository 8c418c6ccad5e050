import { createReadStream, existsSync } from 'node:fs';
import { parse } from 'node:path';
import { isatty } from 'node:tty';
import {
  type ComplexName,
  type Entry,
  LIMITS,
  PRESET_NAMES,
  polygonGame,
  preset,
  readSystems,
  type System,
} from '@fic/ifs-core';
import { COMPLEX_NAMES, findEntry } from '@fic/ifs-core/internal';
import { blaming, FileError, UsageError } from '../errors.js';
import type { SystemFlags } from '../flags/system.js';
import { inputName } from '../io/input.js';
import type { Reporter } from '../terminal/report.js';

/** Something that the command line names. An entry of a file may be damaged, and then has an `error`. */
export interface Source {
  name: string;
  /** What messages call it. */
  label: string;
  line?: number;
  notes: string[];
  subject?: System | ComplexName;
  error?: Error;
}

const named = (name: string, subject: System | ComplexName): Source => ({
  name,
  label: name,
  notes: [],
  subject,
});

/** The name of a file's system, or of a system's file. */
export const stemOf = (path: string, fallback: string): string =>
  path === '-' ? fallback : parse(path).name;

/** Reads one byte more than the limit at most, so that a huge or endless file is refused at once. */
async function readBounded(path: string): Promise<Uint8Array> {
  if (path === '-' && isatty(0)) throw new UsageError('is a terminal; pipe a file in, or give its name');
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    chunks.push(chunk);
    bytes += chunk.length;
    if (bytes > LIMITS.fileBytes) break;
  }
  return Buffer.concat(chunks);
}

async function readFile(
  path: string,
  { name: wanted, all }: SystemFlags,
  report: Reporter,
): Promise<Source[]> {
  const file = inputName(path);
  const entries = readSystems(await readBounded(path), stemOf(path, 'system'));
  const sourceOf = ({ name, line, notes, system, error }: Entry): Source => ({
    name,
    label: entries.length > 1 ? `${file}: entry "${name}"` : file,
    line,
    notes,
    subject: system,
    error: error && new FileError(file, error),
  });
  if (wanted) return wanted.map((name) => sourceOf(findEntry(entries, name)));
  if (all || entries.length === 1) return entries.map(sourceOf);
  const first = entries.find(({ system }) => system) ?? entries[0];
  report.note(
    `${file}: took "${first.name}" of ${entries.length} entries; choose with --name, or take --all`,
  );
  return [sourceOf(first)];
}

/** A preset comes before a file of the same name, which can be given as ./name. */
async function resolve(argument: string, flags: SystemFlags, report: Reporter): Promise<Source[]> {
  const complex = COMPLEX_NAMES.find((name) => name === argument.toLowerCase());
  if (complex) return [named(complex, complex)];
  const isFile =
    argument === '-' || /[./\\]/.test(argument) || (!PRESET_NAMES.includes(argument) && existsSync(argument));
  if (isFile) return blaming(inputName(argument), () => readFile(argument, flags, report));
  const system = preset(argument);
  return [named(system.name, system)];
}

/** What the arguments and flags name. With several arguments, one that cannot be read does not stop the rest. */
export async function findSources(args: string[], flags: SystemFlags, report: Reporter): Promise<Source[]> {
  const { polygon, ratio, rule } = flags;
  if (polygon !== undefined) {
    if (args.length > 0) throw new UsageError(`give either --polygon or ${args[0]}, not both`);
    const system = polygonGame(polygon, { ratio, rule });
    return [named(system.name, system)];
  }
  if (ratio !== undefined || rule !== undefined) throw new UsageError('--ratio and --rule need --polygon');
  if (args.length === 0 && !flags.all) {
    throw new UsageError(
      'name a preset such as fern, or a .ifs or .json file; `fic render --list` shows the presets',
    );
  }
  const sources: Source[] = [];
  for (const argument of args.length > 0 ? args : [...PRESET_NAMES, ...COMPLEX_NAMES]) {
    const failed = (error: Error): Source[] => [{ name: argument, label: argument, notes: [], error }];
    sources.push(...(await resolve(argument, flags, report).catch(failed)));
  }
  return sources;
}

/** The source's subject, after telling of what was mended in it. A damaged one throws. */
export function open({ subject, error, notes, label }: Source, report: Reporter): System | ComplexName {
  if (!subject) throw error;
  for (const note of notes) report.note(`${label}: ${note}`);
  return subject;
}

export function openSystem(source: Source, report: Reporter): System {
  const subject = open(source, report);
  if (typeof subject !== 'string') return subject;
  throw new UsageError(`${subject} is an escape-time picture, not a system of maps`);
}

/** Runs `work` for each item. A failure is reported, and the rest go on. */
export async function forEachReporting<T extends { name: string }>(
  items: readonly T[],
  report: Reporter,
  work: (item: T, index: number) => Promise<void>,
): Promise<void> {
  for (const [index, item] of items.entries())
    await work(item, index).catch((error) => report.failure(item.name, error));
}
