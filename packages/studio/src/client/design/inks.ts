import { contractionFactor, type System } from '@fic/ifs-core';

/** Steps of the golden ratio keep any number of hues apart. */
const GOLDEN = 0.618;
/** Hues near red are kept for a warning. */
const HUES = { from: 60, span: 280 };

/** The colour that marks a map, on the stage and in the table. It is red if the map does not contract. */
export function inkOf({ maps }: System, index: number): string {
  if (contractionFactor(maps[index]) >= 1) return 'var(--danger)';
  return `oklch(0.72 0.14 ${HUES.from + HUES.span * ((index * GOLDEN) % 1)})`;
}
