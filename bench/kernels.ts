// How much faster the codec's WebAssembly kernels are than their plain twins: npx tsx bench/kernels.ts
import { table } from '../packages/cli/src/terminal/text.js';
import {
  bytesAt,
  globals,
  kernel,
  nodeOf,
  packMap,
  readBlocks,
  tableAt,
  writeDomains,
  writePlane,
} from '../packages/codec/test/kernels/harness.js';
import { gridOf, texture } from '../packages/codec/test/kernels/inputs.js';
import { saving } from '../packages/codec/test/kernels/twins/collage.js';
import { meanSquareChange } from '../packages/codec/test/kernels/twins/convergence.js';
import { estimate } from '../packages/codec/test/kernels/twins/estimate.js';
import { nodesOf } from '../packages/codec/test/kernels/twins/nodes.js';
import { plan } from '../packages/codec/test/kernels/twins/plan.js';
import { search } from '../packages/codec/test/kernels/twins/search.js';
import { attractor, shrink } from '../test/reference/attractor.js';
import { readBlocks as parse } from '../test/reference/blocks.js';
import { filter, grains } from '../test/reference/filter.js';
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

const target = texture('waves', seeded(1), SIDE, SIDE);
const scene = { target, shrunk: shrink(target), lambda: LAMBDA };
kernel.beginPlane(SIDE, SIDE, Q, false, true);
kernel.setLambda(LAMBDA);
writePlane(globals.TARGET, target);
writeDomains(target);
kernel.prepareEstimates();

const nodes = nodesOf(64, 64);
const [flatCosts, bestCosts] = [globals.FLAT_COST, globals.BEST_COST].map(tableAt);
const { ROOT_NODE, SAVINGS, PICTURE, FILTERED } = globals;
race(
  'estimate a root',
  () => {
    kernel.estimateRoot(64, 64);
    return flatCosts[ROOT_NODE];
  },
  () => nodes.map((node) => estimate(target, node, LAMBDA))[0].flatCost,
);
race(
  'plan a root',
  () => {
    kernel.plan(SAVINGS);
    return bestCosts[ROOT_NODE];
  },
  () => plan((node) => flatCosts[nodeOf(node)]).best(nodes[0]),
);

const block = { x: 64, y: 40, a: 3, b: 3 };
kernel.takeRange(block.x, block.y, block.a, block.b);
race(
  'search 2048 domains for 8×8',
  () => {
    kernel.searchDomains(8, 255);
    return kernel.shortlisted(0) >> 16;
  },
  () => packMap(search(scene, block, 8, 255)[0].map) >> 16,
);

const tryCentred = () => {
  kernel.forgetMaps();
  kernel.tryMap(0);
  return globals.bestSaving;
};
tryCentred();
const centred = { contrast: kernel.contrastOf(globals.bestMap), isometry: 0, dx: 0, dy: 0 };
race('score a map for 8×8', tryCentred, () => saving(scene, block, centred));

kernel.setCare(2, 4);
kernel.setSearch(4, 255, 3);
const stream = bytesAt(globals.STREAM, kernel.partitionPass(true, 0)).slice();
const blocks = readBlocks();
const plane = {
  x: 0,
  y: 0,
  W: SIDE,
  H: SIDE,
  Q,
  iterations: ITERATIONS,
  strength: 6,
  stream,
  exact: false,
  chroma: false,
};
const [picture, grain] = [attractor(blocks, plane), grains(blocks, plane)];
const middleOf = (address: number) => {
  const { buffer, byteOffset } = bytesAt(kernel.sampleAt(address, SIDE / 2, SIDE / 2), 2);
  return new DataView(buffer).getInt16(byteOffset, true);
};
race(
  `read ${blocks.length} blocks`,
  () => {
    kernel.readPlane(stream.length);
    return kernel.countBlocks();
  },
  () => parse(plane).length,
);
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
writePlane(globals.GRAIN, grain);
race(
  `filter ${SIDE}×${SIDE}`,
  () => {
    kernel.filter(plane.strength);
    return middleOf(FILTERED);
  },
  () => gridOf(SIDE, SIDE, filter(picture, grain, plane)).at(SIDE / 2, SIDE / 2),
);

console.log(table(rows).join('\n'));
