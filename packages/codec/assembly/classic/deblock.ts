// The deblocking filter. It spreads the step at each of a block's edges over a quarter of the block's side.
import { BORDER } from '../../src/classic/constants';
import { blockAt } from './records';

/** By a block's log and the distance from its edge, in 32768ths. */
const WEIGHTS = memory.data(7 * 32, 16);

function reachOf(log: i32): i32 {
  return max((1 << log) >> 2, 1);
}

for (let log = 1; log < 7; log++) {
  const reach = reachOf(log);
  for (let at = 0; at < reach; at++)
    store<i16>(
      WEIGHTS + 32 * log + 2 * at,
      (65536 * (reach - at) * (reach - at)) / ((2 * reach + 1) * (2 * reach + 1)),
    );
}

/** The step into `edge` from outside, less what a gradient explains. `inward` is in bytes. */
function stepAt(edge: usize, inward: i32, limit: i32): i32 {
  const near = i32(load<i16>(edge - inward)) - load<i16>(edge);
  const far = i32(load<i16>(edge - 2 * inward)) - load<i16>(edge + inward);
  return max(min((3 * near - far) >> 1, limit), -limit);
}

/** One edge of a block. Each plane has its own distances in bytes: `along` the edge, and `inward` from it. */
function smoothEdge(
  from: usize,
  along: i32,
  inward: i32,
  to: usize,
  toAlong: i32,
  toInward: i32,
  log: i32,
  limit: i32,
): void {
  const reach = reachOf(log);
  for (let line = 0; line < 1 << log; line++, from += along, to += toAlong) {
    const step = inline.always(stepAt(from, inward, limit));
    for (let depth = 0, at = to; depth < reach; depth++, at += toInward)
      store<i16>(at, load<i16>(at) + ((step * load<i16>(WEIGHTS + 32 * log + 2 * depth) + 16384) >> 15));
  }
}

/** `bordered` has `BORDER` samples around the plane, and `to` has none. Steps count up to `limit`. */
export function deblock(blocks: i32, bordered: usize, to: usize, width: i32, height: i32, limit: i32): void {
  const row = 2 * (width + 2 * BORDER);
  const toRow = 2 * width;
  const from = bordered + BORDER * (row + 2);
  for (let y = 0; y < height; y++) memory.copy(to + y * toRow, from + y * row, toRow);
  for (let index = 0; index < blocks; index++) {
    const block = blockAt(index);
    const log = i32(block.log);
    const last = (1 << log) - 1;
    const source = from + i32(block.y) * row + 2 * i32(block.x);
    const target = to + i32(block.y) * toRow + 2 * i32(block.x);
    inline.always(smoothEdge(source, 2, row, target, 2, toRow, log, limit));
    inline.always(smoothEdge(source + last * row, 2, -row, target + last * toRow, 2, -toRow, log, limit));
    inline.always(smoothEdge(source, row, 2, target, toRow, 2, log, limit));
    inline.always(smoothEdge(source + 2 * last, row, -2, target + 2 * last, toRow, -2, log, limit));
  }
}
