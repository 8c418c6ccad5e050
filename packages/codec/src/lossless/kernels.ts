// The door to the exact encoder's WebAssembly.
import { instancePool } from '../instance-pool.js';
import { WASM_BASE64 } from '../wasm/lossless-encoder.generated.js';

/** Each is explained where it is defined, in assembly/lossless. */
export interface Writer extends Record<'STREAM' | 'SAMPLES', { value: number }> {
  memory: { buffer: ArrayBuffer };
  beginTile(width: number, height: number, channels: number): void;
  loadPixels(basis: number): void;
  countNovel(): number;
  countSurprises(basis: number): number;
  findPalette(): number;
  isGreyPalette(colours: number): number;
  indexColours(): void;
  linkAnchors(): number;
  guessCosts(): void;
  recordRow(y: number): void;
  clearMaps(): void;
  mapRow(y: number, tries: number, round: number): void;
  setHeader(basis: number, colours: number, threshold: number, thorough: boolean, pace: number): void;
  writeHeader(): void;
  codeRow(y: number): void;
  isWithin(budget: number): number;
  finishWriting(): number;
}

export const withWriter = /* @__PURE__ */ instancePool<Writer>(WASM_BASE64);
