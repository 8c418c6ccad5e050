// Lays a flame out for the kernels in assembly/flame, and plays its chaos game.
import type { Arena } from '../../arena.js';
import { Random } from '../../random.js';
import { byColumn, type Flame, IDENTITY, type Transform } from '../flame.js';
import { argumentsOf } from '../variations.js';
import type { Grid } from './grid.js';
import { arenaOf, type Kernels, linkFormula, loadKernels } from './kernel.js';
import { aliasTablesFor, cumulativeChances, ORBIT, UNIT, UNSEEN_STEPS } from './rules.js';
import { programOf } from './terms.js';

/** The most orbits that are followed side by side, and their points. */
const SWARM = 256;
export const RUN = SWARM * ORBIT;
/** The steps whose hits are handed over together. They fit the processor's second cache. */
const STEPS_A_BATCH = 64;

/** The sizes of assembly/flame/transform.ts, in doubles. */
const TRANSFORM = 16;
const TERM = 13;
/** What assembly/flame/swarm.ts needs for each transform. */
const LIST_BYTES = 4 * SWARM + 64 + 4;
/** As in assembly/flame/locate.ts. */
export const HIT_WORDS = 2;
const INDEX_BITS = 10;

/** A game, and where its points are counted. */
export interface Iteration {
  flame: Flame;
  grid: Grid;
  seed: number;
}

/** The game's points from `from`, which starts a run, up to `to`. */
export interface Span {
  from: number;
  to: number;
}

/** Plays a span, and returns how many of its points were lost. Each batch of hits is good only during `onHits`. */
export type Game = (span: Span, onHits: (hits: Uint32Array) => void) => number;

export function kernelGame({ flame, grid, seed }: Iteration): Game {
  const kernels = loadKernels();
  const arena = arenaOf(kernels);
  const { transforms, final } = flame;
  const cumulative = cumulativeChances(flame);
  const all = final ? [...transforms, final] : transforms;
  const packed = new Float64Array(TRANSFORM * all.length);
  all.forEach((one, i) => void packed.set(pack(one, i, cumulative[i] ?? 1, kernels, arena), TRANSFORM * i));
  kernels.setTransforms(arena.store(packed), transforms.length, final?.opacity ?? 0);
  const tables = aliasTablesFor(flame);
  if (tables)
    kernels.setChances(
      arena.store(tables.slots),
      tables.slotBits,
      arena.reserve(transforms.length * LIST_BYTES),
    );
  kernels.setCamera(
    arena.store(Float64Array.from(byColumn(grid.toCells))),
    grid.columns,
    grid.rows,
    Number(flame.smoothPalette),
  );
  // Hits are written four at a time, so the last few may lie beyond the end.
  const hits = arena.reserve(4 * HIT_WORDS * (SWARM * STEPS_A_BATCH + 4));
  const words = new Uint32Array(kernels.memory.buffer, hits);

  return ({ from, to }, onHits) => {
    let lost = 0;
    // Each run has random numbers of its own, so it is the same on any thread.
    for (let start = from; start < to; start += RUN) {
      const points = Math.min(RUN, to - start);
      const orbits = Math.ceil(points / ORBIT);
      kernels.seed(...new Random(seed, start / RUN).state);
      kernels.start(orbits, UNSEEN_STEPS);
      for (let left = points; left > 0; left -= orbits * STEPS_A_BATCH) {
        const end = kernels.play(Math.min(left, orbits * STEPS_A_BATCH), hits);
        onHits(words.subarray(0, (end - hits) / 4));
      }
      lost += kernels.lostPoints();
    }
    return Math.min(lost, to - from);
  };
}

/** Stores a transform's terms, and gives the transform itself. */
function pack(
  transform: Transform,
  index: number,
  cumulative: number,
  kernels: Kernels,
  arena: Arena,
): Float64Array {
  const { pre, terms, post } = programOf(transform);
  const packed = new Float64Array(TERM * terms.length);
  terms.forEach(({ variation, source, base, target, keep }, i) => {
    const args = argumentsOf(variation, transform.pre);
    new Int32Array(packed.buffer).set(
      [linkFormula(kernels, variation.name), args.length, source, base, target],
      2 * TERM * i,
    );
    packed.set([keep, variation.weight, ...args], TERM * i + 3);
  });
  const first = arena.store(packed);
  const fields = new Float64Array(TRANSFORM);
  fields.set([...byColumn(pre), ...byColumn(post), 0, 0, 0, cumulative]);
  new Float32Array(fields.buffer, 96).set([transform.colour, transform.colourSpeed]);
  const tag = (Math.round(UNIT * transform.opacity) << INDEX_BITS) | index;
  new Uint32Array(fields.buffer, 104).set([
    tag,
    Number(String(post) !== String(IDENTITY)),
    first,
    first + packed.byteLength,
  ]);
  return fields;
}
