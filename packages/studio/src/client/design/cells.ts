// The table of a design: a row for each map, which holds its coefficients and then its weight.
import { affine, LIMITS, type System } from '@fic/ifs-core';
import { within } from '../ui/quantities.js';
import { rowOf, withMap } from './edits.js';
import type { Weighted } from './model.js';
import { withWeight } from './weights.js';

export const COEFFICIENT = { min: -LIMITS.coefficient, max: LIMITS.coefficient };
/** Weights may be on any scale, such as per cent. */
const WEIGHT = { min: 1e-9, max: 1e6 };

export const weightColumn = ({ maps }: System): number => rowOf(maps[0]).length;

export const readerOf = (system: System, column: number): ((text: string) => number) =>
  within(column < weightColumn(system) ? COEFFICIENT : WEIGHT);

export function withCell(design: Weighted, index: number, column: number, value: number): Weighted {
  if (column === weightColumn(design.system)) return withWeight(design, index, value);
  return withMap(design, index, affine(...rowOf(design.system.maps[index]).with(column, value)));
}
