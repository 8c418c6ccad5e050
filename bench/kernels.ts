// How much faster the codec's WebAssembly kernels are than their plain twins: npx tsx bench/kernels.ts
import { table } from '../packages/cli/src/terminal/text.js';
import {
  beginPlane,
  bytesAt,
  finishStream,
  globals,
  kernel,
  mapTable,
  nodeOf,
  readPlane,
  tableAt,
  unpackMap,
  writeDomains,
  writePlane,
  writeWeights,
} from '../packages/codec/test/kernels/harness.js';
import { randomWeights, texture } from '../packages/codec/test/kernels/inputs.js';
import { energyOf, saving } from '../packages/codec/test/kernels/twins/collage.js';
import { meanSquareChange } from '../packages/codec/test/kernels/twins/convergence.js';
import { findCopies } from '../packages/codec/test/kernels/twins/copies.js';
import { weigh } from '../packages/codec/test/kernels/twins/distortion.js';
import { estimate } from '../packages/codec/test/kernels/twins/estimate.js';
import { lumaMaps } from '../packages/codec/test/kernels/twins/luma-maps.js';
import { type Measure, nodesOf } from '../packages/codec/test/kernels/twins/nodes.js';
import { plan } from '../packages/codec/test/kernels/twins/plan.js';
import { attractor, shrink } from '../test/reference/attractor.js';
import { readBlocks, type Shrink } from '../test/reference/blocks.js';
import { RangeDecoder } from '../test/reference/decisions.js';
import { filter, quantiserMap } from '../test/reference/filter.js';
import { Grid } from '../test/reference/grid.js';
import { doubled, pixel } from '../test/reference/pixels.js';
import { seeded } from '../test/support/random.js';

const [SIDE, Q, LAMBDA, ITERATIONS] = [128, 300, 10_000, 4];
/** CPU time, which other work on the machine hardly changes. Each side first runs as long again to warm up. */
const MICROSECONDS = 150_000;

function time(run: () => unknown): number {
  const started = process.cpuUsage();
  for (let runs = 1, batch = 1; ; batch = runs, runs *= 2) {
    for (let i = 0; i < batch; i++) run();
    const { user, system } = process.cpuUsage(started);
    if (user + system > MICROSECONDS) return (user + system) / runs;
  }
}

const rows = [['', 'kernel µs', 'twin µs', 'ratio']];

/** Each side returns a figure from its result, and the two must agree. */
function race(name: string, fast: () => number, plain: () => number): void {
  const [actual, expected] = [fast(), plain()];
  if (!(Math.abs(actual - expected) <= 1e-4 * Math.abs(expected))) {
    throw new Error(`${name}: the kernel gives ${actual} and its twin ${expected}`);
  }
  const [, , kernelTime, twinTime] = [fast, plain, fast, plain].map(time);
  rows.push([name, kernelTime.toFixed(1), twinTime.toFixed(1), (twinTime / kernelTime).toFixed(0)]);
}

const random = seeded(1);
const [target, luma] = [texture('waves', random, SIDE, SIDE), texture('waves', random, SIDE, SIDE)];
const weights = randomWeights(random, 1 / LAMBDA);
const scene = { target, shrunk: shrink(target), lambda: LAMBDA };
const plane = beginPlane(SIDE, SIDE, { Q, iterations: ITERATIONS, strength: 6 });
writePlane(globals.TARGET, target);
writePlane(globals.LUMA, luma);
writeDomains(target);
writeWeights(weights);

const nodes = nodesOf(64, 64);
const { ROOT_NODE, SAVINGS, PICTURE, FILTERED, PIXELS } = globals;

/** Races over every node of a root. The kernel fills `table`, and the root's own entry is compared. */
function raceRoot(name: string, table: number, fill: () => void, twin: () => Measure): void {
  const entries = tableAt(table);
  const fast = () => {
    fill();
    return entries[ROOT_NODE];
  };
  race(name, fast, () => nodes.map(twin())[0]);
}

raceRoot(
  'weigh a root',
  globals.WEIGHT,
  () => kernel.weighRoot(64, 64),
  () => (node) => weigh(weights, node),
);
raceRoot(
  'estimate a root',
  globals.FLAT_COST,
  () => kernel.estimateRoot(64, 64),
  () => estimate(target, weights).flatCost,
);

