// Flames' time beside flam3's (Debian's flam3-utils): npx tsx bench/flames-speed.ts FOLDER PATTERN
// Each flame whose name matches is drawn at its own size and quality 100, on one thread.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { table } from '../packages/cli/src/terminal/text.js';
import { sum } from '../packages/ifs-core/src/numbers.js';
import { BIN, median, scratchFile } from './support/command.js';
import { flamesIn } from './support/flam3.js';

const [folder, pattern = ''] = process.argv.slice(2);

/** The processor seconds of a whole command, with its start-up and its writing of the file. */
function seconds(command: string[], env = {}): number {
  const run = spawnSync('sh', ['-c', '"$@" >&2 && times', 'sh', ...command], {
    env: { ...process.env, ...env },
  });
  if (run.status !== 0) throw new Error(`${command[0]} failed: ${run.stderr}`);
  return sum(
    [...String(run.stdout).matchAll(/(\d+)m([\d.]+)s/g)].map(([, m, s]) => 60 * Number(m) + Number(s)),
  );
}

const [input, out] = ['in.flam3', 'out.png'].map(scratchFile);
const results = flamesIn(folder, pattern).map(([name, text]) => {
  writeFileSync(input, text);
  const theirs = seconds(['flam3-render'], { in: input, out, nthreads: '1', verbose: '0' });
  const ours = seconds([process.execPath, BIN, 'render', input, '-j', '1', '-o', out]);
  return { name, figures: [ours, theirs, theirs / ours] };
});
const rows = results.map(({ name, figures }) => [name, ...figures.map((value) => value.toFixed(1))]);
const ratios = results.map(({ figures }) => figures[2]);
console.log(table([['', 'fic, s', 'flam3, s', 'ratio'], ...rows]).join('\n'));
console.log(
  `fic's speed over flam3's: median ${median(ratios).toFixed(1)}, least ${Math.min(...ratios).toFixed(1)}`,
);
