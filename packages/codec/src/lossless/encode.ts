// Writes one tile losslessly: by a plan from a survey of it, and at high efforts by changes to the plan too.
import type { Picture } from '../picture.js';
import type { Steps } from '../work.js';
import { CHANGES, EFFORTS, type Effort, type Plan } from './efforts.js';
import { type Writer, withWriter } from './kernels.js';
import { countChanges, filtersToTry, firstPlan, isWorthTrying, type Survey, surveyTile } from './plan.js';
import { eachRow } from './rows.js';

export interface LosslessOptions {
  /** 1 to 9. */
  effort: number;
  /** Whether to use same-size maps. */
  maps: boolean;
}

/** A tile that has been loaded and surveyed. */
interface Loaded extends Survey {
  k: Writer;
  height: number;
  effort: Effort;
}

/** More bytes than any stream has. */
const NO_BUDGET = 2 ** 30;

/** Writes the header and the rows, and gives false as soon as they pass the budget. */
function* writeRows(
  { k, height, filter, colours }: Loaded,
  plan: Plan,
  budget: number,
  afterRow?: (y: number) => void,
): Steps<boolean> {
  k.writeHeader(filter, plan.palette ? colours : 0, plan.threshold, plan.fourContexts, plan.learningRate);
  const writeRow = (y: number): void => {
    k.writeRow(y);
    afterRow?.(y);
  };
  return yield* eachRow(height, writeRow, () => k.isWithin(budget) > 0);
}

/** The tile's stream by a plan, unless that takes more than `budget` bytes. */
function* write(tile: Loaded, plan: Plan, budget: number): Steps<Uint8Array | undefined> {
  const { k, filter, colours, height, effort } = tile;
  if (colours > 1) {
    k.loadPixels(filter);
    if (plan.palette) k.indexColours();
  }
  k.clearMaps();
  if (plan.maps === 'estimated') k.estimateCosts();
  if (plan.maps === 'measured' && !(yield* writeRows(tile, plan, NO_BUDGET, k.recordRow))) return undefined;
  for (let round = plan.maps === 'none' ? 0 : effort.rounds; round > 0; round--)
    yield* eachRow(height, (y) => k.mapRow(y, effort.tries, round));
  if (!(yield* writeRows(tile, plan, budget))) return undefined;
  const length = k.finishWriting();
  return length > budget ? undefined : new Uint8Array(k.memory.buffer, k.STREAM.value, length).slice();
}

/** The smallest stream of the first plan and its changes. */
function* writeSmallest(tile: Loaded, budget: number): Steps<Uint8Array | undefined> {
  let plan = firstPlan(tile, tile.effort);
  let best = yield* write(tile, plan, budget);
  for (const change of CHANGES.slice(0, countChanges(tile, tile.effort))) {
    if (!isWorthTrying(change, plan, tile)) continue;
    const changed = { ...plan, ...change };
    const stream = yield* write(tile, changed, best ? best.length - 1 : budget);
    if (stream) [plan, best] = [changed, stream];
  }
  return best;
}

/**
 * The tile's stream, or nothing if it needs more than `budget` bytes. That shows once the budget is spent, so a
 * small one takes little time.
 */
export function encodeLosslessTileWithin(
  tile: Picture,
  budget: number,
  options: LosslessOptions,
): Steps<Uint8Array | undefined> {
  const { width, height, channels, data } = tile;
  const effort = EFFORTS[options.effort - 1];
  return withWriter(function* (k) {
    new Uint8Array(k.memory.buffer).set(data, k.SAMPLES.value);
    k.beginTile(width, height, channels);
    let best: Uint8Array | undefined;
    for (const filter of filtersToTry(k)) {
      const loaded = { k, height, effort, ...surveyTile(k, tile, filter, options.maps) };
      // A stream as long as the samples is read as the samples themselves.
      best = (yield* writeSmallest(loaded, Math.min(budget, (best ?? data).length - 1))) ?? best;
    }
    return best ?? (data.length <= budget ? new Uint8Array(data) : undefined);
  });
}

export const encodeLosslessTile = (tile: Picture, options: LosslessOptions): Steps<Uint8Array> =>
  encodeLosslessTileWithin(tile, Infinity, options) as Steps<Uint8Array>;
