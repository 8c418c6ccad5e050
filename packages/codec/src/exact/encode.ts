// Writes one tile exactly: makes a plan from a first look at it, and at high efforts tries changes to the plan.
import { compileEmbedded } from '@fic/ifs-core/internal';
import type { Picture } from '../picture.js';
import { WASM_BASE64 } from '../wasm/exact-encoder.generated.js';
import { CHANGES, EFFORTS, type Effort, type Plan } from './efforts.js';

export interface ExactOptions {
  /** 1 to 9. */
  effort: number;
  /** Whether to use same-size maps. */
  maps: boolean;
}

/** Each is explained where it is defined, in assembly/exact. */
interface Kernels extends Record<'STREAM' | 'SAMPLES', { value: number }> {
  memory: { buffer: ArrayBuffer };
  beginTile(width: number, height: number, channels: number): void;
  loadColours(): void;
  countNovel(): number;
  findPalette(): number;
  isGreyPalette(colours: number): number;
  indexColours(): void;
  linkAnchors(): number;
  guessCosts(): void;
  findMaps(tries: number, rounds: number): void;
  setMapCount(count: number): void;
  setHeader(colours: number, threshold: number, thorough: boolean, pace: number): void;
  writeTile(budget: number, measure: boolean): number;
}

let instance: Kernels | undefined;

function kernels(): Kernels {
  instance ??= new WebAssembly.Instance(compileEmbedded(WASM_BASE64)).exports as unknown as Kernels;
  return instance;
}

/** What a first look at the loaded tile shows. */
interface Survey {
  /** How many colours it has, or 0 if they are too many for a palette. */
  colours: number;
  /** Whether maps are allowed, and some block occurs twice. */
  repeats: boolean;
}

/** A palette pays once each of its colours is needed this many times. */
const USES_OF_A_COLOUR = 4;
/** With more greys than this, a busy tile is taken for a photograph rather than for dithering. */
const MAX_DITHERED_GREYS = 32;

function firstPlan({ width, height }: Picture, { colours, repeats }: Survey, effort: Effort): Plan {
  const novel = colours === 1 ? 0 : kernels().countNovel();
  const palette = colours === 1 || (colours > 0 && novel >= USES_OF_A_COLOUR * colours);
  const isPainted = palette && (colours <= MAX_DITHERED_GREYS || !kernels().isGreyPalette(colours));
  const threshold = isPainted ? 0 : 2 * novel < width * height ? effort.drawing : effort.photograph;
  return { palette, threshold, thorough: effort.thorough, pace: 1, maps: repeats ? 'guessed' : 'none' };
}

/** Whether a change can apply to the tile, and would alter the plan. */
function isWorthTrying(change: Partial<Plan>, plan: Plan, { colours, repeats }: Survey): boolean {
  if (colours === 1 || (change.palette && !colours) || (change.maps && !repeats)) return false;
  return Object.entries(change).some(([field, value]) => plan[field as keyof Plan] !== value);
}

/** Writes the loaded tile by a plan, unless that takes more than `budget` bytes. */
function write(plan: Plan, { colours }: Survey, effort: Effort, budget: number): Uint8Array | undefined {
  const wasm = kernels();
  if (colours > 1) {
    wasm.loadColours();
    if (plan.palette) wasm.indexColours();
  }
  wasm.setHeader(plan.palette ? colours : 0, plan.threshold, plan.thorough, plan.pace);
  wasm.setMapCount(0);
  if (plan.maps === 'guessed') wasm.guessCosts();
  if (plan.maps === 'measured' && wasm.writeTile(2 ** 30, true) < 0) return undefined;
  if (plan.maps !== 'none') wasm.findMaps(effort.tries, effort.rounds);
  const length = wasm.writeTile(budget, false);
  return length < 0 ? undefined : new Uint8Array(wasm.memory.buffer, wasm.STREAM.value, length).slice();
}

/**
 * The tile's stream, or nothing if it needs more than `budget` bytes. That shows once the budget is spent, so a
 * small one takes little time.
 */
export function encodeExactWithin(
  tile: Picture,
  budget: number,
  options: ExactOptions,
): Uint8Array | undefined {
  const wasm = kernels();
  const effort = EFFORTS[Math.max(options.effort, 1) - 1];
  new Uint8Array(wasm.memory.buffer).set(tile.data, wasm.SAMPLES.value);
  wasm.beginTile(tile.width, tile.height, tile.channels);
  wasm.loadColours();
  const colours = wasm.findPalette();
  const survey = { colours, repeats: options.maps && colours !== 1 && wasm.linkAnchors() > 0 };

  // A stream as long as the samples is read as the samples themselves.
  const limit = Math.min(budget, tile.data.length - 1);
  let plan = firstPlan(tile, survey, effort);
  let best = write(plan, survey, effort, limit);
  for (const change of CHANGES.slice(0, effort.changes)) {
    if (!isWorthTrying(change, plan, survey)) continue;
    const changed = { ...plan, ...change };
    const stream = write(changed, survey, effort, best ? best.length - 1 : limit);
    if (stream) [plan, best] = [changed, stream];
  }
  return best ?? (tile.data.length <= budget ? new Uint8Array(tile.data) : undefined);
}

export function encodeExact(tile: Picture, options: ExactOptions): Uint8Array {
  return encodeExactWithin(tile, tile.data.length, options) as Uint8Array;
}
