// How well flames agree with flam3's pictures (Debian's flam3-utils): npx tsx bench/flames.ts FOLDER [PATTERN] [SIDE]
// Each flame whose name matches is drawn at quality 100, with SIDE pixels along its longer side, and then halved.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { flam3Palettes } from '../packages/cli/src/commands/render/palettes.js';
import { table } from '../packages/cli/src/terminal/text.js';
import { readFlames, renderFlame } from '../packages/ifs-core/src/flame/index.js';
import { median, scratchFile } from './support/command.js';
import { flamesIn } from './support/flam3.js';

const [folder, pattern = '', side = '128'] = process.argv.slice(2);

interface Image {
  width: number;
  height: number;
  channels: number;
  data: ArrayLike<number>;
}

/** Each 2×2 square of pixels as its mean. */
function halved({ width, height, channels, data }: Image): Float32Array {
  const [row, half] = [channels * width, width >> 1];
  return new Float32Array(3 * half * (height >> 1)).map((_, i) => {
    const pixel = Math.floor(i / 3);
    const at = 2 * row * Math.floor(pixel / half) + 2 * channels * (pixel % half) + (i % 3);
    return (data[at] + data[at + channels] + data[at + row] + data[at + row + channels]) / 4;
  });
}

const psnr = (a: Float32Array, b: Float32Array): number =>
  Math.min(
    99,
    10 * Math.log10((255 ** 2 * a.length) / a.reduce((total, value, i) => total + (value - b[i]) ** 2, 0)),
  );

function flam3(input: string, seed: string): Float32Array {
  const out = scratchFile('flam3.png');
  execFileSync('flam3-render', {
    input,
    env: { ...process.env, out, isaac_seed: seed, nthreads: '1', verbose: '0' },
  });
  return halved(decode(readFileSync(out)));
}

/** The same text at the benchmark's size. */
function resized(text: string): string {
  const [width, height] = (/ size="([^"]*)"/.exec(text)?.[1] ?? '100 100').split(' ').map(Number);
  const factor = Number(side) / Math.max(width, height);
  return text
    .replace(/ size="[^"]*"/, ` size="${Math.round(width * factor)} ${Math.round(height * factor)}"`)
    .replace(/ scale="([^"]*)"/, (_, scale) => ` scale="${scale * factor}"`);
}

const results = [];
for (const [name, whole] of flamesIn(folder, pattern)) {
  const text = resized(whole);
  const [{ flame, error }] = readFlames(text, name, { flam3Palettes });
  if (!flame) throw error;
  const [first, second] = [flam3(text, 'first'), flam3(text, 'second')];
  const ours = halved((await renderFlame(flame)).image);
  results.push({ name, agreement: psnr(ours, first), own: psnr(second, first) });
}

const rows = results.map(({ name, agreement, own }) => [name, agreement.toFixed(1), own.toFixed(1)]);
const summary = (label: string, values: number[]): string[] => [
  label,
  ...[median(values), Math.min(...values)].map((value) => value.toFixed(1)),
];
console.log(table([['', 'fic to flam3, dB', 'flam3 to itself, dB'], ...rows]).join('\n'));
console.log(
  table([
    [`${results.length} flames`, 'median', 'least'],
    summary(
      'fic to flam3, dB',
      results.map(({ agreement }) => agreement),
    ),
    summary(
      'flam3 to itself, dB',
      results.map(({ own }) => own),
    ),
    summary(
      'the difference, dB',
      results.map(({ agreement, own }) => agreement - own),
    ),
  ]).join('\n'),
);
