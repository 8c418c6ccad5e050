// What small work costs beside its like: a batch of two tiny pictures with many threads allowed against one, and a
// restricted game of 1,000 maps against a free one: npx tsx bench/small-work.ts
import { table } from '../packages/cli/src/terminal/text.js';
import { fic, median, scratchFile } from './support/command.js';

const ROUNDS = 5;

const pictures = ['a.png', 'b.png'].map(scratchFile);
for (const picture of pictures) fic('render', 'fern', '--size', 32, '-o', picture);
const peakOf = (threads: number): number =>
  fic('encode', ...pictures, '--force', '--quiet', '-j', threads).peakBytes / 1e6;

function secondsOf(...flags: string[]): number {
  const started = performance.now();
  fic('render', '--polygon', 1000, '--ratio', 0.5, ...flags, '-j', 1, '-o', scratchFile('game.png'));
  return (performance.now() - started) / 1000;
}

const rounds = Array.from({ length: ROUNDS }, () => [
  peakOf(64),
  peakOf(1),
  secondsOf('--rule', 'no-repeat'),
  secondsOf(),
]);
const [many, one, restricted, free] = rounds[0].map((_, column) =>
  median(rounds.map((round) => round[column])),
);
const row = (name: string, a: number, b: number): string[] => [
  name,
  ...[a, b, a / b].map((value) => value.toFixed(2)),
];
console.log(
  table([
    ['', 'first', 'second', 'ratio'],
    row('Two tiny PNGs, -j 64 and -j 1 (MB)', many, one),
    row('1,000 maps, no-repeat and free (s)', restricted, free),
  ]).join('\n'),
);
