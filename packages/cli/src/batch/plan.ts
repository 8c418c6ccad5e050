import { dirname, extname, join } from 'node:path';
import {
  type Destination,
  FileError,
  fileIdentity,
  isFolder,
  isStream,
  peek,
  refusal,
} from '@fic/node/files';
import { UsageError } from '../errors.js';
import type { BatchFlags } from '../flags/common.js';
import { checkInput, inputFile, inputName, readInput } from '../io/input.js';
import { destinationOf, findClashes, isStored, makeFolder, outputName } from '../io/output.js';
import type { Reporter } from '../terminal/report.js';
import type { Input } from './inputs.js';

export interface Conversion {
  input: string;
  output: string;
  /** Throws if the conversion cannot succeed, and gives nothing if it is to be skipped. */
  prepare(): Promise<Destination | undefined>;
}

/** What a command makes. */
interface Product {
  /** Takes the place of an input's extension. */
  suffix: string;
  /** Throws unless the bytes are a whole and valid file of this kind. */
  verify(bytes: Uint8Array): unknown;
  /** Files that the command also reads. */
  otherInputs?: string[];
}

/** The file that a lone input is written to, if the command line names one. What is piped in is piped out. */
export const namedOutput = (paths: string[], flags: BatchFlags): string | undefined =>
  flags.output ?? (paths.includes('-') ? '-' : undefined);

function checkUsage(inputs: Input[], { output, outDir }: BatchFlags): void {
  if (inputs.some(({ path }) => path === '-') && (inputs.length > 1 || outDir !== undefined)) {
    throw new UsageError('standard input has no name to derive one from; give it alone, with -o');
  }
  if (output !== undefined && inputs.length > 1) {
    throw new UsageError(`-o names one file, but there are ${inputs.length} inputs; use --out-dir`);
  }
}

/** Flags that mean something only for files on a disk. */
function checkStreams(input: string, output: string, flags: BatchFlags, report: Reporter): void {
  if (flags.keepDates && !isStored(output))
    throw new UsageError(`--keep-dates cannot date ${outputName(output)}; name a file with -o`);
  if (flags.keepDates && isStream(peek(inputFile(input))))
    throw new UsageError(`--keep-dates needs a file, and ${inputName(input)} has no date to keep`);
  if (!isStored(output)) report.ignored({ skipExisting: flags.skipExisting }, `on ${outputName(output)}`);
}

function deriveName({ path, name }: Input, suffix: string, outDir: string | undefined): string {
  const source = outDir === undefined ? path : join(outDir, name);
  return source.slice(0, source.length - extname(source).length) + suffix;
}

type Pair = Input & { output: string };

const RIVALS_NAMED = 3;

/** Inputs that would share an output all fail, since any choice among them would be a guess. */
function failClashes(pairs: Pair[]): void {
  const candidates = pairs.filter(({ error }) => !error);
  for (const group of findClashes(candidates, ({ output }) => output)) {
    for (const pair of group) {
      const rivals = group
        .slice(0, RIVALS_NAMED + 1)
        .filter((other) => other !== pair)
        .slice(0, RIVALS_NAMED);
      const more = group.length - 1 - rivals.length;
      const names = rivals.map(({ path }) => path).join(', ') + (more > 0 ? ` and ${more} more` : '');
      const clash = `would share ${pair.output} with ${names}; rename it, or give it alone with -o`;
      pair.error = new FileError(pair.path, refusal('exists', clash));
    }
  }
}

/** Why an output that exists is not the finished work of its input, if it is not. */
async function faultOf({ path, output }: Pair, verify: Product['verify']): Promise<string | undefined> {
  const [source, made] = [peek(inputFile(path)), peek(output)];
  // In whole milliseconds, since --keep-dates cannot copy a time to the nanosecond.
  if (source?.isFile() && made && made.mtimeMs < source.mtimeMs) return `is older than ${inputName(path)}`;
  try {
    await verify(await readInput(output));
    return undefined;
  } catch {
    return `is not a whole, valid ${extname(output)} file`;
  }
}

/** Refuses an output that is a folder, before its lack of an extension is blamed. */
export function refuseFolder(output: string | undefined): void {
  if (output && isStored(output) && isFolder(output))
    throw new UsageError(`${output}: is a folder; use --out-dir`);
}

/** Pairs each input with its output: the one named, or one that is derived from its own name. */
export function planConversions(
  inputs: Input[],
  flags: BatchFlags,
  { suffix, verify, otherInputs = [] }: Product,
  report: Reporter,
): Conversion[] {
  checkUsage(inputs, flags);
  const paths = inputs.map(({ path }) => path);
  const named = namedOutput(paths, flags);
  if (named !== undefined) checkStreams(paths[0], named, flags, report);
  const sources = new Map([...paths, ...otherInputs].map((path) => [fileIdentity(inputFile(path)), path]));
  const pairs = inputs.map((input) => ({
    ...input,
    output: named ?? deriveName(input, suffix, flags.outDir),
  }));
  failClashes(pairs);

  const prepare = async (pair: Pair): Promise<Destination | undefined> => {
    const { path, output, error } = pair;
    if (error) throw error;
    checkInput(path);
    const identity = isStored(output) ? fileIdentity(output) : undefined;
    if (flags.skipExisting && identity) {
      const fault = await faultOf(pair, verify);
      if (!fault) return undefined;
      if (!flags.force)
        throw new FileError(
          output,
          refusal('exists', `already exists, but ${fault}; replace it with --force`),
        );
    }
    if (flags.outDir !== undefined) await makeFolder(dirname(output));
    return destinationOf(output, {
      inputs: [path, ...otherInputs, identity && sources.get(identity)],
      derived: named === undefined,
      force: flags.force,
      datedAs: flags.keepDates ? path : undefined,
    });
  };
  return pairs.map((pair) => ({ input: pair.path, output: pair.output, prepare: () => prepare(pair) }));
}
