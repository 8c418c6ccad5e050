// What a second thread gains in `fic encode`: npx tsx bench/threads.ts [FLAGS FOR ENCODE]
import { readFileSync } from 'node:fs';
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import { fic, median, scratchFile } from './support/command.js';
import { writePhotograph } from './support/photograph.js';

const CASES = [
  { width: 768, height: 512, rounds: 7, flags: ['--grey'] },
  { width: 768, height: 512, rounds: 7, flags: [] },
  { width: 4000, height: 3000, rounds: 1, flags: [] },
];

const rows = [['picture', '1 thread', '2 threads', 'speed-up']];
for (const { width, height, rounds, flags } of CASES) {
  const input = await writePhotograph(width, height);
  const output = (threads: number): string => scratchFile(`${threads}.fic`);
  const time = (threads: number): number =>
    fic('encode', input, '-o', output(threads), '-j', threads, ...flags, ...process.argv.slice(2)).result
      .encodeMs;
  const pairs = Array.from({ length: rounds }, () => ({ one: time(1), two: time(2) }));
  if (!readFileSync(output(1)).equals(readFileSync(output(2))))
    throw new Error('the threads changed the file');
  rows.push([
    `${width}×${height} ${flags.join(' ')}`,
    formatMs(median(pairs.map(({ one }) => one))),
    formatMs(median(pairs.map(({ two }) => two))),
    median(pairs.map(({ one, two }) => one / two)).toFixed(2),
  ]);
}
console.log(table(rows).join('\n'));
