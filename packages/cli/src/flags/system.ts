import { type Command, Option } from 'commander';
import { decimal, integer, numbers, type Parser } from './parsers.js';

/** The flags that say which system is meant. */
export interface SystemFlags {
  name?: string[];
  all?: boolean;
  polygon?: number;
  ratio?: number;
  rule?: string;
}

export const SYSTEM_ARGUMENT = "a preset's name, or a .ifs or .json file";

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const seedOption = (): Option =>
  new Option('--seed <n>', 'another seed gives another result (default: 1)').argParser(
    integer(0, 2 ** 32 - 1),
  );

export const viewOption = (meaning: string): Option =>
  new Option('--view <x0,y0,x1,y1>', `${meaning}; y points up`).argParser(numbers('x0', 'y0', 'x1', 'y1'));

export const point: Parser<number[]> = (text) =>
  (text.split(',').length === 3 ? numbers('x', 'y', 'z') : numbers('x', 'y'))(text);

export function addSystemFlags(command: Command): Command {
  return command
    .option('--name <entry>', 'which entry of a file; may be repeated (default: the first)', repeatable)
    .addOption(
      new Option('--all', 'every entry of a file, or with no file every preset').conflicts([
        'name',
        'polygon',
      ]),
    )
    .option('--polygon <n>', 'play the game on a polygon of n vertices', integer(2))
    .option('--ratio <r>', "the size of the polygon's copies, such as 0.4 or 1/3", decimal())
    .option('--rule <rule>', 'no-repeat, no-neighbour, no-opposite, or a table such as 110,011,101');
}
