// What a luma map would save in each node of a chroma plane. There is only one domain to try, so all are tried.
import { BlockMap, gainOf, lumaMap, MAX_LUMA_CONTRAST, MIN_MAPPED_LOG_AREA } from '../blocks';
import { LUMA } from '../decoder/attractor';
import { averageRoot, multiplyDetail } from './detail';
import { MEAN } from './estimate';
import { SAVINGS } from './maps';
import { allocateTable, entry, logLength, ROW_BYTES, SPAN } from './nodes';

/** About what the model charges for a luma map, over what it charges for a flat block. */
export const LUMA_MAP_BITS: f32 = 3;

const LUMA_MEAN = allocateTable();
/** The dot products of the luma's detail with the chroma's, and with itself. */
export const MATCH = allocateTable();
export const ENERGY = allocateTable();
/** What each node's best map of any kind saves. */
export const BEST_SAVINGS = allocateTable();

export function measureLumaMaps(x: i32, y: i32): void {
  averageRoot(LUMA_MEAN, LUMA, x, y);
  multiplyDetail(MATCH, MEAN, LUMA_MEAN);
  multiplyDetail(ENERGY, LUMA_MEAN, LUMA_MEAN);
}

export function joinSavings(): void {
  const least = f32x4.splat(f32(gainOf(lumaMap(1))) / 32);
  const most = f32x4.splat(f32(gainOf(lumaMap(MAX_LUMA_CONTRAST))) / 32);
  for (let row = 1; row < SPAN; row++) {
    const end = row * ROW_BYTES + (ROW_BYTES >> max(MIN_MAPPED_LOG_AREA - logLength(row), 0));
    for (let at = row * ROW_BYTES; at < end; at += 16) {
      const match = f32x4.abs(v128.load(MATCH + at));
      const energy = f32x4.add(v128.load(ENERGY + at), f32x4.splat(1e-6));
      const gain = f32x4.pmax(f32x4.pmin(f32x4.div(match, energy), most), least);
      const removed = f32x4.mul(gain, f32x4.sub(f32x4.add(match, match), f32x4.mul(gain, energy)));
      const saving = f32x4.sub(removed, f32x4.splat(LUMA_MAP_BITS));
      v128.store(BEST_SAVINGS + at, f32x4.pmax(saving, v128.load(SAVINGS + at)));
    }
  }
}

/** How much less error a luma map leaves in a node than a flat block does, in bits. */
export function removedByLuma(node: i32, map: BlockMap): f32 {
  const gain = f32(gainOf(map)) / 32;
  return gain * (2 * entry(MATCH, node) - gain * entry(ENERGY, node));
}

/** The contrast whose gain is the first to reach the node's best one, or else the largest. */
export function lumaContrast(node: i32): i32 {
  const match = entry(MATCH, node);
  let strength = 1;
  while (
    strength < MAX_LUMA_CONTRAST &&
    f32(gainOf(lumaMap(strength))) * entry(ENERGY, node) < 32 * abs(match)
  )
    strength++;
  return match < 0 ? -strength : strength;
}
