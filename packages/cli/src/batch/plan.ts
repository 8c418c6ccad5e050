import { dirname, extname, join } from 'node:path';
import { UsageError } from '../errors.js';
import type { BatchFlags } from '../flags/common.js';
import { checkInput, inputName } from '../io/input.js';
import { checkOutput, findClash, isStored, makeFolder, outputName } from '../io/output.js';
import { fileIdentity, isFolder, isStream, peek } from '../io/stat.js';
import type { Reporter } from '../terminal/report.js';
import type { Input } from './inputs.js';

export interface Conversion {
  input: string;
  output: string;
  /** Throws if the conversion cannot succeed, and gives false if it is to be skipped. */
  prepare(): Promise<boolean>;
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
  if (flags.keepDates && isStream(peek(input)))
    throw new UsageError(`--keep-dates needs a file, and ${inputName(input)} has no date to keep`);
  if (!isStored(output)) report.ignored({ skipExisting: flags.skipExisting }, `on ${outputName(output)}`);
}

function checkDistinct(conversions: Conversion[]): void {
  const clash = findClash(conversions.map(({ output }) => output));
  if (!clash) return;
  const [rival, { input, output }] = clash.map((index) => conversions[index]);
  throw new UsageError(
    `${rival.input} and ${input} would both be written to ${output}; rename one, or give it -o`,
  );
}

function deriveName({ path, name }: Input, suffix: string, outDir: string | undefined): string {
  const source = outDir === undefined ? path : join(outDir, name);
  return source.slice(0, source.length - extname(source).length) + suffix;
}

/** Refuses an output that is a folder, before its lack of an extension is blamed. */
export function refuseFolder(output: string | undefined): void {
  if (output && isFolder(output)) throw new UsageError(`${output}: is a folder; use --out-dir`);
}

/**
 * Pairs each input with its output: the one named, or its own name with `suffix` for an extension.
 * `otherInputs` are files that the command also reads.
 */
export function planConversions(
  inputs: Input[],
  flags: BatchFlags,
  { suffix, otherInputs = [], report }: { suffix: string; otherInputs?: string[]; report: Reporter },
): Conversion[] {
  checkUsage(inputs, flags);
  const paths = inputs.map(({ path }) => path);
  const named = namedOutput(paths, flags);
  if (named !== undefined) checkStreams(paths[0], named, flags, report);
  const sources = new Map([...paths, ...otherInputs].map((path) => [fileIdentity(path), path]));

  const prepare = async ({ path, error }: Input, output: string): Promise<boolean> => {
    if (error) throw error;
    if (flags.skipExisting && isStored(output) && peek(output)) return false;
    checkInput(path);
    if (flags.outDir !== undefined) await makeFolder(dirname(output));
    const identity = fileIdentity(output);
    checkOutput(output, {
      inputs: [path, ...otherInputs, identity && sources.get(identity)],
      derived: named === undefined,
      force: flags.force,
      datedAs: flags.keepDates ? path : undefined,
    });
    return true;
  };
  const conversions = inputs.map((input) => {
    const output = named ?? deriveName(input, suffix, flags.outDir);
    return { input: input.path, output, prepare: () => prepare(input, output) };
  });
  checkDistinct(conversions.filter((_, index) => !inputs[index].error));
  return conversions;
}
