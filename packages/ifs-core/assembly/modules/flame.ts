// A flame's hot loops. Their twins are in test/flame/twin.ts.
export { accumulate } from '../flame/histogram';
export { setCamera } from '../flame/locate';
export { seed } from '../flame/random';
export { setPicture, setSplat, splat, sumColumns, toCells } from '../flame/splat';
export { lostPoints, play, setChances, setTransforms, start } from '../flame/swarm';
// The caller finds a variation's formula by its name, and puts it in the table of functions.
export * from '../flame/variations/complex';
export * from '../flame/variations/parametric';
export * from '../flame/variations/piecewise';
export * from '../flame/variations/plain';
export * from '../flame/variations/scattering';

/** Where the memory that is free for the caller begins. */
export function firstFree(): usize {
  return __heap_base;
}
