// A flame's hot loops. Their twins are in test/flame/twin.ts.
import { plot } from '../flame/plot';
import { look, start, step } from '../flame/swarm';

export { setFilm } from '../flame/plot';
export { seed } from '../flame/random';
export { setSpread, spread, sumColumns, toCells } from '../flame/spread';
export { setRules } from '../flame/swarm';

/** Where the memory that is free for the caller begins. */
export function firstFree(): usize {
  return __heap_base;
}

/** Starts `orbits` walkers, lets them settle, and plots `points` points. Returns how many of those were lost. */
export function play(orbits: u32, unseenSteps: u32, points: u32): u32 {
  start(orbits);
  for (let i: u32 = 0; i < unseenSteps; i++) step(orbits);
  let lost: u32 = 0;
  for (let done: u32 = 0; done < points; done += orbits) {
    const size = min(orbits, points - done);
    lost += step(size);
    plot(look(size), size);
  }
  return lost;
}
