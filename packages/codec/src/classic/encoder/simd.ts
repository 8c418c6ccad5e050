// Bindings for the encoder's kernels, in assembly/classic/encoder.
import { instancePool } from '../../instance-pool.js';
import { WASM_BASE64 } from '../../wasm/classic-encoder.generated.js';
import type { Steps } from '../../work.js';
import { CONTRAST_UNIT } from '../blocks.js';
import { KEPT } from '../constants.js';
import type { Matcher, SearchSettings } from './matcher.js';

/** Each is explained where it is defined. */
interface Exports
  extends Omit<Matcher, 'setPlanes' | 'measure' | 'search'>,
    Record<'INPUT' | 'MEASURES' | 'RANGES' | 'FOUND', { value: number }> {
  memory: { buffer: ArrayBuffer };
  setTarget(width: number, height: number): void;
  setSource(width: number, height: number, phases: number): void;
  beginPool(
    width: number,
    height: number,
    log: number,
    step: number,
    isometries: number,
    contrast: number,
  ): number;
  measure(x: number, y: number, isometry: number, count: number, step: number): void;
  forgetFound(ranges: number): void;
  beginFull(ranges: number): void;
  loadChunk(rank: number): number;
  scanChunk(first: number, end: number): void;
  beginSaupe(): void;
  searchSaupe(first: number, end: number, candidates: number): void;
  beginFisher(): void;
  searchFisher(first: number, end: number, candidates: number): void;
}

/** Range blocks of about this many samples are searched for between two chances to pause. */
const BATCH_SAMPLES = 2 ** 13;
/** Of the candidates, by log. Larger blocks are fewer, and their features say less about them. */
const SHARES = [0, 1 / 16, 1, 1.75, 3, 5, 8];
/** Fisher's search measures each candidate in full, which takes about this many times as long as Saupe's. */
const FISHER_COST = 4;

function* inBatches(count: number, log: number, search: (first: number, end: number) => void): Steps<void> {
  const size = BATCH_SAMPLES >> (2 * log);
  for (let first = 0; first < count; first += size) yield search(first, Math.min(first + size, count));
}

function* searchPool(
  k: Exports,
  domains: number,
  ranges: number,
  log: number,
  settings: SearchSettings,
): Steps<void> {
  if (settings.search === 'full') {
    k.beginFull(ranges);
    for (let rank = 0; rank < domains; ) {
      rank = k.loadChunk(rank);
      yield* inBatches(ranges, log, k.scanChunk);
    }
  } else if (settings.search === 'saupe') {
    const candidates = settings.candidates * SHARES[log];
    yield k.beginSaupe();
    yield* inBatches(ranges, log, (first, end) => k.searchSaupe(first, end, candidates));
  } else {
    k.beginFisher();
    yield* inBatches(ranges, log, (first, end) =>
      k.searchFisher(first, end, settings.candidates / FISHER_COST),
    );
  }
}

function createMatcher(module: WebAssembly.Module): Matcher {
  const k = new WebAssembly.Instance(module).exports as unknown as Exports;
  // The kernels allocate everything at their start, so the memory never moves.
  const input = new Int16Array(k.memory.buffer, k.INPUT.value);
  const measures = new Float64Array(k.memory.buffer, k.MEASURES.value);
  const { selectRange, rangeMean, measure, domainMean } = k;
  return {
    selectRange,
    rangeMean,
    domainMean,
    measure(x, y, isometry, count, step) {
      measure(x, y, isometry, count, step);
      return measures;
    },
    setPlanes(target, source, { width, height, nearStep, farStep }) {
      input.set(target.samples);
      k.setTarget(width, height);
      input.set(source.samples);
      k.setSource(width, height, (nearStep | farStep) & 1 ? 4 : 1);
    },
    *search(ranges, log, { width, height, farStep, isometries, contrastStep }, settings) {
      new Int32Array(k.memory.buffer, k.RANGES.value).set(ranges);
      k.forgetFound(ranges.length);
      const domains = k.beginPool(width, height, log, farStep, isometries, contrastStep / CONTRAST_UNIT);
      yield* searchPool(k, domains, ranges.length, log, settings);
      return new Int32Array(k.memory.buffer, k.FOUND.value, KEPT * ranges.length).slice();
    },
  };
}

export const withSimdMatcher = /* @__PURE__ */ instancePool(WASM_BASE64, createMatcher);
