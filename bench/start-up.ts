// How much longer `fic --version` takes than Node doing nothing: npx tsx bench/start-up.ts
import { execFileSync } from 'node:child_process';
import { BIN, median } from './support/command.js';

const ROUNDS = 31;

function time(args: string[]): number {
  const started = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - started;
}

// In turns, so that a change in the machine's speed meets both alike.
const rounds = Array.from({ length: ROUNDS }, () => ({
  node: time(['-e', '0']),
  fic: time([BIN, '--version']),
}));
console.log(`node -e 0      ${median(rounds.map(({ node }) => node)).toFixed(1)} ms`);
console.log(`fic --version  ${median(rounds.map(({ fic }) => fic)).toFixed(1)} ms`);
console.log(
  `difference     ${median(rounds.map(({ node, fic }) => fic - node)).toFixed(1)} ms, the median of ${ROUNDS} pairs`,
);
