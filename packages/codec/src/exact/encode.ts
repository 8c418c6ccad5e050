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
  countPlanar(): number;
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
  /** The share of pixels that differ from the ones to their left and above, and their number for each colour. */
  novelShare: number;
  paletteUses: number;
  /** Whether nearly all of it is flat or an exact gradient. */
  isComputed: boolean;
  /** Whether maps are allowed, and some block occurs twice. */
  repeats: boolean;
}

/** A palette pays once each of its colours is needed this many times. */
const USES_OF_A_COLOUR = 4;
/** With more greys than this, a busy tile is taken for a photograph rather than for dithering. */
const MAX_DITHERED_GREYS = 32;
/** In a grey photograph neighbours are often equal by chance, so they must be so more often to mean a drawing. */
const GREY_THRESHOLD = 13;
/** A tile with fewer novel pixels than this is so quick to write that more changes can be tried. */
const LIGHT_SHARE = 1 / 8;

function surveyTile({ width, height }: Picture, maps: boolean): Survey {
  const wasm = kernels();
  const colours = wasm.findPalette();
  const novel = colours === 1 ? 0 : wasm.countNovel();
  return {
    colours,
    paletteUses: colours === 1 ? Infinity : colours && novel / colours,
    novelShare: novel / (width * height),
    isComputed: colours === 0 && wasm.countPlanar() > 0.9 * width * height,
    repeats: maps && colours !== 1 && wasm.linkAnchors() > 0,
  };
}

function firstThreshold({ colours, novelShare, isComputed }: Survey, effort: Effort): number {
  const manyGreys = colours > MAX_DITHERED_GREYS && kernels().isGreyPalette(colours);
  if (isComputed || (colours && !manyGreys)) return 0;
  if (novelShare < 1 / 2) return effort.drawing;
  return manyGreys ? Math.max(GREY_THRESHOLD, effort.photograph) : effort.photograph;
}

function firstPlan(survey: Survey, effort: Effort): Plan {
  return {
    palette: survey.paletteUses >= USES_OF_A_COLOUR,
    threshold: firstThreshold(survey, effort),
    thorough: effort.thorough,
    pace: 1,
    maps: survey.repeats ? 'guessed' : 'none',
  };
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
  const survey = surveyTile(tile, options.maps);

  // A stream as long as the samples is read as the samples themselves.
  const limit = Math.min(budget, tile.data.length - 1);
  let plan = firstPlan(survey, effort);
  let best = write(plan, survey, effort, limit);
  for (const change of CHANGES.slice(
    0,
    survey.novelShare < LIGHT_SHARE ? effort.lightChanges : effort.changes,
  )) {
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
