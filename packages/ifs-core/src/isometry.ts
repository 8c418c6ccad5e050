/**
 * One of the eight symmetries of a rectangle's pixel grid, as three flags: first mirror left to right (1),
 * then mirror top to bottom (2), then exchange the axes (4). 0 is the identity.
 */
export type Isometry = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;

/** Whether the isometry turns a w×h rectangle into an h×w one. */
export function transposes(isometry: Isometry): boolean {
  return (isometry & 4) !== 0;
}

/** Where pixel (x, y) of a rectangle goes under the isometry. */
export function applyIsometry(
  isometry: Isometry,
  [x, y]: readonly [number, number],
  { width, height }: { width: number; height: number },
): [number, number] {
  const u = isometry & 1 ? width - 1 - x : x;
  const v = isometry & 2 ? height - 1 - y : y;
  return transposes(isometry) ? [v, u] : [u, v];
}
