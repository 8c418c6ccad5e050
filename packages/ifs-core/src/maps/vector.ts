/** `[x, y]` or `[x, y, z]`. */
export type Point = readonly number[];

export function dot(p: Point, q: Point): number {
  let total = 0;
  for (let i = 0; i < p.length; i++) total += p[i] * q[i];
  return total;
}

export const norm = (p: Point): number => Math.sqrt(dot(p, p));
export const subtract = (p: Point, q: Point): number[] => p.map((value, i) => value - q[i]);
export const distance = (p: Point, q: Point): number => norm(subtract(p, q));
export const cross = ([a, b, c]: Point, [x, y, z]: Point): number[] => [
  b * z - c * y,
  c * x - a * z,
  a * y - b * x,
];
