// The door to the WebAssembly kernels in ../assembly. They hold one plane of one tile at a time, and every use
// is synchronous, so one instance serves a whole thread.
import { compileEmbedded } from '@fic/ifs-core/internal';
import { WASM_BASE64 } from './wasm/encoder.generated.js';
import { FILTER_LAYERS, MODEL_NETS, packFilter, packModel } from './weights.js';

type Buffer =
  | 'PICTURE'
  | 'ORIGINAL'
  | 'TARGET'
  | 'GRAIN'
  | 'FILTERED'
  | 'STREAM'
  | 'BLOCKS'
  | 'INPUTS'
  | 'MODEL_WEIGHTS'
  | 'FILTER_WEIGHTS';

/** Each function is explained where it is defined. */
interface Exports extends Record<Buffer, { value: number }> {
  memory: { buffer: ArrayBuffer };
  beginPlane(width: number, height: number, quantiser: number, chroma: boolean, maps: boolean): void;
  readPlane(bytes: number): void;
  countBlocks(): number;
  setObserved(on: boolean): void;

  drawMeans(): void;
  drawNoise(seed: number): void;
  iterate(drawFlat: boolean): void;
  keepPicture(): void;
  largestChange(): number;
  meanSquareChange(): number;
  drawGrain(): void;
  filter(strength: number): void;

  setLambda(lambda: number): void;
  setCare(margin: number, maxForkLogArea: number): void;
  setSearch(reach: number, isometries: number, tried: number): void;
  partitionPass(first: boolean, textbookLog: number): number;
  mapPass(): void;
  rewrite(): number;
  weakenUnsettled(tolerance: number): number;
  anticipateFilter(): void;
  filterStrength(): number;
}

/** Sees a plane's symbols as they are coded. See assembly/bitstream/observer.ts. */
export interface Observer {
  onBlock?(x: number, y: number, logWidth: number, logHeight: number, base: number, step: number): void;
  onDecision(slot: number, bit: number, bits: number): void;
}

let instance: Exports | undefined;
let observer: Observer | undefined;

/** The kernels, compiled when they are first wanted. */
export function kernels(): Exports {
  if (instance) return instance;
  const forward: Required<Observer> = {
    onBlock: (...block) => observer?.onBlock?.(...block),
    onDecision: (slot, bit, bits) => observer?.onDecision(slot, bit, bits),
  };
  instance = new WebAssembly.Instance(compileEmbedded(WASM_BASE64), { observer: forward })
    .exports as unknown as Exports;
  writeBytes('MODEL_WEIGHTS', packModel(MODEL_NETS));
  writeBytes('FILTER_WEIGHTS', packFilter(FILTER_LAYERS));
  return instance;
}

/** Runs `code` with `watcher` seeing every symbol that is read or written. */
export function observe(watcher: Observer, code: () => void): void {
  observer = watcher;
  kernels().setObserved(true);
  try {
    code();
  } finally {
    kernels().setObserved(false);
    observer = undefined;
  }
}

/** A live view of the start of a buffer. */
export function viewBytes(buffer: Buffer, length: number): Uint8Array {
  return new Uint8Array(kernels().memory.buffer, kernels()[buffer].value, length);
}

export function writeBytes(buffer: Buffer, bytes: Uint8Array): void {
  viewBytes(buffer, bytes.length).set(bytes);
}

/** Signed samples, in rows from the top. */
export interface Plane {
  width: number;
  height: number;
  samples: Int16Array;
}

/** As in assembly/tile.ts. */
const PLANE_STRIDE = 544;

/** Copies a plane in, with its first `border` rows and columns above and left of the buffer's origin. */
export function writePlane(buffer: Buffer, { width, height, samples }: Plane, border = 0): void {
  const memory = new Int16Array(kernels().memory.buffer);
  const origin = kernels()[buffer].value / 2 - border * (PLANE_STRIDE + 1);
  for (let y = 0; y < height; y++)
    memory.set(samples.subarray(y * width, (y + 1) * width), origin + y * PLANE_STRIDE);
}

export function copyPlane(buffer: Buffer, { width, height }: { width: number; height: number }): Plane {
  const memory = new Int16Array(kernels().memory.buffer, kernels()[buffer].value);
  const samples = new Int16Array(width * height);
  for (let y = 0; y < height; y++)
    samples.set(memory.subarray(y * PLANE_STRIDE, y * PLANE_STRIDE + width), y * width);
  return { width, height, samples };
}
