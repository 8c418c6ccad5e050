// How well `fic fit` recovers systems from 300×300 masks alone, on two threads:
//   npx tsx bench/fit.ts [SEED OF THE RANDOM SYSTEMS AND TURNS] [PART OF A NAME]
import { writeImage } from '../packages/cli/src/images/write.js';
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import { collage, preset, render, shapeOf } from '../packages/ifs-core/src/index.js';
import { Random } from '../packages/ifs-core/src/random.js';
import { fic, scratchFile } from './support/command.js';
import { leaf } from './support/leaf.js';
import { mirroredAndTurned, randomSystem } from './support/systems.js';

const SIDE = 300;
const RECOVERED = 0.95;
const [seed = '1', wanted = ''] = process.argv.slice(2);

const random = new Random(Number(seed));
const systems = [
  ...['fern', 'mutant-fern', 'tree', 'koch-snowflake']
    .map((name) => preset(name))
    .flatMap((system) => [system, mirroredAndTurned(system, random.between(0, 360))]),
  ...[2, 3, 4, 5, 6, 7, 8].flatMap((maps) => [randomSystem(maps, random), randomSystem(maps, random)]),
].filter(({ name }) => name.includes(wanted));

const rows = [['shape', 'time', 'overlap', 'own maps', 'distance']];
const [input, output] = [scratchFile('shape.png'), scratchFile('shape.ifs')];

/** Fits the picture in `input`, and returns the overlap. */
function measure(name: string, maps: number, ownMaps?: number): number {
  const started = performance.now();
  const { iou, attractorDistance } = fic(
    'fit',
    input,
    '--maps',
    maps,
    '-o',
    output,
    '-j',
    2,
    '--quiet',
  ).result;
  const time = formatMs(performance.now() - started);
  rows.push([name, time, iou.toFixed(3), ownMaps?.toFixed(3) ?? '', attractorDistance.toFixed(1)]);
  return iou;
}

let recovered = 0;
for (const system of systems) {
  const { image, view } = await render(system, { size: { width: SIDE, height: SIDE }, colour: 'mask' });
  await writeImage(input, image);
  if (measure(system.name, system.maps.length, collage(system, shapeOf(image), view).iou) >= RECOVERED)
    recovered++;
}
if ('leaf'.includes(wanted)) {
  await writeImage(input, leaf(SIDE));
  measure('leaf, 6 maps', 6);
}
console.log(table(rows).join('\n'));
console.log(`${recovered} of ${systems.length} attractors are recovered to an overlap of ${RECOVERED}`);
