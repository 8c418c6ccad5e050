// What a pixel of the slowest files costs to decode, against a pixel of a photograph at the default quality, on one
// warm thread. Pixels are counted as the pixel limit counts them: npx tsx bench/worst-cost.ts PHOTOGRAPH
import { table } from '../packages/cli/src/terminal/text.js';
import { MIN_TILE_PIXELS } from '../packages/codec/src/container/limit.js';
import { decode, encode } from '../packages/codec/src/index.js';
import { readImage } from '../packages/node/src/index.js';
import { leastCpuTimes } from './support/cpu-time.js';
import { WORST_FILES } from './support/worst-files.js';

const THIN_TILES = 16;
const SHAPES = [
  { width: 512, height: 512, pixels: 512 * 512 },
  // Enlarging reads each tile again, for its maps.
  { width: 256, height: 256, pixels: 256 * 256, scale: 1.01 },
  { width: 1, height: 512 * THIN_TILES, pixels: MIN_TILE_PIXELS * THIN_TILES },
];

const picture = await readImage(process.argv[2]);
const photograph = (await encode(picture)).bytes;
const rows = [['file', 'size', 'scale', 'µs a pixel', "× a photograph's"]];
for (const [name, fileOf] of Object.entries(WORST_FILES)) {
  for (const { pixels, scale = 1, ...size } of SHAPES) {
    const bytes = fileOf(size);
    const [usual, worst] = await leastCpuTimes([() => decode(photograph), () => decode(bytes, { scale })], 3);
    const ratio = worst / pixels / (usual / (picture.width * picture.height));
    rows.push([
      name,
      `${size.width}×${size.height}`,
      `${scale}`,
      ((1000 * worst) / pixels).toFixed(2),
      ratio.toFixed(1),
    ]);
  }
}
console.log(table(rows).join('\n'));
