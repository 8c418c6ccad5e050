// The chaos game, for many walkers side by side. One orbit alone would wait for each step's result, and would
// jump to another formula each time, which the processor cannot foresee.
import { roll } from '../dice';
import { point } from './math';
import { random, randomWord } from './random';
import { LAST, move, SHADE, TRANSFORM, WALKER } from './transform';

export const SWARM: u32 = 256;
/** A point beyond this has flown off. */
const FAR: f64 = 1e10;

const WALKERS = memory.data(SWARM * <i32>WALKER, 64);
/** The walkers after the final transform. */
const SEEN = memory.data(SWARM * <i32>WALKER, 64);
/** A list has room for the address of every walker, and a little more, so that lists do not share a cache set. */
const LIST: usize = 4 * SWARM + 64;

let transforms: usize = 0;
let count: u32 = 0;
let slots: usize = 0;
let slotBits: u32 = 0;
let finalShare: f64 = 0;
/** For each transform, the walkers that chose it, and where that list ends. */
let lists: usize = 0;
let ends: usize = 0;

/** The final transform lies after the `howMany` others. `room` holds a list and a word for each of those. */
export function setRules(
  first: usize,
  howMany: u32,
  share: f64,
  dice: usize,
  diceBits: u32,
  room: usize,
): void {
  transforms = first;
  count = howMany;
  finalShare = share;
  slots = dice;
  slotBits = diceBits;
  lists = room;
  ends = room + count * LIST;
  for (let i: u32 = 0; i < count; i++) store<usize>(ends + 4 * i, lists + i * LIST);
}

/** A walker that has just started has the number after the last transform's. */
function restart(walker: usize): void {
  const x = 2 * random() - 1;
  v128.store(walker, point(x, 2 * random() - 1));
  store<u32>(walker, count, LAST);
}

export function start(size: u32): void {
  for (let walker = WALKERS; walker < WALKERS + size * WALKER; walker += WALKER) {
    restart(walker);
    store<f64>(walker, random(), SHADE);
  }
}

/** Moves each of `size` walkers by a transform of its own choice, and returns how many had to restart. */
export function step(size: u32): u32 {
  const end = WALKERS + size * WALKER;
  for (let walker = WALKERS; walker < end; walker += WALKER) {
    const chosen = inline.always(roll(slots, slotBits, load<u32>(walker, LAST), inline.always(randomWord())));
    store<u32>(walker, chosen, LAST);
    const place = load<usize>(ends + 4 * chosen);
    store<usize>(place, walker);
    store<usize>(ends + 4 * chosen, place + 4);
  }
  for (let i: u32 = 0; i < count; i++) {
    move(transforms + i * TRANSFORM, lists + i * LIST, load<usize>(ends + 4 * i));
    store<usize>(ends + 4 * i, lists + i * LIST);
  }
  let lost: u32 = 0;
  const far = f64x2.splat(FAR);
  for (let walker = WALKERS; walker < end; walker += WALKER) {
    if (i64x2.all_true(f64x2.le(f64x2.abs(v128.load(walker)), far))) continue;
    restart(walker);
    lost++;
  }
  return lost;
}

/** Where the walkers are as the picture shows them, which is through the final transform. */
export function look(size: u32): usize {
  if (finalShare === 0) return WALKERS;
  memory.copy(SEEN, WALKERS, size * WALKER);
  let end = lists;
  for (let walker = SEEN; walker < SEEN + size * WALKER; walker += WALKER) {
    store<usize>(end, walker);
    if (finalShare >= 1 || random() < finalShare) end += 4;
  }
  move(transforms + count * TRANSFORM, lists, end);
  return SEEN;
}
