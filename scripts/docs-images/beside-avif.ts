// Draws enlarged crops of a picture beside fic's and AVIF's copies at equal bytes, a row for each crop:
// npx tsx scripts/docs-images/beside-avif.ts [PICTURE --crop X,Y,W,H… --out FILE.png] [--scale 3] [--quality 40]
// `--quality` is AVIF's (effort 4, default tuning). Its steps are coarse, so fic aims at AVIF's size, and never passes it.
// With no picture it draws the docs' own, from Stefan van der Walt's photograph of Chelsea the cat (CC0).
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { scratchFile } from '../../bench/support/command.js';
import { integer, numbers } from '../../packages/cli/src/flags/parsers.js';
import { parseImage, readImage } from '../../packages/cli/src/images/read.js';
import { formatBytes } from '../../packages/cli/src/terminal/text.js';
import { decode, encode, type Picture, ssimulacra2 } from '../../packages/codec/src/index.js';
import { flatten } from '../../packages/images/src/pixels/channels.js';
import { toSharp } from '../../packages/images/src/pixels/sharp.js';

const GAP = 6;
const HEADING = 26;

const DOCS = {
  crop: ['120,70,96,72', '205,15,96,72'],
  out: fileURLToPath(new URL('../../docs/images/beside-avif.png', import.meta.url)),
};

/** Unpacks the photograph from Debian's package of scikit-image, without installing that. */
function fetchCat(): string {
  const cwd = scratchFile('');
  execFileSync('apt-get', ['download', 'python3-skimage'], { cwd, stdio: 'pipe' });
  execFileSync('dpkg-deb', ['--extract', readdirSync(cwd)[0], '.'], { cwd });
  return join(cwd, 'usr/lib/python3/dist-packages/skimage/data/chelsea.png');
}

async function compress(original: Picture, quality: number): Promise<{ title: string; picture: Picture }[]> {
  const avif = await (await toSharp(original)).avif({ quality, effort: 4 }).toBuffer();
  const { bytes } = await encode(original, { targetSize: avif.length });
  const copy = (name: string, file: Uint8Array, picture: Picture) => ({
    title: `${name}: ${formatBytes(file.length)}, score ${ssimulacra2(original, picture).toFixed(1)}`,
    picture,
  });
  return [
    { title: 'original', picture: original },
    copy('fic', bytes, await decode(bytes)),
    copy('AVIF', avif, await parseImage(avif)),
  ];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    crop: { type: 'string', multiple: true },
    out: { type: 'string' },
    scale: { type: 'string', default: '3' },
    quality: { type: 'string', default: '40' },
  },
});
const { crop, out } = positionals.length === 0 ? { ...DOCS, ...values } : values;
if (positionals.length > 1 || !crop || !out) throw new Error('Give one picture, with --crop and --out.');
const [scale, quality] = [integer(1)(values.scale), integer(1, 100)(values.quality)];
const crops = crop.map(numbers('x', 'y', 'width', 'height'));

const original = flatten(await readImage(positionals[0] ?? fetchCat()));
const outside = crops.find(
  ([x, y, width, height]) => x + width > original.width || y + height > original.height,
);
if (outside)
  throw new Error(`The crop ${outside} leaves the picture of ${original.width}×${original.height}.`);
const columns = await compress(original, quality);

const pitch = scale * Math.max(...crops.map(([, , width]) => width)) + GAP;
const tiles: { input: Buffer; left: number; top: number }[] = [];
let bottom = HEADING;
for (const [left, top, width, height] of crops) {
  for (const [column, { picture }] of columns.entries()) {
    const tile = (await toSharp(picture))
      .extract({ left, top, width, height })
      .resize(width * scale, height * scale, { kernel: 'nearest' });
    tiles.push({ input: await tile.png().toBuffer(), left: column * pitch, top: bottom });
  }
  bottom += height * scale + GAP;
}

const size = `width="${columns.length * pitch - GAP}" height="${bottom - GAP}"`;
const titles = columns.map(({ title }, column) => `<text x="${column * pitch + 2}" y="18">${title}</text>`);
const sheet = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="14"><rect ${size} fill="#fff"/>${titles.join('')}</svg>`;
await sharp(Buffer.from(sheet))
  .composite(tiles)
  .png({ compressionLevel: 9, adaptiveFiltering: false })
  .toFile(out);
console.log(`${out}: ${columns.map(({ title }) => title).join('; ')}`);
