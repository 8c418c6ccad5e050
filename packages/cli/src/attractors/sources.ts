import { parse } from 'node:path';
import {
  type ComplexName,
  type Entry,
  IfsError,
  isFlameFile,
  LIMITS,
  PRESET_NAMES,
  polygonGame,
  preset,
  readSystems,
  type System,
} from '@fic/ifs-core';
import type { Flame, FlameEntry, ReadFlameOptions } from '@fic/ifs-core/flame';
import { COMPLEX_NAMES, findEntry } from '@fic/ifs-core/internal';
import { blaming, FileError, peek } from '@fic/node/files';
import { UsageError } from '../errors.js';
import type { SystemFlags } from '../flags/system.js';
import { inputName, readHead } from '../io/input.js';
import type { Reporter } from '../terminal/report.js';

/** Something that the command line names. An entry of a file may be damaged, and then has an `error`. */
export interface Source {
  name: string;
  /** What messages call it. */
  label: string;
  line?: number;
  notes: string[];
  subject?: System | ComplexName;
  /** In place of a subject. */
  flame?: Flame;
  error?: Error;
}

/** `every` acts as `--all` without counting as that flag. Without `flames`, a flame file is refused. */
type Choice = SystemFlags & { every?: boolean; flames?: ReadFlameOptions };

type AnyEntry = (Entry | FlameEntry) & { system?: System; flame?: Flame; salvageable?: boolean };

const named = (name: string, subject: System | ComplexName): Source => ({
  name,
  label: name,
  notes: [],
  subject,
});

/** The name of a file's system, or of a system's file. */
export const stemOf = (path: string, fallback: string): string =>
  path === '-' ? fallback : parse(path).name;

async function readFile(
  path: string,
  { name: wanted, all, every, flames }: Choice,
  report: Reporter,
): Promise<Source[]> {
  const file = inputName(path);
  // The readers refuse what is over their limit, except a PNG, whose start will do.
  const bytes = await readHead(path, LIMITS.fileBytes);
  const stem = stemOf(path, 'system');
  const entries: AnyEntry[] =
    flames && isFlameFile(bytes)
      ? (await import('@fic/ifs-core/flame')).readFlames(bytes, stem, flames)
      : readSystems(bytes, stem);
  const sourceOf = ({ name, line, notes, system, flame, error, salvageable }: AnyEntry): Source => ({
    name,
    label: entries.length > 1 ? `${file}: entry "${name}"` : file,
    line,
    notes,
    subject: system,
    flame,
    error:
      error &&
      new FileError(
        file,
        salvageable ? new IfsError(error.code, `${error.message}; --salvage draws what it can`) : error,
      ),
  });
  if (wanted) return wanted.map((name) => sourceOf(findEntry(entries, name)));
  if (all || every || entries.length === 1) return entries.map(sourceOf);
  const first = entries.find(({ error }) => !error) ?? entries[0];
  report.note(
    `${file}: took "${first.name}" of ${entries.length} entries; choose with --name, or take --all`,
  );
  return [sourceOf(first)];
}

const complexNamed = (argument: string): ComplexName | undefined =>
  COMPLEX_NAMES.find((name) => name === argument.toLowerCase());

/** A preset comes before a file of the same name, which can be given as ./name. */
export const isFile = (argument: string): boolean =>
  argument === '-' ||
  /[./\\]/.test(argument) ||
  (!PRESET_NAMES.includes(argument) && !complexNamed(argument) && peek(argument) !== undefined);

async function resolve(argument: string, flags: Choice, report: Reporter): Promise<Source[]> {
  if (isFile(argument)) return blaming(inputName(argument), () => readFile(argument, flags, report));
  const subject = complexNamed(argument) ?? preset(argument);
  return [named(typeof subject === 'string' ? subject : subject.name, subject)];
}

/** The game that `--polygon` or `--vertices` sets up. */
export function findGame({ polygon, vertices, ratio, rule }: SystemFlags): Source | undefined {
  const corners = polygon ?? vertices;
  if (corners === undefined) {
    if (ratio === undefined && rule === undefined) return undefined;
    throw new UsageError('--ratio and --rule need --polygon or --vertices');
  }
  const system = polygonGame(corners, { ratio, rule });
  return named(system.name, system);
}

/** What the arguments and flags name. With several arguments, one that cannot be read does not stop the rest. */
export async function findSources(args: string[], flags: Choice, report: Reporter): Promise<Source[]> {
  const game = findGame(flags);
  if (game && args.length > 0)
    throw new UsageError(
      `give either ${flags.vertices ? '--vertices' : '--polygon'} or ${args[0]}, not both`,
    );
  if (!game && args.length === 0 && !flags.all && !flags.every)
    throw new UsageError(
      'name a preset such as fern, or a file of maps; `fic render --list` shows the presets',
    );
  if (!args.some(isFile)) {
    report.ignored({ name: flags.name }, 'without a file');
    if (args.length > 0) report.ignored({ all: flags.all }, 'on a preset');
  }
  if (game) return [game];
  const sources: Source[] = [];
  for (const argument of args.length > 0 ? args : [...PRESET_NAMES, ...COMPLEX_NAMES]) {
    const failed = (error: Error): Source[] => [{ name: argument, label: argument, notes: [], error }];
    sources.push(...(await resolve(argument, flags, report).catch(failed)));
  }
  return sources;
}

/** What a source holds, after reporting what was repaired in it. */
export function withNotes<T>(content: T, { notes, label }: Source, report: Reporter): T {
  for (const note of notes) report.note(`${label}: ${note}`);
  return content;
}

/** The source's subject. A damaged one throws. */
export function open(source: Source, report: Reporter): System | ComplexName {
  if (!source.subject) throw source.error;
  return withNotes(source.subject, source, report);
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
