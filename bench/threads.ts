// What a second thread gains in `fic encode`: npx tsx bench/threads.ts [FLAGS FOR ENCODE]
// The last column is what the machine allows: the gain from two whole one-thread encodes side by side.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import { BIN, median, scratchFile } from './support/command.js';
import { writePhotograph } from './support/photograph.js';

const CASES = [
  { width: 768, height: 512, rounds: 7, flags: ['--grey'] },
  { width: 768, height: 512, rounds: 7, flags: [] },
  { width: 4000, height: 3000, rounds: 3, flags: [] },
];

const output = (name: number): string => scratchFile(`${name}.fic`);

async function encodeMs(input: string, file: string, threads: number, flags: string[]): Promise<number> {
  const args = [
    'encode',
    input,
    '-o',
    file,
    '-j',
    String(threads),
    '--json',
    ...flags,
    ...process.argv.slice(2),
  ];
  const { stdout } = await promisify(execFile)(process.execPath, [BIN, ...args]);
  return JSON.parse(stdout).encodeMs;
}

const rows = [['picture', '1 thread', '2 threads', 'speed-up', 'two processes']];
for (const { width, height, rounds, flags } of CASES) {
  const input = await writePhotograph(width, height);
  const time = (threads: number, name = threads) => encodeMs(input, output(name), threads, flags);
  const pairs = [];
  for (let round = 0; round < rounds; round++) {
    const [one, two] = [await time(1), await time(2)];
    pairs.push({ one, two, beside: Math.max(...(await Promise.all([time(1), time(1, 0)]))) });
  }
  if (!readFileSync(output(1)).equals(readFileSync(output(2))))
    throw new Error('the threads changed the file');
  rows.push([
    `${width}×${height} ${flags.join(' ')}`,
    formatMs(median(pairs.map(({ one }) => one))),
    formatMs(median(pairs.map(({ two }) => two))),
    median(pairs.map(({ one, two }) => one / two)).toFixed(2),
    median(pairs.map(({ one, beside }) => (2 * one) / beside)).toFixed(2),
  ]);
}
console.log(table(rows).join('\n'));
