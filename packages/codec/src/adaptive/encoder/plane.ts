// The encoder's algorithm, for one plane of one tile.

import type { Layout } from '../../container/layout.js';
import type { CodedPlane } from '../../container/version.js';
import type { Size } from '../../geometry/rectangles.js';
import { ROOT } from '../../geometry/tiles.js';
import type { Plane } from '../../planes.js';
import type { Steps } from '../../work.js';
import { loadFilter } from '../kernels/networks.js';
import { beginSymbols, drawGuide, filterOf, keepLuma, sizePlane } from '../scheme.js';
import { type Effort, NO_SHRINKS, type Search } from './efforts.js';
import type { EncoderKernels } from './kernels.js';
import { settle } from './settle.js';

export interface PlaneSettings {
  tile: Size;
  layout: Layout;
  index: number;
  quantiser: number;
  maps: boolean;
  effort: Effort;
  /** The side of the textbook coder's squares. */
  block?: number;
}

/** Between passes the attractor is only a source of domains, and need not be exact. */
const DRAFT_ITERATIONS = 4;
const BLOCKS_PER_STEP = 32;
const FULL_STRENGTH = 6;

/** The kernels must hold the plane's weights and step map. They are left with its symbols and its attractor. */
export function* encodePlane(k: EncoderKernels, plane: Plane, settings: PlaneSettings): Steps<CodedPlane> {
  const { tile, layout, index, quantiser, effort, block } = settings;
  const shrinks = settings.maps && effort.partitions[0].reach !== NO_SHRINKS;
  const maps = shrinks || (settings.maps && index > 0);
  for (const buffer of ['ORIGINAL', 'TARGET', 'PICTURE'] as const) k.writePlane(buffer, plane);
  sizePlane(k, tile, layout, index, quantiser);
  const copies = maps && !block && k.findRepeats() > 0;
  beginSymbols(k, layout, index, { quantiser, maps, copies });
  loadFilter(k, filterOf(layout, index), quantiser);

  // The Collage theorem only bounds the attractor's error. So the loop is closed: each pass after the first
  // takes its domains from what the pass before it decodes to.
  for (const [pass, { margin, fork, division, ...search }] of effort.partitions.entries()) {
    if (pass > 0) draft(k);
    k.setCare(margin, fork);
    k.setDivisionBits(division);
    setSearch(k, search);
    yield* partition(k, plane, pass === 0, pass === effort.partitions.length - 1, block);
  }
  const refinement = maps ? effort.refinement : undefined;
  if (refinement) {
    draft(k);
    setSearch(k, refinement);
    yield* remap(k);
  }
  const { weakened, iterations } = shrinks
    ? yield* settle(k, block !== undefined)
    : { weakened: false, iterations: Number(maps) };
  const stream = k
    .view('STREAM', Uint8Array)
    .slice(0, weakened || refinement ? k.rewrite() : k.finishWriting());

  drawGuide(k, layout, index);
  for (let count = 0; count < iterations; count++) k.iterate(false);
  keepLuma(k, layout, index);
  // On photographs the filter is right as it was trained, and least squares would only blur them.
  const measured = copies || block || layout.tune === 'psnr';
  return { quantiser, iterations, strength: measured ? k.filterStrength() : FULL_STRENGTH, copies, stream };
}

function setSearch(k: EncoderKernels, { reach, isometries, leastLogArea = 0 }: Search): void {
  k.setSearch(reach, isometries, leastLogArea);
}

function* partition(
  k: EncoderKernels,
  { width, height }: Size,
  first: boolean,
  last: boolean,
  block?: number,
): Steps<void> {
  k.beginPartitionPass();
  for (let y = 0; y < height; y += ROOT) {
    for (let x = 0; x < width; x += ROOT)
      yield k.partitionRoot(x, y, first, last, block ? Math.log2(block) : 0);
  }
}

function* remap(k: EncoderKernels): Steps<void> {
  k.beginMapPass();
  for (let first = 0; first < k.countBlocks(); first += BLOCKS_PER_STEP)
    yield k.remapBlocks(first, first + BLOCKS_PER_STEP);
}

/** Decodes what has been chosen so far, for the next pass to build on. */
function draft(k: EncoderKernels): void {
  k.drawMeans();
  for (let count = 0; count < DRAFT_ITERATIONS; count++) k.iterate(false);
  k.anticipateFilter();
}
