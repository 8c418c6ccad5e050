// Fits a range block's centred map, the one whose domain is twice its size around it, by the collage error against the
// decoded picture. A search for other domains was measured to save nothing, on photographs and on drawings.
import { SHRINK } from '../../../src/adaptive/constants';
import { ROOT } from '../../../src/geometry/constants';
import { MAX_CONTRAST, shrinkMap } from '../blocks';
import { DETAIL, gatherDomain, removeMean, shrunkAt } from '../decoder/attractor';
import { clamp, sampleAt } from '../tile';
import { FLAT_ERROR } from './estimate';
import { offerMap } from './maps';
import { entry } from './nodes';
import { TARGET } from './target';

/** About what the model charges for a centred map, over what it charges for a flat block. */
export const CENTRED_MAP_BITS: f32 = 3.5;
/**
 * A map removes about this much less error than its collage says: later choices change its domain, and the filter would
 * have removed some of the same. A discount that grows with the saving or the error makes files 0.6% larger.
 */
export const COLLAGE_BIAS: f32 = 3.5;

/** The range block's samples less their mean, row after row without gaps. */
const RANGE = memory.data(2 * ROOT * ROOT + 16, 16);
/** The part of the shrunk picture under it, while something else is put there. */
const COVERED = memory.data((ROOT * ROOT) / 2, 16);

/** Fills `RANGE`, and returns the mean. */
function gatherRange(x: i32, y: i32, logWidth: i32, logHeight: i32): i32 {
  for (let row = 0; row < 1 << logHeight; row++) {
    const from = sampleAt(TARGET, x, y + row);
    const to = RANGE + 2 * (row << logWidth);
    for (let at = 0; at < 2 << logWidth; at += 16) v128.store(to + at, v128.load(from + at));
  }
  return removeMean(RANGE, logWidth + logHeight);
}

function dot(a: usize, b: usize, logArea: i32): f32 {
  let sums = f32x4.splat(0);
  for (let at = 0; at < 2 << logArea; at += 16) {
    sums = f32x4.add(sums, f32x4.convert_i32x4_s(i32x4.dot_i16x8_s(v128.load(a + at), v128.load(b + at))));
  }
  const pairs = f32x4.add(sums, v128.shuffle<f32>(sums, sums, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** How much less squared error a domain leaves at this contrast than a flat block does. */
function errorRemoved(contrast: i32, match: f32, energy: f32): f32 {
  const scale = f32(contrast) / f32(MAX_CONTRAST);
  return scale * (2 * match - scale * energy);
}

/** Gathers the domain again as it would be with the map's own output under the range block. */
function gatherAfterOneIteration(
  x: i32,
  y: i32,
  logWidth: i32,
  logHeight: i32,
  mean: i32,
  contrast: i32,
): void {
  const width = 1 << logWidth;
  const rows = 1 << (logHeight - 1);
  for (let v = 0; v < rows; v++) {
    const shrunk = shrunkAt(x >> 1, (y >> 1) + v);
    const detail = DETAIL + 4 * v * width;
    if (width >= 8) {
      for (let at = 0; at < width; at += 8) {
        const sums = i16x8.add(v128.load(detail + 2 * at), v128.load(detail + 2 * (at + width)));
        const means = i32x4.add(
          i32x4.shr_s(i32x4.dot_i16x8_s(sums, i16x8.splat(i16(contrast))), 4),
          i32x4.splat(mean),
        );
        store<u64>(COVERED + v * width + at, load<u64>(shrunk + at));
        v128.store64_lane(shrunk + at, i16x8.narrow_i32x4_s(means, means), 0);
      }
    } else {
      for (let at = 0; at < width; at += 2) {
        const upper = detail + 2 * at;
        const lower = upper + 2 * width;
        const sum = i32(load<i16>(upper)) + load<i16>(upper, 2) + load<i16>(lower) + load<i16>(lower, 2);
        store<i16>(COVERED + v * width + at, load<i16>(shrunk + at));
        store<i16>(shrunk + at, mean + ((sum * contrast) >> 4));
      }
    }
  }
  gatherDomain(x, y, logWidth, logHeight, SHRINK);
  for (let v = 0; v < rows; v++) {
    const shrunk = shrunkAt(x >> 1, (y >> 1) + v);
    if (width >= 8)
      for (let at = 0; at < width; at += 8) store<u64>(shrunk + at, load<u64>(COVERED + v * width + at));
    else for (let at = 0; at < width; at += 2) store<i16>(shrunk + at, load<i16>(COVERED + v * width + at));
  }
}

/** Offers the node its centred map at the best contrast. The syntax for such a map has no negative ones. */
export function fitCentredMap(node: i32, x: i32, y: i32, logWidth: i32, logHeight: i32): void {
  const logArea = logWidth + logHeight;
  const mean = gatherRange(x, y, logWidth, logHeight);
  gatherDomain(x, y, logWidth, logHeight, SHRINK);
  const match = dot(RANGE, DETAIL, logArea);
  if (match <= 0) return;
  const energy = dot(DETAIL, DETAIL, logArea) + 1;
  const contrast = clamp(i32(min((f32(MAX_CONTRAST) * match) / energy + 0.5, 9)), 1, MAX_CONTRAST);
  // A map removes a share of the detail, and so that share of what the detail weighs.
  const bitsPerError = entry(FLAT_ERROR, node) / (dot(RANGE, RANGE, logArea) + 1);
  let removed = bitsPerError * errorRemoved(contrast, match, energy);
  // The domain covers its own range block, and so counts on detail there which the map itself would replace.
  if (removed > CENTRED_MAP_BITS + COLLAGE_BIAS && min(logWidth, logHeight) > 0) {
    gatherAfterOneIteration(x, y, logWidth, logHeight, mean, contrast);
    removed =
      bitsPerError * errorRemoved(contrast, dot(RANGE, DETAIL, logArea), dot(DETAIL, DETAIL, logArea));
  }
  offerMap(node, shrinkMap(contrast, 0, 0, 0), removed - CENTRED_MAP_BITS - COLLAGE_BIAS);
}
