// The chaos game, for many walkers side by side. One orbit alone would wait for each step's result, and would
// jump to another formula each time, which the branch predictor cannot foresee.
import { sample } from '../alias-tables';
import { INDEX_MASK, locate } from './locate';
import { point } from './math';
import { random, randomWord } from './random';
import { CUMULATIVE, move, POINTS, SWARM, SWARM_BYTES, TAGS, TRANSFORM } from './transform';

/** A point beyond this has flown off. */
const FAR: f64 = 1e10;

/** Each step reads one swarm, and writes the other. */
let walkers = memory.data(<i32>SWARM_BYTES, 64);
let spare = memory.data(<i32>SWARM_BYTES, 64);
/** Random orders of the walkers. Each is written twice in a row, so that it can be read from any start. */
const SHUFFLE_COUNT: u32 = 32;
const SHUFFLE: usize = 8 * SWARM;
const SHUFFLES = memory.data(SHUFFLE_COUNT * <i32>SHUFFLE, 64);
const IN_ORDER = memory.data(4 * SWARM, 64);
/** A list has room for every walker, and a little more, so that lists do not share a cache set. */
const LIST: usize = 4 * SWARM + 64;

let transforms: usize = 0;
let count: u32 = 0;
let finalShare: f64 = 0;
/** Where the chances depend on the last transform: an alias table for each. */
let slots: usize = 0;
let slotBits: u32 = 0;
/** For each transform, the walkers that chose it, and where that list ends. */
let lists: usize = 0;
let ends: usize = 0;
let orbits: u32 = 0;
let lost: u32 = 0;

/** The final transform lies after the `howMany` others. */
export function setTransforms(first: usize, howMany: u32, share: f64): void {
  transforms = first;
  count = howMany;
  finalShare = share;
}

/** For a game with chaos weights. `room` holds a list and a word for each transform. */
export function setChances(aliasTables: usize, bits: u32, room: usize): void {
  slots = aliasTables;
  slotBits = bits;
  lists = room;
  ends = room + count * LIST;
  for (let i: u32 = 0; i < count; i++) store<usize>(ends + 4 * i, lists + i * LIST);
}

/** Starts `howMany` orbits, and lets them settle. */
export function start(howMany: u32, unseenSteps: u32): void {
  orbits = howMany;
  for (let i: u32 = 0; i < orbits; i++) {
    restart(i, count);
    store<f32>(walkers + 4 * i, <f32>random());
    store<u32>(IN_ORDER + 4 * i, 4 * i);
  }
  for (let i: u32 = 0; i < SHUFFLE_COUNT && !slots; i++) shuffle(SHUFFLES + i * SHUFFLE);
  for (let i: u32 = 0; i < unseenSteps; i++) step();
  lost = 0;
}

/** Plays on for `points` points, and lists those that show from `hits` on. Returns the end of the list. */
export function play(points: u32, hits: usize): usize {
  for (let done: u32 = 0; done < points; done += orbits) {
    step();
    hits = locate(
      finalShare > 0 ? throughFinal() : walkers,
      walkers + TAGS,
      min(orbits, points - done),
      hits,
    );
  }
  return hits;
}

/** How many points have flown off or turned NaN since the start. */
export function lostPoints(): u32 {
  return lost;
}

/** Fisher and Yates's shuffle, inside out. */
function shuffle(order: usize): void {
  for (let i: u32 = 0; i < orbits; i++) {
    const other = order + 4 * <u32>(random() * (i + 1));
    store<u32>(order + 4 * i, load<u32>(other));
    store<u32>(other, 4 * i);
  }
  memory.copy(order + 4 * orbits, order, 4 * orbits);
}

/** A walker that has just started has no opacity. `last` is a transform's index, or for none the one after them. */
function restart(i: u32, last: u32): void {
  const x = 2 * random() - 1;
  v128.store(walkers + 16 * i, point(x, 2 * random() - 1), POINTS);
  store<u32>(walkers + 4 * i, last, TAGS);
}

function step(): void {
  if (slots) moveByChoice();
  else moveByShare();
  const moved = spare;
  spare = walkers;
  walkers = moved;
  if (mayBeLost()) restartLost();
}

/**
 * Systematic sampling: the walkers are taken in a random order, and each transform moves its share of them. A walker
 * is as likely to be anywhere in that order, so its chances are just the weights, at no random number of its own.
 */
function moveByShare(): void {
  const order = SHUFFLES + (randomWord() % SHUFFLE_COUNT) * SHUFFLE + 4 * <u32>(random() * orbits);
  const offset = random();
  let first: u32 = 0;
  for (let transform = transforms; first < orbits; transform += TRANSFORM) {
    const end = <u32>(load<f64>(transform, CUMULATIVE) * orbits + offset);
    if (end > first) move(transform, order + 4 * first, end - first, walkers, spare, first);
    first = end;
  }
}

/** Each walker chooses for itself, by the transform that moved it last. */
function moveByChoice(): void {
  for (let walker: usize = 0; walker < 4 * orbits; walker += 4) {
    const last = load<u32>(walkers + walker, TAGS) & INDEX_MASK;
    const end = ends + 4 * inline.always(sample(slots, slotBits, last, inline.always(randomWord())));
    const place = load<usize>(end);
    store<usize>(end, place + 4);
    store<usize>(place, walker);
  }
  for (let i: u32 = 0, first: u32 = 0; i < count; i++) {
    const list = lists + i * LIST;
    const chosen = <u32>(load<usize>(ends + 4 * i) - list) >> 2;
    if (chosen > 0) move(transforms + i * TRANSFORM, list, chosen, walkers, spare, first);
    store<usize>(ends + 4 * i, list);
    first += chosen;
  }
}

/** A sum of squares is quicker than a test of each point, and NaN shows in it too. */
function mayBeLost(): bool {
  let even = f64x2.splat(0);
  let odd = even;
  for (let at = walkers + POINTS, end = at + 16 * orbits; at < end; at += 32) {
    even = f64x2.add(even, f64x2.mul(v128.load(at), v128.load(at)));
    odd = f64x2.add(odd, f64x2.mul(v128.load(at, 16), v128.load(at, 16)));
  }
  return !i64x2.all_true(f64x2.le(f64x2.add(even, odd), f64x2.splat(FAR * FAR)));
}

/** As in flam3, the step that lost a walker does not count: it chooses again by the transform before. */
function restartLost(): void {
  for (let i: u32 = 0, listed: usize = 0, before: u32 = count; i < orbits; i++, listed += 4) {
    const last = load<u32>(walkers + 4 * i, TAGS) & INDEX_MASK;
    if (last !== before) listed = lists + last * LIST;
    before = last;
    if (i64x2.all_true(f64x2.le(f64x2.abs(v128.load(walkers + 16 * i, POINTS)), f64x2.splat(FAR)))) continue;
    restart(i, slots ? load<u32>(spare + load<usize>(listed), TAGS) & INDEX_MASK : count);
    lost++;
  }
}

/** The walkers as the picture shows them, in the same order. */
function throughFinal(): usize {
  move(transforms + count * TRANSFORM, IN_ORDER, orbits, walkers, spare, 0);
  for (let i: u32 = 0; i < orbits && finalShare < 1; i++) {
    if (random() < finalShare) continue;
    v128.store(spare + 16 * i, v128.load(walkers + 16 * i, POINTS), POINTS);
    store<f32>(spare + 4 * i, load<f32>(walkers + 4 * i));
  }
  return spare;
}
