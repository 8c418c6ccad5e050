// A context is a hash of what a decision depends on. Those of the next decision are kept here.

/** The syntax elements, each with contexts of its own. */
export enum Kind {
  Header = 1,
  PaletteColour,
  MapCount,
  MapRow,
  MapColumn,
  MapWidth,
  MapHeight,
  MapAge,
  MapUp,
  MapAcross,
  Run,
  RunLength,
  PredictedColour,
  PhotographSample,
  DrawingSample,
  Histogram,
}

const CONTEXTS = memory.data(4 * 8, 4);

export function hash(seed: i32, value: i32): i32 {
  return rotl((seed + value) * 0x9e3779b1, 16);
}

/** The hash of `value` as a kind's `index`th context. */
export function contextOf(kind: Kind, index: i32, value: i32): i32 {
  return hash(hash(8 * kind, index), value);
}

export function setContext(kind: Kind, index: i32, value: i32): void {
  store<i32>(CONTEXTS + 4 * index, contextOf(kind, index, value));
}

export function contextAt(index: i32): i32 {
  return load<i32>(CONTEXTS + 4 * index);
}
