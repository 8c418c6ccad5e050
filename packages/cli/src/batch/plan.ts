import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { blaming, UsageError } from '../errors.js';
import type { BatchFlags } from '../flags/common.js';
import { checkOutput, fileIdentity } from '../io/output.js';
import { type Input, isFolder } from './inputs.js';

export interface Conversion {
  input: string;
  output: string;
  /** Throws if the conversion cannot succeed, and gives false if it is to be skipped. */
  prepare(): Promise<boolean>;
}

const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32';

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

function checkDistinct(conversions: { input: string; output: string }[]): void {
  const claims = new Map<string, string>();
  for (const { input, output } of conversions) {
    const place = IGNORES_CASE ? resolve(output).normalize().toLowerCase() : resolve(output);
    const rival = claims.get(place);
    if (rival) {
      throw new UsageError(
        `${rival} and ${input} would both be written to ${output}; rename one, or give it -o`,
      );
    }
    claims.set(place, input);
  }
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
  { suffix, otherInputs = [] }: { suffix: string; otherInputs?: string[] },
): Conversion[] {
  checkUsage(inputs, flags);
  const paths = inputs.map(({ path }) => path);
  const named = namedOutput(paths, flags);
  const sources = new Map([...paths, ...otherInputs].map((path) => [fileIdentity(path), path]));

  const prepare = async ({ path, error }: Input, output: string): Promise<boolean> => {
    if (error) throw error;
    if (flags.skipExisting && output !== '-' && existsSync(output)) return false;
    if (path !== '-') await blaming(path, () => accessSync(path, constants.R_OK));
    const folder = dirname(output);
    if (flags.outDir !== undefined) await blaming(folder, () => mkdirSync(folder, { recursive: true }));
    const namesake = sources.get(fileIdentity(output));
    checkOutput(output, { inputs: [namesake], derived: named === undefined, force: flags.force });
    return true;
  };
  const conversions = inputs.map((input) => {
    const output = named ?? deriveName(input, suffix, flags.outDir);
    return { input: input.path, output, prepare: () => prepare(input, output) };
  });
  checkDistinct(conversions.filter((_, index) => !inputs[index].error));
  return conversions;
}
