// The textbook partition: equal squares, each of them mapped. It is imposed by rigging the plan's prices.
import { tileHeight, tileWidth } from '../tile';
import { findMap, MAPS, mapOf, reach, SAVINGS } from './candidates';
import { bestMap, takeRange, weighRange } from './collage';
import { FLAT_COST } from './estimate';
import { logLength, NEVER, SPAN, startOf } from './nodes';
import { weightAt } from './weights';

/** More than any map costs, so that no square is left flat. */
export const BRIBE: f32 = 1000;
/** A tile's sides are multiples of 8, so squares of 8 fill what larger ones leave along its edge. */
const FILLER_LOG: i32 = 3;

function fits(x: i32, y: i32, logSide: i32): bool {
  const last = (1 << logSide) - 1;
  return (x | last) < tileWidth && (y | last) < tileHeight;
}

export function imposeGrid(rootX: i32, rootY: i32, logSide: i32): void {
  for (let row = 1; row < SPAN; row++) {
    for (let column = 1; column < SPAN; column++) {
      const x = rootX + startOf(column);
      const y = rootY + startOf(row);
      const node = row * SPAN + column;
      const log = fits(x, y, logSide) ? logSide : FILLER_LOG;
      if (x >= tileWidth || y >= tileHeight) continue;
      if (logLength(column) !== log || logLength(row) !== log) {
        store<f32>(FLAT_COST + 4 * node, NEVER);
        continue;
      }
      takeRange(x, y, log, log);
      weighRange(weightAt(x, y, log, log));
      findMap(mapOf(node), reach > 0);
      store<i32>(MAPS + 4 * node, bestMap);
      store<f32>(SAVINGS + 4 * node, BRIBE);
      store<f32>(FLAT_COST + 4 * node, BRIBE);
    }
  }
}
