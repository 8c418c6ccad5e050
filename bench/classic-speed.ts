// The classic coder's times: npx tsx bench/classic-speed.ts IMAGE…
// In grey on one warm thread, beside AVIF at effort 4 and the same PSNR; then the command on large pictures in colour.
import sharp from 'sharp';
import { type Contender, chooseContenders } from '../packages/cli/src/commands/bench/contenders.js';
import { runTrial, warmUp } from '../packages/cli/src/commands/bench/trial.js';
import { readImage } from '../packages/cli/src/images/read.js';
import { formatBytes, formatMs, table } from '../packages/cli/src/terminal/text.js';
import { DEFAULT_QUALITY, type Picture, psnr, toGrey } from '../packages/codec/src/index.js';
import { fic, scratchFile } from './support/command.js';
import { writePhotograph } from './support/photograph.js';

const paths = process.argv.slice(2);
if (paths.length === 0) throw new Error('Give the pictures to measure.');
sharp.concurrency(1);
const [saupe, full, fisher, avif, quick] = chooseContenders({
  codecs: ['fic-classic', 'avif-4', 'avif-0'],
  search: ['saupe', 'full', 'fisher'],
  maps: true,
});

/** Found by bisection at AVIF's quickest effort, which gives a quality nearly the same PSNR. */
async function avifQuality(picture: Picture, decibels: number): Promise<number> {
  let quality = 48;
  for (let step = 16; step >= 2; step /= 2)
    quality +=
      psnr(picture, toGrey((await runTrial(quick, picture, quality)).decoded)) < decibels ? step : -step;
  return quality;
}

const totals = new Map([saupe, full, fisher, avif].map((contender) => [contender, { encode: 0, decode: 0 }]));
async function time(contender: Contender, picture: Picture, quality: number): Promise<Picture> {
  const { encodeMs, decodeMs, decoded } = await runTrial(contender, picture, quality);
  const { encode = 0, decode = 0 } = totals.get(contender) ?? {};
  totals.set(contender, {
    encode: encode + encodeMs / paths.length,
    decode: decode + decodeMs / paths.length,
  });
  return decoded;
}

for (const [index, path] of paths.entries()) {
  const picture = toGrey(await readImage(path));
  if (index === 0) await warmUp([...totals.keys(), ...totals.keys()], picture);
  const decibels = psnr(picture, await time(saupe, picture, DEFAULT_QUALITY));
  await time(avif, picture, await avifQuality(picture, decibels));
  for (const contender of [full, fisher]) await time(contender, picture, DEFAULT_QUALITY);
}
const rival = totals.get(avif) ?? { encode: 0, decode: 0 };
const rows = [...totals].map(([{ label }, { encode, decode }]) => [
  label,
  formatMs(encode),
  (encode / rival.encode).toFixed(2),
  formatMs(decode),
  (decode / rival.decode).toFixed(2),
]);
console.log(table([['', 'encode', '×AVIF', 'decode', '×AVIF'], ...rows]).join('\n'));

const large = [['two threads', 'encode, a megapixel', 'memory', 'decode, a megapixel', 'memory']];
for (const [width, height] of [
  [2000, 1500],
  [4000, 3000],
]) {
  const file = scratchFile('large.fic');
  const encoded = fic(
    'encode',
    await writePhotograph(width, height),
    '--coder',
    'classic',
    '-o',
    file,
    '-j',
    2,
  );
  const decoded = fic('decode', file, '-o', scratchFile('large.ppm'), '-j', 2);
  const each = (ms: number) => formatMs((1e6 * ms) / (width * height));
  large.push([
    `${width}×${height}`,
    each(encoded.result.encodeMs),
    formatBytes(encoded.peakBytes),
    each(decoded.result.decodeMs),
    formatBytes(decoded.peakBytes),
  ]);
}
console.log(`\n${table(large).join('\n')}`);
