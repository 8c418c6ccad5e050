// Decoding at other sizes: fidelity at 2×, the width of an edge at 8×, and what a deep view costs.
// FIC_CORPUS=FOLDER npx tsx bench/zoom.ts [fidelity] [edges] [depth]
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { mean } from '../packages/cli/src/commands/bench/curve.js';
import { readImage } from '../packages/cli/src/images/read.js';
import { table } from '../packages/cli/src/terminal/text.js';
import { decode, encode, type Picture, psnr } from '../packages/codec/src/index.js';
import { fic, median, scratchFile } from './support/command.js';
import { drawEdge, edgeWidth } from './support/edge.js';
import { writePhotograph } from './support/photograph.js';

const QUALITY = 85;

/** By ImageMagick, whose Catrom is the usual bicubic. sharp has no Lanczos for enlarging. */
function resize(picture: Picture, factor: number, filter: 'Lanczos' | 'Box' | 'Catrom'): Picture {
  const pipe = picture.channels === 1 ? 'gray:-' : 'rgb:-';
  const [width, height] = [picture.width * factor, picture.height * factor];
  const input = ['-size', `${picture.width}x${picture.height}`, '-depth', '8', pipe];
  const data = execFileSync(
    'convert',
    [...input, '-filter', filter, '-resize', `${width}x${height}!`, pipe],
    {
      input: picture.data,
      maxBuffer: Infinity,
    },
  );
  return { width, height, channels: picture.channels, data };
}

/** The last column stores the 1× decode without maps, to show what the file's own maps add. */
async function fidelity(): Promise<string[][]> {
  if (!process.env.FIC_CORPUS) return [['Skipped: FIC_CORPUS must name a folder that holds kodak/.']];
  const folder = join(process.env.FIC_CORPUS, 'kodak');
  const names = readdirSync(folder).filter((name) => name.endsWith('.png'));
  const rows = [
    ['halved by', 'Lanczos dB', 'fic dB', 'gain', 'worst', 'wins', "gain without the file's maps"],
  ];
  for (const halving of ['Lanczos', 'Box'] as const) {
    const runs: { lanczos: number; gain: number; localGain: number }[] = [];
    for (const name of names) {
      const original = await readImage(join(folder, name));
      const { bytes } = await encode(resize(original, 1 / 2, halving), { quality: QUALITY });
      const small = await decode(bytes);
      const lanczos = psnr(original, resize(small, 2, 'Lanczos'));
      const gainOf = async (file: Uint8Array) => psnr(original, await decode(file, { scale: 2 })) - lanczos;
      const unmapped = await encode(small, { lossless: true });
      runs.push({ lanczos, gain: await gainOf(bytes), localGain: await gainOf(unmapped.bytes) });
    }
    const lanczos = mean(runs.map((run) => run.lanczos));
    const gains = runs.map((run) => run.gain);
    rows.push([
      halving,
      ...[lanczos, lanczos + mean(gains), mean(gains), Math.min(...gains)].map((figure) => figure.toFixed(2)),
      `${gains.filter((gain) => gain > 0).length}/${gains.length}`,
      mean(runs.map((run) => run.localGain)).toFixed(2),
    ]);
  }
  return rows;
}

async function edges(): Promise<string[][]> {
  const rows = [['edge', 'degrees', 'bicubic px', 'fic px', 'ratio']];
  for (const [kind, samples] of Object.entries({ 'anti-aliased': 16, jagged: 1 })) {
    for (const degrees of [1, 3, 5, 10, 20, 30, 45]) {
      const { bytes } = await encode(drawEdge(128, degrees, samples), { quality: QUALITY });
      const bicubic = edgeWidth(resize(await decode(bytes), 8, 'Catrom'));
      const own = edgeWidth(await decode(bytes, { scale: 8 }));
      rows.push([kind, String(degrees), ...[bicubic, own, own / bicubic].map((figure) => figure.toFixed(2))]);
    }
  }
  return rows;
}

/** The views are centred on the flower's sepal, which has the most texture, and all lie in one tile. */
async function depth(): Promise<string[][]> {
  const [side, x, y, repeats] = [512, 340, 600, 5];
  const file = scratchFile('photograph.fic');
  fic('encode', await writePhotograph(807, 1024), '-o', file, '-q', QUALITY);
  const views = [4, 16, 64].map((scale) => {
    const span = side / scale;
    const view = ['--scale', scale, '--crop', [x - span / 2, y - span / 2, span, span].join()];
    const runs = Array.from({ length: repeats }, () =>
      fic('decode', file, ...view, '-j', 1, '-o', scratchFile('view.png')),
    );
    return {
      scale,
      ms: median(runs.map((run) => run.result.decodeMs)),
      megabytes: median(runs.map((run) => run.peakBytes)) / 1e6,
    };
  });
  return [
    [`${side}×${side} at`, 'ms', '× 4×', 'peak MB', '× 4×'],
    ...views.map(({ scale, ms, megabytes }) => [
      `${scale}×`,
      ms.toFixed(0),
      (ms / views[0].ms).toFixed(2),
      megabytes.toFixed(0),
      (megabytes / views[0].megabytes).toFixed(2),
    ]),
  ];
}

const wanted = process.argv.slice(2);
for (const [name, measure] of Object.entries({ fidelity, edges, depth })) {
  if (wanted.length === 0 || wanted.includes(name))
    console.log(`${name}\n${table(await measure()).join('\n')}\n`);
}
