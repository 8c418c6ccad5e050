// How much longer fic takes to start than Node doing nothing: npx tsx bench/start-up.ts
import { execFileSync } from 'node:child_process';
import { table } from '../packages/cli/src/terminal/text.js';
import { BIN, median } from './support/command.js';

const ROUNDS = 31;
/** `--version` is answered before commander loads. `--help` shows what every other command pays. */
const COMMANDS = [
  { name: 'node -e 0', args: ['-e', '0'] },
  { name: 'fic --version', args: [BIN, '--version'] },
  { name: 'fic --help', args: [BIN, '--help'] },
];

function time(args: string[]): number {
  const started = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - started;
}

// In turns, so that a change in the machine's speed meets all alike.
const rounds = Array.from({ length: ROUNDS }, () => COMMANDS.map(({ args }) => time(args)));
const rows = COMMANDS.map(({ name }, index) => [
  name,
  median(rounds.map((times) => times[index])).toFixed(1),
  median(rounds.map((times) => times[index] - times[0])).toFixed(1),
]);
console.log(table([['', 'median ms', 'over node'], ...rows]).join('\n'));
