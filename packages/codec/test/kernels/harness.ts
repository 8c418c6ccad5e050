// Compiles the kernels, and carries the reference decoder's plain values in and out of their memory.
import { fileURLToPath } from 'node:url';
// @ts-expect-error: the build scripts are plain JavaScript.
import { compile } from '../../../../scripts/build/kernels.js';
import type { BlockMap, RangeBlock } from '../../../../test/reference/blocks.js';
import { Grid } from '../../../../test/reference/grid.js';
import type { Block } from '../../../../test/reference/inputs.js';
import { FILTER_LAYERS, MODEL_NETS, packFilter, packModel } from '../../src/weights.js';

const binary = await compile(fileURLToPath(new URL('assembly/index.ts', import.meta.url)));
const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary as BufferSource), {
  observer: { onBlock() {}, onDecision() {} },
});
const { buffer } = exports.memory as WebAssembly.Memory;

/** The kernels' functions. */
export const kernel = exports as Record<string, (...values: (number | boolean)[]) => number>;

/** The kernels' constants, addresses and variables, as they are now. */
export const globals: Record<string, number> = new Proxy(
  {},
  {
    get(_, name: string) {
      if (!(name in exports)) throw new Error(`The kernels do not export ${name}`);
      return (exports[name] as WebAssembly.Global).value;
    },
  },
);

export const bytesAt = (address: number, length: number) => new Uint8Array(buffer, address, length);

/** A table with an entry for each node, to be indexed by `nodeOf`. */
export const tableAt = (address: number) => new Float32Array(buffer, address, globals.NODE_COUNT);

export const nodeOf = ({ x, y, a, b }: Block) => kernel.nodeAt(x, y, a, b);

export function writeWeights(nets = MODEL_NETS, layers = FILTER_LAYERS): void {
  const [model, filter] = [packModel(nets), packFilter(layers)];
  bytesAt(globals.MODEL_WEIGHTS, model.length).set(model);
  bytesAt(globals.FILTER_WEIGHTS, filter.length).set(filter);
}

writeWeights();

const samples = new Int16Array(buffer);
const { PLANE_STRIDE, BORDER } = globals;

/** Copies a grid into a plane. The border gets the grid's repeated edge, or `outside` if that is given. */
export function writePlane(plane: number, grid: Grid, outside?: number): void {
  for (let y = -BORDER; y < grid.height + BORDER; y++) {
    for (let x = -BORDER; x < grid.width + BORDER; x++) {
      const inside = x >= 0 && y >= 0 && x < grid.width && y < grid.height;
      samples[plane / 2 + y * PLANE_STRIDE + x] = inside ? grid.at(x, y) : (outside ?? grid.at(x, y));
    }
  }
}

export function readPlane(plane: number): Grid {
  const grid = new Grid(globals.tileWidth, globals.tileHeight);
  grid.draw(0, 0, grid.width, grid.height, (x, y) => samples[plane / 2 + y * PLANE_STRIDE + x]);
  return grid;
}

/** Makes `picture` the source of domains, for the collage and for the search. */
export function writeDomains(picture: Grid): void {
  writePlane(globals.PICTURE, picture);
  kernel.shrink();
  kernel.preparePool();
  kernel.prepareOffsetCosts();
}

export const packMap = (map?: BlockMap) =>
  map ? kernel.packMap(map.contrast, map.isometry, map.dx, map.dy) : 0;

export const unpackMap = (map: number): BlockMap => ({
  contrast: kernel.contrastOf(map),
  isometry: kernel.isometryOf(map),
  dx: kernel.dxOf(map),
  dy: kernel.dyOf(map),
});

export function writeBlocks(blocks: RangeBlock[]): void {
  kernel.clearBlocks();
  for (const { x, y, a, b, mean, map } of blocks) kernel.addBlock(x, y, a, b, mean, packMap(map));
}

export function readBlocks(): RangeBlock[] {
  return Array.from({ length: kernel.countBlocks() }, (_, index) => {
    const record = new DataView(buffer, kernel.blockAt(index));
    const map = record.getInt32(8, true);
    return {
      x: record.getInt16(0, true),
      y: record.getInt16(2, true),
      a: record.getUint8(4),
      b: record.getUint8(5),
      mean: record.getInt16(6, true),
      map: map ? unpackMap(map) : undefined,
    };
  });
}

export interface Symbols {
  direction: number;
  level: number;
  map?: BlockMap;
}

export function writeSymbols(nodes: Symbols[]): void {
  const { SYMBOLS, SYMBOL_BYTES } = globals;
  const records = new DataView(buffer, SYMBOLS);
  nodes.forEach(({ direction, level, map }, index) => {
    records.setInt16(index * SYMBOL_BYTES, direction, true);
    records.setInt16(index * SYMBOL_BYTES + 2, level, true);
    records.setInt32(index * SYMBOL_BYTES + 4, packMap(map), true);
  });
}

export const MODE = { count: globals['Mode.Count'], write: globals['Mode.Write'] };
