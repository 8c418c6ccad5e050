// How well `fic fit` recovers systems from 256×256 pictures alone: npx tsx bench/fit.ts [SEED OF THE SYSTEMS]
import { readFileSync } from 'node:fs';
import { writeImage } from '../packages/cli/src/images/write.js';
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import {
  compose,
  createSystem,
  fromParts,
  preset,
  type Raster,
  readSystems,
  render,
  type System,
  shapeOf,
  type View,
} from '../packages/ifs-core/src/index.js';
import { Random } from '../packages/ifs-core/src/random.js';
import { intersectionOverUnion, thicken } from '../packages/ifs-core/src/shapes/distance.js';
import { fic, scratchFile } from './support/command.js';
import { leaf } from './support/leaf.js';

const SIDE = 256;
const RECOVERED = 0.85;
const MOST_MS = 30_000;
const SEED = Number(process.argv[2] ?? 1);

/** Any three affine maps, turned and mirrored at random, whose axes shrink to between 0.3 and 0.7. */
function randomSystem(index: number): System {
  const random = new Random(SEED, index);
  const turn = (): number => random.between(0, 360);
  const pair = (low: number, high: number): number[] => [
    random.between(low, high),
    random.between(low, high),
  ];
  const maps = [1, 2, 3].map(() => {
    const [x, y] = pair(0.3, 0.7);
    const scale = [random.below(2) === 0 ? x : -x, y];
    return compose(
      fromParts({ scale, rotation: turn(), translation: pair(-1, 1) }),
      fromParts({ rotation: turn() }),
    );
  });
  return createSystem({ name: `random ${index + 1}`, maps });
}

const mask = async (system: System, view?: View): Promise<Raster> =>
  (await render(system, { size: { width: SIDE, height: SIDE }, colour: 'mask', view })).image;

const systems = [
  preset('sierpinski'),
  preset('dragon'),
  ...Array.from({ length: 10 }, (_, i) => randomSystem(i)),
  preset('fern'),
];
const cases = [
  ...systems.map((system) => ({ name: system.name, maps: system.maps.length, picture: () => mask(system) })),
  { name: 'leaf', maps: 6, picture: async () => leaf(SIDE) },
];

const rows = [['shape', 'maps', 'time', 'IoU', 'ε', 'distance']];
let recovered = 0;
for (const { name, maps, picture } of cases) {
  const [input, output, target] = [scratchFile('shape.png'), scratchFile('shape.ifs'), await picture()];
  await writeImage(input, target);
  const started = performance.now();
  const { result } = fic('fit', input, '--maps', maps, '-o', output, '--quiet');
  const ms = performance.now() - started;
  // The overlap is measured afresh, from the file that was written.
  const [{ system, error }] = readSystems(readFileSync(output));
  if (!system) throw error;
  const [a, b] = [target, await mask(system, [0, 0, 1, 1])].map((raster) => thicken(shapeOf(raster), 2));
  const iou = intersectionOverUnion(a, b);
  if (name.startsWith('random') && iou >= RECOVERED && ms <= MOST_MS) recovered++;
  rows.push([
    name,
    `${maps}`,
    formatMs(ms),
    iou.toFixed(3),
    result.collageDistance.toFixed(1),
    result.attractorDistance.toFixed(1),
  ]);
}
console.log(table(rows).join('\n'));
console.log(`${recovered} of 10 random systems reach ${RECOVERED} within ${MOST_MS / 1000} s`);
