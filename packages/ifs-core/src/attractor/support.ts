import { type Box, centreOf, diagonalOf } from '../maps/box.js';
import { multiply } from '../maps/matrix.js';
import { distance, dot, norm, type Point } from '../maps/vector.js';
import { mayFollow, type System } from '../systems/system.js';
import type { Position } from './game.js';

export interface Located {
  system: System;
  /** For each map in play, a point of the attractor that lies under it. */
  anchors: Position[];
  box: Box;
}

/** A cell f(A) of the attractor A as one direction sees it: direction·f(p) = axis·p + offset. */
interface Cell {
  axis: Point;
  offset: number;
  /** The innermost map of f. */
  inner: number;
  /** No point of the cell lies further along the direction. */
  ceiling: number;
}

/** Axes this alike are the same but for rounding. */
const ALIKE = 1e-10;
/** Cells looked at in all, by the digits that are wanted. Only maps that barely contract come near it. */
const CELLS_A_SQUARED_DIGIT = 1000;
/** Levels are kept narrow enough to reach this depth, which maps that barely contract need more than breadth. */
const LEVELS = 118;
/** The box may be a sample's, and so a little small. */
const BOX_SLACK = 1.25;

/**
 * How far the attractor reaches in a direction: the largest direction·p. Branch and bound splits the cells
 * that might reach further than the best point so far, by more than `precision` times the attractor's size.
 */
export function support(
  { system, anchors, box }: Located,
  direction: Point,
  precision: number,
  outer: number,
): number {
  const centre = centreOf(box);
  const radius = (BOX_SLACK * diagonalOf(box)) / 2;
  const budget = CELLS_A_SQUARED_DIGIT * Math.log10(precision) ** 2;
  const width = Math.max(8, budget / LEVELS / anchors.length);
  let best = -Infinity;
  let level: Cell[] = [{ axis: direction, offset: 0, inner: outer, ceiling: Infinity }];
  for (let work = 0; level.length > 0 && work < budget; work += level.length * anchors.length) {
    const next: Cell[] = [];
    for (const cell of level) {
      for (const { point, map: inner } of anchors) {
        if (!mayFollow(system, inner, cell.inner)) continue;
        best = Math.max(best, cell.offset + dot(cell.axis, point));
        const axis = multiply(cell.axis, system.maps[inner].matrix, centre.length);
        const offset = cell.offset + dot(cell.axis, system.maps[inner].translation);
        next.push({ axis, offset, inner, ceiling: offset + dot(axis, centre) + radius * norm(axis) });
      }
    }
    const hopeful = next.filter(({ ceiling }) => ceiling > best + precision * radius);
    level = withoutDominated(
      system,
      hopeful.sort((a, b) => b.ceiling - a.ceiling),
    ).slice(0, width);
  }
  return best;
}

/** Of cells with one axis only the highest matters. A straight edge would otherwise double each level. */
function withoutDominated({ moves }: System, sorted: Cell[]): Cell[] {
  return sorted.filter((cell, i) => {
    if (i === 0 || (moves && sorted[i - 1].inner !== cell.inner)) return true;
    return distance(sorted[i - 1].axis, cell.axis) > ALIKE * norm(cell.axis);
  });
}
