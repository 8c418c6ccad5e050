// The lossless encoder's WebAssembly exports.
import { instancePool } from '../instance-pool.js';
import { WASM_BASE64 } from '../wasm/lossless-encoder.generated.js';
import type { DeltaFilter } from './constants.js';

/** Each is explained where it is defined, in assembly/lossless. */
export interface Writer extends Record<'STREAM' | 'SAMPLES', { value: number }> {
  memory: { buffer: ArrayBuffer };
  beginTile(width: number, height: number, channels: number): void;
  loadPixels(filter: DeltaFilter): void;
  countNovel(): number;
  countMisses(filter: DeltaFilter): number;
  findPalette(): number;
  isGreyPalette(colours: number): number;
  indexColours(): void;
  linkAnchors(): number;
  estimateCosts(): void;
  recordRow(y: number): void;
  clearMaps(): void;
  mapRow(y: number, tries: number, round: number): void;
  writeHeader(
    filter: DeltaFilter,
    colours: number,
    threshold: number,
    fourContexts: boolean,
    learningRate: number,
  ): void;
  writeRow(y: number): void;
  isWithin(budget: number): number;
  finishWriting(): number;
}

export const withWriter = /* @__PURE__ */ instancePool<Writer>(WASM_BASE64);
