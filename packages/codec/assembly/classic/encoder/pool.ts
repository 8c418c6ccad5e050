// The domain pool for one size of block, and the best domains that each range block has met so far.
import { KEPT, MAX_CONTRAST } from '../../../src/classic/constants';
import { MAX_TILE, MIRROR_X, MIRROR_Y, MIRRORS, TRANSPOSE } from '../../../src/geometry/constants';
import { energyAt, placeOf } from './planes';
import { correlationAt } from './range';

export const MAX_DOMAINS: i32 = MAX_TILE * MAX_TILE;
const MAX_RANGES: i32 = MAX_DOMAINS / 4;

@unmanaged
export class Domain {
  /** `x + 512 × y`, of its corner. */
  corner: i32 = 0;
  /** In the shrunk plane. */
  place: i32 = 0;
  energy: f32 = 0;
  /** The isometry that puts it in the search's canonical orientation. */
  orientation: i32 = 0;
}

const DOMAINS = heap.alloc(MAX_DOMAINS * offsetof<Domain>());
/** The corners of the range blocks to search for, as `x + 512 × y`. */
export const RANGES = heap.alloc(4 * MAX_RANGES);
/** For each of those, its best domains, best first: `corner + 512² × isometry`, or −1. */
export const FOUND = heap.alloc(4 * KEPT * MAX_RANGES);
/** The squared error that each of them removes. */
const GAINS = heap.alloc(4 * KEPT * MAX_RANGES);

// Set by `beginPool`, and only read elsewhere.
export let sideLog: i32 = 0;
export let domainCount: i32 = 0;
export let isometries: i32 = 0;
export let contrastStep: f32 = 0;

export function domainAt(index: i32): Domain {
  return changetype<Domain>(DOMAINS + index * offsetof<Domain>());
}

export function rangeX(range: i32): i32 {
  return load<i32>(RANGES + 4 * range) & (MAX_TILE - 1);
}

export function rangeY(range: i32): i32 {
  return load<u32>(RANGES + 4 * range) / MAX_TILE;
}

export function largestContrast(): f32 {
  return f32(MAX_CONTRAST) * contrastStep;
}

/** Lists the domains on a lattice, but for flat ones, and returns how many there are. */
export function beginPool(
  width: i32,
  height: i32,
  log: i32,
  step: i32,
  isometryCount: i32,
  contrast: f32,
): i32 {
  sideLog = log;
  isometries = isometryCount;
  contrastStep = contrast;
  domainCount = 0;
  for (let y = 0; y + (2 << log) <= height; y += step) {
    for (let x = 0; x + (2 << log) <= width; x += step) {
      const domain = domainAt(domainCount);
      domain.corner = x + MAX_TILE * y;
      domain.place = placeOf(x, y);
      domain.energy = f32(energyAt(domain.place, log));
      domain.orientation = 0;
      if (domain.energy > 0) domainCount++;
    }
  }
  return domainCount;
}

export function forgetFound(ranges: i32): void {
  memory.fill(FOUND, 255, 4 * KEPT * ranges);
  memory.fill(GAINS, 0, 4 * KEPT * ranges);
}

/** The gain that a domain needs to be kept. It must win clearly, or a pattern's many equal domains would all be tried. */
export function gainToBeat(range: i32): f32 {
  return 1.00001 * load<f32>(GAINS + 4 * (KEPT * range + KEPT - 1));
}

export function secondBestGain(range: i32): f32 {
  return 1.00001 * load<f32>(GAINS + 4 * (KEPT * range + 1));
}

/** For four domains, the squared error that each removes at its best quantised contrast. `sizes` are of correlations. */
export function gainsOf(sizes: v128, energies: v128): v128 {
  const step = f32x4.splat(contrastStep);
  const steps = f32x4.pmin(
    f32x4.nearest(f32x4.div(sizes, f32x4.mul(energies, step))),
    f32x4.splat(f32(MAX_CONTRAST)),
  );
  const contrasts = f32x4.mul(steps, step);
  return f32x4.mul(contrasts, f32x4.sub(f32x4.add(sizes, sizes), f32x4.mul(contrasts, energies)));
}

/** Keeps a domain if it is among a range block's best. */
export function offer(range: i32, domain: Domain, isometry: i32, correlation: f32): void {
  if (correlation * correlation <= gainToBeat(range) * domain.energy) return;
  const energies = f32x4.splat(domain.energy);
  const gain = f32x4.extract_lane(inline.always(gainsOf(f32x4.splat(abs(correlation)), energies)), 0);
  if (gain <= gainToBeat(range)) return;
  const entry = domain.corner + MAX_DOMAINS * isometry;
  const first = 4 * KEPT * range;
  if (v128.any_true(i32x4.eq(v128.load(FOUND + first), i32x4.splat(entry)))) return;
  let at = first + 4 * (KEPT - 1);
  for (; at > first && load<f32>(GAINS + at - 4) < gain; at -= 4) {
    store<f32>(GAINS + at, load<f32>(GAINS + at - 4));
    store<i32>(FOUND + at, load<i32>(FOUND + at - 4));
  }
  store<f32>(GAINS + at, gain);
  store<i32>(FOUND + at, entry);
}

/** Transposing exchanges the two mirrors. */
export function swapMirrors(isometry: i32): i32 {
  return ((isometry & MIRROR_X) << 1) | ((isometry & MIRROR_Y) >> 1);
}

/** Offers a domain to the current range block, which `turn` makes like the domain in its canonical orientation. */
export function tryDomain(range: i32, domain: Domain, turn: i32): void {
  const transposed = (turn ^ domain.orientation) & TRANSPOSE;
  const isometry =
    transposed | ((turn ^ (transposed ? swapMirrors(domain.orientation) : domain.orientation)) & MIRRORS);
  const place = domain.place;
  offer(range, domain, isometry, f32(inline.always(correlationAt(place, isometry))));
}
