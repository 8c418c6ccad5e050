// Saves and restores what a node's blocks change for those after them, so that a trial can be taken back.
import { ROOT, ROOT_LOG } from '../../../src/geometry/constants';
import { CONTEXT_BYTES, LEFT_CONTEXTS, TOP_CONTEXTS } from '../bitstream/neighbours';
import { groupAt, LEFT_ERRORS, TOP_ERRORS } from './diffusion';

/** An edge's contexts, then its errors. */
const ERRORS: i32 = ROOT * CONTEXT_BYTES;
const EDGE_BYTES: i32 = ERRORS + 2 * ROOT;
/** Two for each log area, and one more. */
export const SNAPSHOT_COUNT: i32 = 2 * (2 * ROOT_LOG + 1) + 1;
const SNAPSHOTS = memory.data(SNAPSHOT_COUNT * 2 * EDGE_BYTES, 16);

/**
 * Copies at least four contexts and eight errors, which spares most nodes the loops. Those outside a node do not change
 * while it is tried, so restoring them does no harm.
 */
function copyEdge(
  toContexts: usize,
  fromContexts: usize,
  toErrors: usize,
  fromErrors: usize,
  log: i32,
): void {
  let at = 0;
  do {
    v128.store(toContexts + at, v128.load(fromContexts + at));
    v128.store(toContexts + at, v128.load(fromContexts + at, 16), 16);
    v128.store(toContexts + at, v128.load(fromContexts + at, 32), 32);
    v128.store(toContexts + at, v128.load(fromContexts + at, 48), 48);
    const group = (at >> 7) << 4;
    v128.store(toErrors + group, v128.load(fromErrors + group));
    at += 64;
  } while (at < CONTEXT_BYTES << log);
}

export function save(snapshot: i32, x: i32, y: i32, logWidth: i32, logHeight: i32): void {
  const top = SNAPSHOTS + snapshot * 2 * EDGE_BYTES;
  const left = top + EDGE_BYTES;
  inline.always(
    copyEdge(top, TOP_CONTEXTS + x * CONTEXT_BYTES, top + ERRORS, groupAt(TOP_ERRORS, x), logWidth),
  );
  inline.always(
    copyEdge(left, LEFT_CONTEXTS + y * CONTEXT_BYTES, left + ERRORS, groupAt(LEFT_ERRORS, y), logHeight),
  );
}

export function restore(snapshot: i32, x: i32, y: i32, logWidth: i32, logHeight: i32): void {
  const top = SNAPSHOTS + snapshot * 2 * EDGE_BYTES;
  const left = top + EDGE_BYTES;
  inline.always(
    copyEdge(TOP_CONTEXTS + x * CONTEXT_BYTES, top, groupAt(TOP_ERRORS, x), top + ERRORS, logWidth),
  );
  inline.always(
    copyEdge(LEFT_CONTEXTS + y * CONTEXT_BYTES, left, groupAt(LEFT_ERRORS, y), left + ERRORS, logHeight),
  );
}

/** Leaves the errors as they are. */
export function restoreRootContexts(snapshot: i32, x: i32, y: i32): void {
  const top = SNAPSHOTS + snapshot * 2 * EDGE_BYTES;
  memory.copy(TOP_CONTEXTS + x * CONTEXT_BYTES, top, ROOT * CONTEXT_BYTES);
  memory.copy(LEFT_CONTEXTS + y * CONTEXT_BYTES, top + EDGE_BYTES, ROOT * CONTEXT_BYTES);
}
