// Fisher's search. A block is turned so that its brightest quadrant is at the top left, and the top right is no darker
// than the bottom left. The order of the quadrants' means then gives one of 3 classes, and that of their variances one
// of 24 subclasses. A range block tries the domains of its own subclass, and of its negative's.
import { MIRRORS, TRANSPOSE } from '../../../src/geometry/constants';
import { energyAt, SHRUNK_STRIDE, SUMS, sumOver } from './planes';
import {
  domainAt,
  domainCount,
  isometries,
  largestContrast,
  rangeX,
  rangeY,
  sideLog,
  tryDomain,
} from './pool';
import { takeRange, turnedRange } from './range';
import { HALF_OCTAVES, halfOctaveOf, setKey, sortedDomain, sortPool, startOf } from './sort';

const CLASS_KEYS: i32 = 24 * HALF_OCTAVES;

/** Of a block's quadrants, in rows from the top. */
const MEANS = memory.data(16, 16);
const VARIANCES = memory.data(16, 16);

/** What lies in a quadrant once the block is turned. */
function turned(values: usize, isometry: i32, quadrant: i32): f32 {
  const untransposed = isometry & TRANSPOSE ? ((quadrant & 1) << 1) | (quadrant >> 1) : quadrant;
  return load<f32>(values + 4 * (untransposed ^ (isometry & MIRRORS)));
}

function canonicalTurn(): i32 {
  let brightest = 0;
  for (let quadrant = 1; quadrant < 4; quadrant++)
    if (turned(MEANS, 0, quadrant) > turned(MEANS, 0, brightest)) brightest = quadrant;
  return turned(MEANS, brightest, 1) < turned(MEANS, brightest, 2) ? brightest | TRANSPOSE : brightest;
}

/** Without isometries a block cannot be turned, so each orientation has classes of its own. */
function classOf(turn: i32): i32 {
  const last = turned(MEANS, turn, 3);
  const rank = i32(last > turned(MEANS, turn, 1)) + i32(last > turned(MEANS, turn, 2));
  return isometries === 1 ? 3 * turn + rank : rank;
}

/** Numbers the order of the variances by its Lehmer code. */
function subclassOf(turn: i32): i32 {
  let code = 0;
  for (let first = 0; first < 3; first++) {
    code *= 4 - first;
    for (let later = first + 1; later < 4; later++)
      code += i32(turned(VARIANCES, turn, later) > turned(VARIANCES, turn, first));
  }
  return code;
}

/** Within a subclass, domains lie in order of energy. */
function keyOf(turn: i32, energy: f32): i32 {
  return classOf(turn) * CLASS_KEYS + subclassOf(turn) * HALF_OCTAVES + halfOctaveOf(energy);
}

export function beginFisher(): void {
  const half = 1 << (sideLog - 1);
  for (let index = 0; index < domainCount; index++) {
    const domain = domainAt(index);
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      const place = domain.place + half * ((quadrant >> 1) * SHRUNK_STRIDE + (quadrant & 1));
      store<f32>(MEANS + 4 * quadrant, f32(sumOver(SUMS, place, half)));
      store<f32>(VARIANCES + 4 * quadrant, f32(energyAt(place, sideLog - 1)));
    }
    domain.orientation = canonicalTurn();
    setKey(index, keyOf(domain.orientation, domain.energy));
  }
  sortPool((isometries === 1 ? 24 : 3) * CLASS_KEYS);
}

function measureRangeQuadrants(): void {
  const half = 1 << (sideLog - 1);
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    const corner = turnedRange(0) + 2 * half * ((quadrant >> 1) * 2 * half + (quadrant & 1));
    let sum = 0;
    let squares = 0;
    for (let y = 0; y < half; y++) {
      for (let x = 0; x < half; x++) {
        const sample = i32(load<i16>(corner + 2 * (y * 2 * half + x)));
        sum += sample;
        squares += sample * sample;
      }
    }
    store<f32>(MEANS + 4 * quadrant, f32(sum));
    store<f32>(VARIANCES + 4 * quadrant, f32(f64(squares) - (f64(sum) * sum) / (half * half)));
  }
}

/** Tries up to `candidates` domains on each of some range blocks. */
export function searchFisher(first: i32, end: i32, candidates: i32): void {
  for (let range = first; range < end; range++) {
    const needed =
      f32(takeRange(rangeX(range), rangeY(range), sideLog)) / (largestContrast() * largestContrast());
    measureRangeQuadrants();
    for (let sign = 0; sign < 2; sign++) {
      const turn = canonicalTurn();
      const key = keyOf(turn, needed);
      const subclass = key - (key % HALF_OCTAVES);
      const count = candidates / 2;
      // From just under the energy that the largest contrast needs. A small subclass spills into those beside it.
      const wanted = min(
        max(startOf(key) - count / 4, startOf(subclass)),
        startOf(subclass + HALF_OCTAVES) - count,
      );
      const start = max(wanted, startOf(classOf(turn) * CLASS_KEYS));
      const stop = min(start + count, startOf((classOf(turn) + 1) * CLASS_KEYS));
      for (let rank = start; rank < stop; rank++) tryDomain(range, sortedDomain(rank), turn);
      v128.store(MEANS, f32x4.neg(v128.load(MEANS)));
    }
  }
}
