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

/** By contrast. */
const GAINS = memory.data(4 * (MAX_LUMA_CONTRAST + 1), 4);
for (let contrast = 1; contrast <= MAX_LUMA_CONTRAST; contrast++)
  store<f32>(GAINS + 4 * contrast, f32(gainOf(lumaMap(contrast))) / 32);

export function measureLumaMaps(x: i32, y: i32): void {
  averageRoot(LUMA_MEAN, LUMA, x, y);
  multiplyDetail(MATCH, MEAN, LUMA_MEAN);
  multiplyDetail(ENERGY, LUMA_MEAN, LUMA_MEAN);
}

/** Only the format's gains count. Where a map fits well, the error of rounding its gain is most of what it leaves. */
export function joinSavings(): void {
  for (let row = 1; row < SPAN; row++) {
    const end = row * ROW_BYTES + (ROW_BYTES >> max(MIN_MAPPED_LOG_AREA - logLength(row), 0));
    for (let at = row * ROW_BYTES; at < end; at += 16) {
      const match = f32x4.abs(v128.load(MATCH + at));
      const twice = f32x4.add(match, match);
      const energy = v128.load(ENERGY + at);
      let removed = f32x4.splat(0);
      for (let contrast = 1; contrast <= MAX_LUMA_CONTRAST; contrast++) {
        const gain = v128.load32_splat(GAINS + 4 * contrast);
        removed = f32x4.pmax(removed, f32x4.mul(gain, f32x4.sub(twice, f32x4.mul(gain, energy))));
      }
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
