// Whole processes: how much longer fic takes to start than Node doing nothing, and `fic decode` of one 768×512
// picture against a one-line script that has sharp turn an AVIF into a PNG: npx tsx bench/start-up.ts [IMAGE]
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import sharp from 'sharp';
import { table } from '../packages/cli/src/terminal/text.js';
import { BIN, fic, median, scratchFile } from './support/command.js';
import { writePhotograph } from './support/photograph.js';

const ROUNDS = 31;

const image = process.argv[2] ?? (await writePhotograph(768, 512));
const [ours, avif, png] = ['in.fic', 'in.avif', 'out.png'].map(scratchFile);
fic('encode', image, '-o', ours);
await sharp(image).avif().toFile(avif);

const COMMANDS = [
  { name: 'node -e 0', args: ['-e', '0'] },
  // This is answered before the program loads. `--help` shows what every other command pays.
  { name: 'fic --version', args: [BIN, '--version'] },
  { name: 'fic --help', args: [BIN, '--help'] },
  {
    name: 'sharp, AVIF to PNG',
    args: ['-e', "require('sharp')(process.argv[1]).toFile(process.argv[2])", avif, png],
  },
  { name: 'fic decode', args: [BIN, 'decode', ours, '-o', png] },
];

function time(args: string[]): number {
  rmSync(png, { force: true });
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
const ratios = rounds.map((times) => times.slice(-2)).map(([peer, decode]) => decode / peer);
console.log(`fic decode takes ${median(ratios).toFixed(2)} times as long as the script.`);
