import { availableParallelism } from 'node:os';
import { type Command, Option } from 'commander';
import { count, integer, oneOf, path } from './parsers.js';

export interface ReportFlags {
  json?: boolean;
  quiet?: boolean;
}
export interface ThreadFlags {
  threads: number;
}
export interface ForceFlags {
  force?: boolean;
}
export interface LimitFlags {
  maxPixels?: number;
}

export interface PageFlags {
  page?: number;
}

export interface BatchFlags extends ForceFlags {
  output?: string;
  outDir?: string;
  skipExisting?: boolean;
  keepDates?: boolean;
}

/** The cores and the memory limit the threads anyway. This only refuses a typing error such as `-j 4000`. */
const MAX_THREADS = 256;

export const threadsOption = (): Option =>
  new Option('-j, --threads <n>', 'the most threads to use; never changes the result')
    .argParser(integer(1, MAX_THREADS))
    .default(Math.min(availableParallelism(), MAX_THREADS), 'all cores');

/** For a command that has one thread. It takes the flag all the same, so that a script may give it to any. */
export const idleThreadsOption = (): Option => threadsOption().default(undefined).hideHelp();

export const tuneOption = (defaults: string): Option =>
  new Option('--tune <perceptual|psnr>', `what the bytes are spent on (default: ${defaults})`).argParser(
    oneOf(['perceptual', 'psnr']),
  );

export const forceOption = (): Option =>
  new Option('-f, --force', 'replace an existing file whose name fic derived');

export const maxPixelsOption = (): Option =>
  new Option('--max-pixels <n>', 'refuse larger pictures (default: 268M)').argParser(count());

export const pageOption = (): Option =>
  new Option('--page <n>', 'of an image with several pages or frames, take this one, from 1').argParser(
    integer(1),
  );

export const convertOption = (): Option => new Option('--convert', 'convert to 8-bit sRGB');

/** Where the files of a command that takes many inputs go. */
export function addBatchOptions(command: Command, outputHelp: string): Command {
  return command
    .addOption(new Option('-o, --output <file>', outputHelp).argParser(path).conflicts('outDir'))
    .option('--out-dir <folder>', 'write into this folder, keeping subfolders', path)
    .option('--skip-existing', 'leave out inputs whose output is whole, valid and no older')
    .addOption(forceOption())
    .option('--keep-dates', "give each output its input's modification time");
}

export function addGreyOption(command: Command, help: string): Command {
  return addSpelling(command.option('--grey', `${help} (also --gray)`), '--grey', '--gray');
}

/** Adds a second spelling, such as `--gray`, of a flag that the command already has. */
export function addSpelling(command: Command, flag: string, spelling: string): Command {
  const original = command.options.find((option) => option.long === flag);
  if (!original) throw new Error(`${command.name()} has no ${flag}`);
  return command
    .addOption(new Option(original.required ? `${spelling} <value>` : spelling).hideHelp())
    .on(`option:${spelling.slice(2)}`, (value?: string) => {
      const parsed = value !== undefined && original.parseArg ? original.parseArg(value, undefined) : value;
      command.setOptionValueWithSource(original.attributeName(), parsed ?? true, 'cli');
    });
}

/** Ends a declaration with what all commands have: `--json`, `--quiet`, and examples under `--help`. */
export function finish(command: Command, examples: string[]): Command {
  return command
    .option('--json', 'print one JSON object per input')
    .option('--quiet', 'print errors only')
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}
