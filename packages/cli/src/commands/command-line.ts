// What is done to the command line of every command.
import type { Command } from 'commander';
import { UsageError } from '../errors.js';
import { expandPattern } from '../io/patterns.js';
import { Reporter } from '../terminal/report.js';

const reporterOf = (command: Command): Reporter => new Reporter(command.opts());

async function onlyMatch(pattern: string): Promise<string> {
  const matches = await expandPattern(pattern);
  if (matches.length > 1)
    throw new UsageError(`${pattern}: matches ${matches.length} files, and one is wanted`);
  return matches[0];
}

/** A command's arguments, with the patterns expanded that the shell has left. */
export const expandArguments = (values: (string | string[] | undefined)[]): Promise<unknown[]> =>
  Promise.all(
    values.map(async (given) =>
      Array.isArray(given) ? (await Promise.all(given.map(expandPattern))).flat() : given && onlyMatch(given),
    ),
  );

/** A flag's last value counts, so that one can overrule an alias. It may also be a slip, so it gets a note. */
export function noteRepeatedFlags(command: Command): void {
  // A flag that may be repeated has a parser that takes the earlier values too.
  for (const option of command.options.filter(
    ({ required, parseArg }) => required && parseArg?.length !== 2,
  )) {
    const values: string[] = [];
    command.on(`option:${option.name()}`, (value: string) => values.push(value));
    command.hook('preAction', () => {
      if (new Set(values).size > 1)
        reporterOf(command).say(`${option.long} is given ${values.length} times, and only the last counts`);
    });
  }
}

/** The flags that mean the same to all commands, where they do nothing. */
export function noteIdleFlags(command: Command): void {
  const { force, output, animate, skipExisting, threads } = command.opts();
  const report = reporterOf(command);
  if (output && !skipExisting && !animate)
    report.ignored({ force }, 'with -o, which always replaces its file');
  if (command.options.some(({ long, hidden }) => long === '--threads' && hidden))
    report.ignored({ threads }, `on fic ${command.name()}`);
}
