import { Arena } from '../../arena.js';
import type { Game } from '../../attractor/game.js';
import { PACKED } from '../../maps/affine.js';
import type { Random } from '../../random.js';
import { WASM_BASE64 } from '../../wasm/chaos.generated.js';
import { compileEmbedded } from '../../wasm.js';
import type { CodeTree } from './code-tree.js';
import { type Grid, type Histogram, trim } from './histogram.js';
import { RUN, type Scatter } from './scatter.js';

/** Plays runs of a chaos game and counts their points. */
export interface Plotter {
  plot(run: number, length: number, random: Random): void;
  finish(): Histogram;
}

type Arguments = (number | boolean)[];
type KernelName =
  | 'firstFree'
  | 'play'
  | 'setGuide'
  | 'playPlain'
  | 'choosePieces'
  | 'project'
  | 'findCells'
  | 'count'
  | 'countByMap'
  | 'blankFromLeft'
  | 'flush';

/** What assembly/modules/chaos.ts exports. Every argument is an address, a count or a flag. */
interface Kernels extends Record<KernelName, (...args: Arguments) => number> {
  memory: WebAssembly.Memory;
}

const POINT_BYTES = 32;
const RUN_BYTES = RUN * POINT_BYTES;
/** With more maps, the guide table would too often be undecided. */
const MOST_GUIDED = 128;
/** Where the kernel finds each of a packed map's numbers. */
const BY_COLUMN = [0, 4, 1, 5, 2, 6, 3, 7, 8, 9, 10, 11];

let compiled: WebAssembly.Module | undefined;
/**
 * The last kernel is used again, unless it has been collected. Fresh memory costs more than a small picture does, and
 * those of a large one would pile up.
 */
let spare: WeakRef<Kernels> | undefined;

function instantiate(): Kernels {
  compiled ??= compileEmbedded(WASM_BASE64);
  return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
}

const byColumn = (packed: Float64Array): Float64Array =>
  packed.map((_, i) => packed[i - (i % PACKED) + BY_COLUMN[i % PACKED]]);

/** The last arguments of `play`. */
function storeGame(arena: Arena, { maps, tables, proposal, restricted, dimension }: Game): Arguments {
  return [
    arena.store(byColumn(maps)),
    arena.store(tables.slots),
    tables.slotBits,
    restricted,
    dimension === 3,
    ...(proposal
      ? [arena.store(proposal.slots), proposal.slotBits, arena.store(proposal.allowed)]
      : [0, 0, 0]),
  ];
}

/** For each rebuilding of a buffer, where it is written and how. The first level reads `trail`, and the last writes it. */
function storeLevels(
  arena: Arena,
  { games, variability, levels }: CodeTree,
  trail: number,
): [number, Arguments][] {
  const rules = games.map((game) => storeGame(arena, game));
  const buffers = arena.reserve(2 * variability * RUN_BYTES);
  const address = (level: number, buffer: number): number =>
    level < 0 || level === levels.length - 1
      ? trail
      : buffers + ((level % 2) * variability + buffer) * RUN_BYTES;
  return levels.flatMap((steps, level) =>
    steps.map(({ buffer, system, sources }): [number, Arguments] => {
      const to = address(level, buffer);
      return [to, [arena.store(sources.map((source) => address(level - 1, source) - to)), ...rules[system]]];
    }),
  );
}

/** The game in WebAssembly. Its plain twin is in test/render/twin.ts. */
export function kernelPlotter(source: Scatter | CodeTree, grid: Grid, byMap: boolean): Plotter {
  const { game, anchors, warmUp, zoom } = source;
  const kernels = spare?.deref() ?? instantiate();
  spare = undefined;
  const arena = new Arena(kernels.memory, kernels.firstFree());
  const rules = storeGame(arena, game);
  const starts = anchors.map(({ point: [x, y, z = 0], map }) => {
    const start = Float64Array.of(x, y, z, 0);
    new Int32Array(start.buffer, 24).fill(map, 0, 1);
    return arena.store(start);
  });
  const trail = arena.reserve(RUN_BYTES);
  const rebuilds = 'levels' in source ? storeLevels(arena, source, trail) : [];
  const choice = zoom && [
    arena.store(zoom.tables.slots),
    zoom.tables.slotBits,
    game.restricted,
    arena.store(zoom.firsts),
    arena.store(zoom.outers),
  ];
  const pieces = arena.store(byColumn(source.pieces));
  const [places, mapIndices, cells] = [16, 4, 4].map((bytes) => arena.reserve(bytes * RUN));
  const [maps, slots, slotBits] = rules;
  const guided = !game.restricted && game.maps.length <= PACKED * MOST_GUIDED;
  const plain = guided && game.dimension === 2 && !zoom && !('levels' in source);
  if (plain) kernels.setGuide(slots, slotBits);
  const stride = byMap ? 2 : 1;
  const width = grid.columns * stride;
  const words = width * grid.rows;
  const [byteCounts, counts] = [arena.reserve(words), arena.reserve(4 * words)];
  // The generator's state lies at address 0.
  const state = new Int32Array(kernels.memory.buffer, 0, 4);

  const flushRow = (row: number): number[] => {
    const left = kernels.blankFromLeft(byteCounts + row * width, width);
    const at = row * width + left;
    return [
      left,
      left + stride * Math.ceil(kernels.flush(byteCounts + at, counts + 4 * at, width - left) / stride),
    ];
  };
  return {
    plot(run, length, random) {
      state.set(random.state);
      kernels.play(starts[run % starts.length], trail, warmUp, 0, ...rules);
      const start = trail + (warmUp - 1) * POINT_BYTES;
      if (plain) kernels.playPlain(start, length, maps, pieces, places, mapIndices);
      else {
        kernels.play(start, trail, length, 0, ...rules);
        for (const [to, how] of rebuilds) kernels.play(trail, to, length, ...how);
        if (choice) kernels.choosePieces(trail, length, ...choice);
        kernels.project(trail, length, pieces, places, mapIndices);
      }
      const hits = kernels.findCells(
        places,
        length,
        cells,
        mapIndices,
        grid.columns,
        grid.rows,
        grid.rowShift ?? 0,
      );
      (byMap ? kernels.countByMap : kernels.count)(cells, hits, byteCounts, counts, mapIndices);
    },
    finish() {
      const { buffer } = kernels.memory;
      spare = new WeakRef(kernels);
      return trim(new Uint32Array(buffer, counts, words), grid, stride, flushRow);
    },
  };
}
