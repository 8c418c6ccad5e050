// The encoder's algorithm, for one plane of one tile.
import type { CodedPlane } from '../format/container.js';
import type { Layout } from '../format/layout.js';
import { beginSymbols, drawGuide, filterOf, keepLuma, sizePlane } from '../format/scheme.js';
import type { Size } from '../geometry/rectangles.js';
import { ROOT } from '../geometry/tiles.js';
import type { Plane } from '../kernels/instance.js';
import { loadFilter } from '../kernels/networks.js';
import type { Steps } from '../work.js';
import type { Effort } from './efforts.js';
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
const BLOCKS_PER_STEP = 500;
const FULL_STRENGTH = 6;

/** The kernels must hold the plane's weights and step map. They are left with its symbols and its attractor. */
export function* encodePlane(k: EncoderKernels, plane: Plane, settings: PlaneSettings): Steps<CodedPlane> {
  const { tile, layout, index, quantiser, maps, effort, block } = settings;
  for (const buffer of ['ORIGINAL', 'TARGET', 'PICTURE'] as const) k.writePlane(buffer, plane);
  sizePlane(k, tile, layout, index, quantiser);
  const copies = maps && !block && k.findRepeats() > 0;
  beginSymbols(k, layout, index, { quantiser, maps, copies });
  loadFilter(k, filterOf(layout, index), quantiser);

  // The Collage theorem only bounds the attractor's error. So the loop is closed: each pass after the first
  // takes its domains from what the pass before it decodes to.
  let length = 0;
  for (const [pass, { margin, fork, reach, isometries, tried }] of effort.partitions.entries()) {
    if (pass > 0) draft(k, true);
    k.setCare(margin, fork);
    k.setSearch(reach, isometries, tried);
    k.beginPartitionPass();
    for (let y = 0; y < plane.height; y += ROOT) {
      for (let x = 0; x < plane.width; x += ROOT)
        yield k.partitionRoot(
          x,
          y,
          pass === 0,
          pass === effort.partitions.length - 1,
          block ? Math.log2(block) : 0,
        );
    }
    length = k.finishWriting();
  }
  const refinements = maps ? effort.refinements : [];
  for (const { reach, isometries, tried } of refinements) {
    draft(k, effort.partitions.length > 1);
    k.setSearch(reach, isometries, tried);
    k.beginMapPass();
    for (let first = 0; first < k.countBlocks(); first += BLOCKS_PER_STEP)
      yield k.remapBlocks(first, first + BLOCKS_PER_STEP);
  }
  const shrinks = maps && effort.partitions.some(({ reach }) => reach >= 0);
  const { weakened, iterations } = shrinks ? yield* settle(k) : { weakened: false, iterations: Number(maps) };
  if (weakened || refinements.length > 0) length = k.rewrite();
  const stream = k.view('STREAM', Uint8Array).slice(0, length);

  drawGuide(k, layout, index);
  for (let count = 0; count < iterations; count++) k.iterate(false);
  keepLuma(k, layout, index);
  return {
    quantiser,
    iterations,
    strength: copies || block || effort.partitions.length > 1 ? k.filterStrength() : FULL_STRENGTH,
    copies,
    stream,
  };
}

/** Decodes what has been chosen so far, for the next pass to build on. */
function draft(k: EncoderKernels, anticipate: boolean): void {
  k.drawMeans();
  for (let count = 0; count < DRAFT_ITERATIONS; count++) k.iterate(false);
  if (anticipate) k.anticipateFilter();
}
