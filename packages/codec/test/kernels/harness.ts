// Compiles the kernels, and carries the reference decoder's plain values in and out of their memory.
import { fileURLToPath } from 'node:url';
// @ts-expect-error: the build scripts are plain JavaScript.
import { compile } from '../../../../scripts/build/kernels.js';
import { type BlockMap, LUMA_GAINS, type RangeBlock } from '../../../../test/reference/blocks.js';
import type { Plane } from '../../../../test/reference/container.js';
import { type Block, Grid } from '../../../../test/reference/grid.js';
import { instantiate } from '../../src/adaptive/kernels/instance.js';
import { KernelPlane } from '../../src/adaptive/kernels/plane.js';
import { FORMAT_1, FORMAT_2 } from '../../src/adaptive/trained.js';
import type { Layout } from '../../src/container/layout.js';
import type { Weights } from './twins/distortion.js';

const binary = await compile(fileURLToPath(new URL('assembly/index.ts', import.meta.url)));

type Functions = Record<string, (...values: (number | boolean)[]) => number>;

/** The kernels' functions. */
export const kernel = instantiate<Functions, string>(new WebAssembly.Module(binary as BufferSource));

/** The kernels' constants, addresses and variables, as they are now. */
export const globals: Record<string, number> = new Proxy(
  {},
  {
    get(_, name: string) {
      if (!(name in kernel)) throw new Error(`The kernels do not export ${name}`);
      return (kernel[name] as unknown as WebAssembly.Global).value;
    },
  },
);

const { buffer } = kernel.view('STREAM', Uint8Array);

export const bytesAt = (address: number, length: number) => new Uint8Array(buffer, address, length);

/** A table with an entry for each node, to be indexed by `nodeOf`. */
export const tableAt = (address: number) => new Float32Array(buffer, address, globals.NODE_COUNT);

/** The same, for the present root's maps. */
export const mapTable = () => new Int32Array(buffer, globals.MAPS, globals.NODE_COUNT);

export const nodeOf = ({ x, y, a, b }: Block) => kernel.nodeAt(x, y, a, b);

/** Readies the kernels for a plane, which is luma unless `facts` say otherwise. Chroma's guides must be in place. */
export function beginPlane(W: number, H: number, facts: Partial<Plane> = {}, cells = new Grid(1, 1)): Plane {
  const { version = 2, channel = 0, halfSize = false, Q = 300, iterations = 1, copies = false } = facts;
  const { tunedForPsnr = version === 1, strength = 0, stream = new Uint8Array() } = facts;
  const tune = tunedForPsnr ? 'psnr' : 'perceptual';
  const layout: Layout = { version, channels: 3, planes: 3, lossless: false, tune, halfChroma: halfSize };
  const { CELLS_ACROSS, STEP_MAP } = globals;
  const stepMap = bytesAt(STEP_MAP, CELLS_ACROSS ** 2);
  stepMap.set(stepMap.map((_, at) => cells.at(at % CELLS_ACROSS, Math.floor(at / CELLS_ACROSS))));
  const format = version === 1 ? FORMAT_1 : FORMAT_2;
  const tile = { width: halfSize ? 2 * W : W, height: halfSize ? 2 * H : H };
  const plane = new KernelPlane(kernel, { format, layout, tile, index: channel, quantiser: Q });
  plane.beginSymbols({ maps: iterations > 0, copies });
  plane.loadFilter();
  const kind = { version, tunedForPsnr, channel, chroma: channel > 0, halfSize, lossless: Q === 1 };
  return { ...kind, x: 0, y: 0, W, H, Q, iterations, strength, copies, stream };
}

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

export function readPlane(plane: number, width = globals.tileWidth, height = globals.tileHeight): Grid {
  return Grid.of(width, height, (x, y) => samples[plane / 2 + y * PLANE_STRIDE + x]);
}

/** Makes `picture` the source of domains. */
export function writeDomains(picture: Grid): void {
  writePlane(globals.PICTURE, picture);
  kernel.shrink();
}

export function writeWeights({ fine, coarse, coarseShares }: Weights): void {
  const across = globals.PATCHES_ACROSS;
  const patches = (weightOf: Weights['fine']) =>
    Array.from({ length: across ** 2 }, (_, at) => weightOf(at % across, Math.floor(at / across)));
  kernel.view('FINE_WEIGHTS', Float32Array).set(patches(fine));
  kernel.view('COARSE_WEIGHTS', Float32Array).set(patches(coarse));
  kernel.view('COARSE_SHARES', Float32Array).set(coarseShares);
  kernel.prepareEstimates();
}

export function packMap(map?: BlockMap): number {
  if (!map) return 0;
  if (map.kind === 'copy') return kernel.copyMap(map.dx, map.dy);
  if (map.kind === 'shrink') return kernel.shrinkMap(map.gain / 8, map.isometry, map.dx, map.dy);
  return kernel.lumaMap(Math.sign(map.gain) * (1 + LUMA_GAINS.indexOf(Math.abs(map.gain))));
}

const { COPY, FROM_LUMA } = globals;

export function unpackMap(word: number): BlockMap | undefined {
  if (word === 0) return undefined;
  const [kind, dx, dy] = [kernel.kindOf(word), kernel.dxOf(word), kernel.dyOf(word)];
  if (kind === COPY) return { kind: 'copy', dx, dy };
  if (kind === FROM_LUMA) return { kind: 'luma', gain: kernel.gainOf(word) };
  return { kind: 'shrink', gain: kernel.gainOf(word), isometry: kernel.isometryOf(word), dx, dy };
}

/** What the kernels keep of a range block. */
export type KeptBlock = Omit<RangeBlock, 'q' | 'level'>;

export const kept = ({ x, y, a, b, mean, map }: KeptBlock): KeptBlock => ({ x, y, a, b, mean, map });

export function writeBlocks(blocks: KeptBlock[]): void {
  kernel.clearBlocks();
  for (const { x, y, a, b, mean, map } of blocks) kernel.addBlock(x, y, a, b, mean, packMap(map));
}

export function readBlocks(): KeptBlock[] {
  return Array.from({ length: kernel.countBlocks() }, (_, index) => {
    const record = new DataView(buffer, kernel.blockAt(index));
    return {
      x: record.getInt16(0, true),
      y: record.getInt16(2, true),
      a: record.getUint8(4),
      b: record.getUint8(5),
      mean: record.getInt16(6, true),
      map: unpackMap(record.getInt32(8, true)),
    };
  });
}

export function readStream(stream: ArrayLike<number>): KeptBlock[] {
  bytesAt(globals.STREAM, stream.length).set(stream);
  kernel.readPlane(stream.length);
  return readBlocks();
}

export const finishStream = () => bytesAt(globals.STREAM, kernel.finishWriting()).slice();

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
