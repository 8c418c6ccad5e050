// The classic coder's sizes, in grey and by PSNR: npx tsx bench/classic.ts IMAGE…
// The five Kodak pictures that Mars 1.0 was measured on, in support/mars.tsv, also get the other searches and form.
import { readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { JPEG } from '../packages/cli/src/commands/bench/contenders.js';
import { type Curve, mean, meanOver, overlap, pchip } from '../packages/cli/src/commands/bench/curve.js';
import { readImage } from '../packages/cli/src/images/read.js';
import { formatPercent, table } from '../packages/cli/src/terminal/text.js';
import {
  decode,
  type EncodeOptions,
  encode,
  inspect,
  measureCollage,
  type Picture,
  psnr,
  toGrey,
} from '../packages/codec/src/index.js';

/** They enclose 0.25 bpp and Mars's rows. */
const QUALITIES = [0, 20, 45, 68];
const JPEG_QUALITIES = [2, 4, 6, 9, 13, 20, 30, 45];
const BPP = 0.25;

interface Point {
  bytes: number;
  psnr: number;
}

/** The logarithm of the size, by PSNR. */
function curveOf(points: Point[]): Curve {
  const sorted = points.toSorted((a, b) => a.psnr - b.psnr);
  return pchip(
    sorted.map((point) => point.psnr),
    sorted.map(({ bytes }) => Math.log(bytes)),
  );
}

/** The mean log ratio of sizes, over the PSNRs that both curves cover. */
function change(curve: Curve, rival: Curve): number {
  const span = overlap(curve, rival);
  if (!span) throw new Error('two curves have no PSNR in common');
  return meanOver(span, (decibels) => curve.at(decibels) - rival.at(decibels));
}

/** Nothing outside what was measured. */
const sizeAt = (curve: Curve, decibels: number): number | undefined =>
  decibels >= curve.from && decibels <= curve.to ? curve.at(decibels) : undefined;

async function classicCurve(picture: Picture, options: EncodeOptions): Promise<Curve> {
  const points: Point[] = [];
  for (const quality of QUALITIES) {
    const { bytes } = await encode(picture, { coder: 'classic', quality, ...options });
    points.push({ bytes: bytes.length, psnr: psnr(picture, await decode(bytes)) });
  }
  return curveOf(points);
}

async function jpegDecibelsAt(picture: Picture, size: number): Promise<number> {
  const [sizes, decibels]: number[][] = [[], []];
  for (const quality of JPEG_QUALITIES) {
    const bytes = await JPEG.encode(picture, quality);
    sizes.push(Math.log(bytes.length));
    decibels.push(psnr(picture, await JPEG.decode(bytes, picture)));
  }
  return pchip(sizes, decibels).at(Math.log(size));
}

const paths = process.argv.slice(2);
if (paths.length === 0) throw new Error('Give the pictures to measure.');
const rows = readFileSync(new URL('support/mars.tsv', import.meta.url), 'utf8')
  .split('\n')
  .map((line) => line.split('\t'));

const figures = new Map<string, number[]>();
const record = (name: string, value: number) => figures.set(name, [...(figures.get(name) ?? []), value]);

for (const [index, path] of paths.entries()) {
  const picture = toGrey(await readImage(path));
  const other = await readImage(paths[(index + 1) % paths.length]);
  const size = (BPP * picture.width * picture.height) / 8;
  const curve = await classicCurve(picture, {});
  const againstJpeg = sizeAt(curve, await jpegDecibelsAt(picture, size));
  if (againstJpeg) record('size against JPEG at 0.25 bpp', againstJpeg - Math.log(size));

  const { bytes } = await encode(picture, { coder: 'classic', targetSize: size });
  const decibels = psnr(picture, await decode(bytes));
  record('area under maps at 0.25 bpp', inspect(bytes).mappedArea);
  const flat = (await encode(picture, { coder: 'classic', targetSize: size, maps: false })).bytes;
  const againstFlat = sizeAt(curve, psnr(picture, await decode(flat)));
  if (againstFlat) record('size against --no-maps at 0.25 bpp', againstFlat - Math.log(flat.length));
  for (const start of ['black', 'noise', other] as const)
    record(
      'dB from the end after 8 iterations',
      Math.abs(decibels - psnr(picture, await decode(bytes, { start, iterations: 8 }))),
    );

  const mars = rows.filter(([image]) => image === parse(path).name);
  if (mars.length === 0) continue;
  record(
    "size against Mars's Saupe search",
    change(curve, curveOf(mars.map((row) => ({ bytes: +row[3], psnr: +row[4] })))),
  );
  record('size against the full search', change(curve, await classicCurve(picture, { search: 'full' })));
  record(
    'size of --search fisher against the default',
    change(await classicCurve(picture, { search: 'fisher' }), curve),
  );
  record(
    'size of --form offset against the default',
    change(await classicCurve(picture, { form: 'offset' }), curve),
  );
  const { maximumNorm } = await measureCollage((await encode(picture, { form: 'offset' })).bytes, picture);
  record(
    "its bound over its attractor's error",
    (maximumNorm.collageBound ?? Infinity) / maximumNorm.attractorError,
  );
}

const format = (name: string, value: number): string =>
  name.startsWith('size')
    ? formatPercent(Math.expm1(value))
    : name.startsWith('area')
      ? formatPercent(value)
      : value.toFixed(3);
const lines = [...figures].map(([name, all]) => [
  name,
  ...[mean(all), Math.min(...all), Math.max(...all)].map((value) => format(name, value)),
  String(all.length),
]);
console.log(table([['', 'mean', 'least', 'most', 'count'], ...lines]).join('\n'));
