// An instance of the WebAssembly kernels in assembly/adaptive, with types. plane.ts drives it.

import type { Size } from '../../geometry/rectangles.js';
import type { Plane } from '../../planes.js';

/** Sees a plane's symbols as they are coded. See assembly/adaptive/bitstream/observer.ts. */
export interface Observer {
  onBlock?(x: number, y: number, logWidth: number, logHeight: number, base: number, step: number): void;
  onDecision(slot: number, bit: number, bits: number): void;
}

type SharedBuffer =
  | 'PICTURE'
  | 'QUANTISER_MAP'
  | 'LUMA'
  | 'LUMA_GUIDE'
  | 'CHROMA_GUIDE'
  | 'STREAM'
  | 'INPUTS'
  | 'STEP_MAP'
  | 'STEP_SCALES'
  | 'MODEL_WEIGHTS'
  | 'FILTER_WEIGHTS';

/** What assembly/adaptive/plane-exports.ts lists. Each function is explained where it is defined. */
interface SharedExports {
  setSize(width: number, height: number, halved: boolean): void;
  setCoding(quantiser: number, guided: boolean, lossless: boolean): void;
  setTools(stepMap: boolean, maps: boolean, copies: boolean): void;
  prepareSteps(): void;
  setPlaneInputs(kind: number): void;
  prepareGuides(second: boolean): void;
  setInputCount(count: number): void;
  setObserved(on: boolean): void;
  countBlocks(): number;
  stage(plane: number, width: number, height: number): void;
  unstage(plane: number, x: number, y: number, width: number, height: number): void;

  drawMeans(): void;
  drawNoise(seed: number): void;
  iterate(drawFlat: boolean): void;
  keepPicture(): void;
  largestChange(): number;
  keepForChroma(plane: number, halved: boolean): void;
  drawQuantiserMap(): void;
}

interface Memory<Buffer extends string> {
  addressOf(buffer: Buffer): number;
  /** A live view from the start of a buffer on. */
  view<View>(buffer: Buffer, type: new (memory: ArrayBuffer, offset: number) => View): View;
  /** Copies a plane in, with its corner at (x, y). */
  writePlane(buffer: Buffer, plane: Plane, x?: number, y?: number): void;
  copyPlane(buffer: Buffer, size: Size): Plane;
  /** Runs `code` with `watcher` seeing every symbol that is read or written. */
  observe<Result>(watcher: Observer, code: () => Result): Result;
}

export type Kernels<Buffer extends string = never> = SharedExports & Memory<Buffer | SharedBuffer>;

export function instantiate<Exports, Buffer extends string>(
  module: WebAssembly.Module,
): Kernels<Buffer> & Exports {
  let observer: Observer | undefined;
  const forward: Required<Observer> = {
    onBlock: (...block) => observer?.onBlock?.(...block),
    onDecision: (slot, bit, bits) => observer?.onDecision(slot, bit, bits),
  };
  const { exports } = new WebAssembly.Instance(module, { observer: forward });
  const functions = exports as unknown as SharedExports & Exports;
  // The kernels allocate everything at their start, so the memory never moves.
  const { buffer: heap } = exports.memory as WebAssembly.Memory;
  const addressOf = (buffer: string): number => (exports[buffer] as WebAssembly.Global).value >>> 0;

  const staged = new Int16Array(heap, addressOf('STAGE'));

  const memory: Memory<string> = {
    addressOf,
    view: (buffer, type) => new type(heap, addressOf(buffer)),
    writePlane(buffer, { width, height, samples }, x = 0, y = 0) {
      staged.set(samples);
      functions.unstage(addressOf(buffer), x, y, width, height);
    },
    copyPlane(buffer, { width, height }) {
      functions.stage(addressOf(buffer), width, height);
      return { width, height, samples: staged.slice(0, width * height) };
    },
    observe(watcher, code) {
      observer = watcher;
      functions.setObserved(true);
      try {
        return code();
      } finally {
        functions.setObserved(false);
        observer = undefined;
      }
    },
  };
  return { ...functions, ...memory };
}
