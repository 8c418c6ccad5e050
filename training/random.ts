let state = 1988;

/** A seeded number in [0, 1), so that a training run can be repeated. */
export function random(): number {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) / 2 ** 32;
}

export const randomBelow = (limit: number): number => Math.floor(random() * limit);

export function reseed(seed: number): void {
  state = Math.imul(seed, 0x9e3779b1) | 1;
}
