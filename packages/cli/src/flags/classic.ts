// The classic coder's flags, which `encode` takes one value of, and `bench` a list of.
import type { EncodeOptions } from '@fic/codec';
import { Option } from 'commander';
import { decimal, expected, integer, listOf, oneOf, type Parser } from './parsers.js';

const SIDES = [2, 4, 8, 16, 32, 64];

const blockSides: Parser<number | [number, number]> = (text) => {
  const sides = text.split(/[-–]/).map(Number);
  const [least, largest = least] = sides;
  if (sides.length > 2 || !sides.every((side) => SIDES.includes(side)) || least > largest)
    expected(`one of ${SIDES.join(', ')}, or a range of them such as 4-32`);
  return sides.length === 1 ? least : [least, largest];
};

const FLAGS = {
  block: [
    '--block <n|min-max>',
    'the side of a range block: fixed, or the limits of a quadtree (default: 2-64)',
    blockSides,
  ],
  domainStep: [
    '--domain-step <1..64>',
    'the spacing of the domain blocks (default: 4, and 2 near the range block)',
    integer(1, 64),
  ],
  isometries: [
    '--isometries <1|8>',
    'whether domains may be turned and mirrored (default: 8)',
    oneOf([1, 8]),
  ],
  maxContrast: [
    '--max-contrast <0.1..2>',
    'the largest contrast (default: 1; 15/16 with --form offset)',
    decimal(0.1, 2),
  ],
  search: [
    '--search <full|saupe|fisher>',
    'exhaustive, by nearest neighbours, or by classes (default: saupe; full for a fixed --block)',
    oneOf(['full', 'saupe', 'fisher']),
  ],
  tolerance: [
    '--tolerance <levels>',
    'split while the RMS collage error is over this, in place of -q',
    decimal(0, 255),
  ],
  form: [
    '--form <mean|offset>',
    "whether a map stores its block's mean, or Fisher's offset (default: mean)",
    oneOf(['mean', 'offset']),
  ],
} as const;

export type ClassicFlags = Pick<EncodeOptions, keyof typeof FLAGS>;
export type ClassicLists = { [Name in keyof ClassicFlags]?: NonNullable<ClassicFlags[Name]>[] };

export const CLASSIC_NAMES = Object.keys(FLAGS) as (keyof ClassicFlags)[];

export function classicOptions({ lists = false } = {}): Option[] {
  const group = lists
    ? 'fic-classic (each implies it, and takes a list):'
    : 'The classic coder (each implies it):';
  return Object.values(FLAGS).map(([flags, description, parse]) =>
    new Option(flags, description)
      .argParser<unknown>(lists ? listOf<unknown>(parse) : parse)
      .helpGroup(group),
  );
}

/** Values as they would be typed, such as `--block 4-32 --search full`. */
export function formatClassicFlags(values: ClassicFlags): string {
  return CLASSIC_NAMES.filter((name) => values[name] !== undefined)
    .map((name) => `${FLAGS[name][0].split(' ')[0]} ${[values[name]].flat().join('-')}`)
    .join(' ');
}