const estimates = estimate(target, weights);
const findLumaMaps = () => {
  kernel.measureLumaMaps(64, 64);
  kernel.joinSavings();
};
raceRoot(
  "find a root's luma maps",
  globals.BEST_SAVINGS,
  findLumaMaps,
  () => lumaMaps(luma, estimates).saving,
);

const SPLIT_BITS = 1.3;
const flatCosts = tableAt(globals.FLAT_COST);
raceRoot(
  'plan a root',
  globals.BEST_COST,
  () => kernel.plan(SAVINGS, SPLIT_BITS),
  () => plan((node) => flatCosts[nodeOf(node)], SPLIT_BITS).best,
);

const block = { x: 64, y: 40, a: 3, b: 3 };
tableAt(globals.FLAT_ERROR)[nodeOf(block)] = (energyOf(target, block) + 1) / LAMBDA;
const fitCentred = () => {
  kernel.fitCentredMap(nodeOf(block), block.x, block.y, block.a, block.b);
  return tableAt(SAVINGS)[nodeOf(block)];
};
fitCentred();
const centred = unpackMap(mapTable()[nodeOf(block)]) as Shrink;
race('fit a centred map to 8×8', fitCentred, () => saving(scene, block, centred));

const pattern = Grid.of(SIDE, SIDE, (x, y) => target.at((x % 22) >> 1, y % 19));
writePlane(globals.ORIGINAL, pattern);
race(
  `hash the windows of ${SIDE}×${SIDE}`,
  () => kernel.findRepeats(),
  () => Number(findCopies(pattern, Q).worthwhile),
);

kernel.beginPass(2, 40, SPLIT_BITS, 3);
for (const y of [0, 64]) for (const x of [0, 64]) kernel.encodeRoot(x, y);
const stream = finishStream();
const parse = () => readBlocks(plane, new RangeDecoder(stream)).blocks;
const blocks = parse();
race(
  `read ${blocks.length} blocks`,
  () => {
    kernel.readPlane(stream.length);
    return kernel.countBlocks();
  },
  () => parse().length,
);

const [picture, quantisers] = [attractor(blocks, plane), quantiserMap(blocks, plane)];
const middleOf = (address: number) => readPlane(kernel.sampleAt(address, SIDE / 2, SIDE / 2), 1, 1).at(0, 0);
race(
  `iterate ${SIDE}×${SIDE} ${ITERATIONS} times`,
  () => {
    kernel.drawMeans();
    for (let count = 0; count < ITERATIONS; count++) kernel.iterate(false);
    return middleOf(PICTURE);
  },
  () => attractor(blocks, plane).at(SIDE / 2, SIDE / 2),
);

writePlane(globals.KEPT, target);
race(`measure the change in ${SIDE}×${SIDE}`, kernel.meanSquareChange, () =>
  meanSquareChange(picture, target),
);

writePlane(PICTURE, picture);
writePlane(globals.QUANTISER_MAP, quantisers);
race(
  `filter ${SIDE}×${SIDE}`,
  () => {
    kernel.filter(FILTERED, plane.strength);
    return middleOf(FILTERED);
  },
  () => Grid.of(SIDE, SIDE, filter([picture, quantisers], plane)).at(SIDE / 2, SIDE / 2),
);

const chroma = shrink(luma);
writePlane(globals.FINISHED_LUMA, picture);
for (const address of [globals.FINISHED_BLUE, globals.FINISHED_RED]) writePlane(address, chroma);
const lastRed = bytesAt(PIXELS + 3 * (SIDE * SIDE - 1), 1);
race(
  `colour ${SIDE}×${SIDE} from half-size chroma`,
  () => {
    kernel.drawColours(SIDE, SIDE, true);
    return lastRed[0];
  },
  () => {
    const planes = [picture, doubled(chroma, picture), doubled(chroma, picture)];
    return Grid.of(SIDE, SIDE, (x, y) => pixel(planes.map((P) => P.at(x, y)))[0]).at(SIDE - 1, SIDE - 1);
  },
);

console.log(table(rows).join('\n'));
