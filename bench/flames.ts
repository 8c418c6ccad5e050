// Flames beside flam3 (Debian's flam3-utils): npx tsx bench/flames.ts FOLDER [PATTERN] [CACHE]
// Each flame whose name matches is drawn at its own size and quality 100, on one thread. A CACHE folder keeps
// flam3's pictures and times for the next run, which then takes a sixth as long.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { table } from '../packages/cli/src/terminal/text.js';
import { readFlames } from '../packages/ifs-core/src/flame/index.js';
import { sum } from '../packages/ifs-core/src/numbers.js';
import { BIN, median, scratchFile } from './support/command.js';

const [folder, pattern = '', cache] = process.argv.slice(2);

/** The same text for both programs. flam3 knows Möbius maps only in lower case. */
const prepared = (flame: string): string =>
  flame
    .replace(/ (quality|temporal_samples)="[^"]*"/g, '')
    .replace('<flame', '<flame quality="100" temporal_samples="1"')
    .replace(/ Mobius\w*=/g, (name) => name.toLowerCase());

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

/** Each 2×2 square of pixels as its mean. */
async function halved(path: string): Promise<Float32Array> {
  const { data, info } = await sharp(readFileSync(path))
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const [row, half] = [3 * info.width, 3 * (info.width >> 1)];
  return new Float32Array(half * (info.height >> 1)).map((_, i) => {
    const at = 2 * row * Math.floor(i / half) + 2 * (i % half) - (i % 3);
    return (data[at] + data[at + 3] + data[at + row] + data[at + row + 3]) / 4;
  });
}

const psnr = (a: Float32Array, b: Float32Array): number =>
  10 * Math.log10((255 ** 2 * a.length) / a.reduce((total, value, i) => total + (value - b[i]) ** 2, 0));

function flam3(input: string, name: string, seed: string): { out: string; time: number } {
  const stem = cache ? join(cache, `${name}.${seed}`) : scratchFile(seed);
  const [out, record] = [`${stem}.png`, `${stem}.seconds`];
  if (!cache || !existsSync(record)) {
    const env = { in: input, out, isaac_seed: seed, nthreads: '1', verbose: '0' };
    writeFileSync(record, String(seconds(['flam3-render'], env)));
  }
  return { out, time: Number(readFileSync(record, 'utf8')) };
}

async function measure(name: string, text: string) {
  const [input, ours] = ['in.flam3', 'fic.png'].map(scratchFile);
  writeFileSync(input, text);
  const [first, second] = ['first', 'second'].map((seed) => flam3(input, name, seed));
  const ourTime = seconds([process.execPath, BIN, 'render', input, '-j', '1', '-o', ours]);
  const [a, b, c] = await Promise.all([ours, first.out, second.out].map(halved));
  return {
    name,
    agreement: psnr(a, b),
    own: psnr(c, b),
    ourTime,
    theirTime: Math.min(first.time, second.time),
  };
}

const results = [];
const leftOut: string[] = [];
for (const file of readdirSync(folder).filter((name) => /\.flam[e3]$/.test(name))) {
  const flames = readFileSync(join(folder, file), 'utf8').match(/<flame\s[\s\S]*?<\/flame>/g) ?? [];
  for (const [i, text] of flames.map(prepared).entries()) {
    const name = `${file}-${i + 1}`;
    if (!new RegExp(pattern).test(name)) continue;
    const [{ error, notes }] = readFlames(text);
    // Without the file's colours there is nothing to compare.
    const reason = error?.message ?? notes.find((note) => note.includes('drawn in the palette'));
    if (reason) leftOut.push(`${name}: ${reason}`);
    else results.push(await measure(name, text));
  }
}

const rows = results.map(({ name, ...figures }) => [
  name,
  ...Object.values(figures).map((value) => value.toFixed(1)),
]);
console.log(
  table([['', 'fic to flam3, dB', 'flam3 to itself, dB', 'fic, s', 'flam3, s'], ...rows]).join('\n'),
);
console.log(`\nleft out:\n${leftOut.join('\n')}\n`);
const medianAndLeast = (values: number[]): string[] =>
  [median(values), Math.min(...values)].map((value) => value.toFixed(1));
const summary = [
  [`${results.length} flames`, 'median', 'least'],
  ['fic to flam3, dB', ...medianAndLeast(results.map(({ agreement }) => agreement))],
  ['flam3 to itself, dB', ...medianAndLeast(results.map(({ own }) => own))],
  [
    "fic's speed over flam3's",
    ...medianAndLeast(results.map(({ ourTime, theirTime }) => theirTime / ourTime)),
  ],
];
console.log(table(summary).join('\n'));
