import { type Command, Option } from 'commander';
import { decimal, expected, integer, numbers, type Parser } from './parsers.js';

/** The flags that say which system is meant. */
export interface SystemFlags {
  name?: string[];
  all?: boolean;
  polygon?: number;
  vertices?: number[][];
  ratio?: number;
  rule?: string;
}

export const SYSTEM_ARGUMENT = "a preset's name, or a file: .ifs, a table, .json, or a PNG that fic drew";

export const repeatable = (value: string, earlier?: string[]): string[] => [...(earlier ?? []), value];

export const seedOption = (): Option =>
  new Option('--seed <n>', 'another seed gives another result (default: 1)').argParser(
    integer(0, 2 ** 32 - 1),
  );

export const viewOption = (meaning: string): Option =>
  new Option('--view <x0,y0,x1,y1>', `${meaning}; y points up`).argParser(numbers('x0', 'y0', 'x1', 'y1'));

/** `x`, `x,y` or `x,y,z`, perhaps in brackets. */
export const point: Parser<number[]> = (text) => {
  const bare = text.replace(/^\s*\(|\)\s*$/g, '');
  return numbers(...['x', 'y', 'z'].slice(0, bare.split(',').length))(bare);
};

/** Points set apart by spaces, semicolons or brackets; or x and y by turns, with commas alone. */
function points(text: string, earlier: number[][] = []): number[][] {
  const words =
    text.replace(/\s*,\s*/g, ',').match(/[^\s;(),][^\s;()]*/g) ?? expected('points such as 0,0 1,0 0,1');
  const flat = words.length === 1 && words[0].split(',').length > 3;
  const listed = flat ? (words[0].match(/[^,]+,?[^,]*/g) ?? []) : words;
  return [...earlier, ...listed.map((word) => point(word.replace(/,$/, '')))];
}

export function addSystemFlags(command: Command): Command {
  return command
    .option('--name <entry>', 'which entry of a file; may be repeated (default: the first)', repeatable)
    .addOption(
      new Option('--all', 'every entry of a file, or with no file every preset').conflicts([
        'name',
        'polygon',
        'vertices',
      ]),
    )
    .option('--polygon <n>', 'play the game on a polygon of n vertices', integer(2))
    .addOption(
      new Option('--vertices <x,y...>', "play the game on any points, such as '0,0 4,0 1,3'")
        .argParser(points)
        .conflicts('polygon'),
    )
    .option('--ratio <r>', "the size of the game's copies, such as 0.4, 1/3 or -0.5", decimal())
    .option('--rule <rule>', 'no-repeat, no-neighbour, no-opposite, or a table such as 110,011,101');
}
