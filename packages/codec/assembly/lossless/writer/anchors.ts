// Hash chains, as in LZ77, of where a tile may repeat itself. Each pixel that is unlike its neighbours anchors a small block, and a hash of
// the block chains it to the earlier anchors of the same block.
import { hash } from '../contexts';
import { allocatePlane, height, isNovel, PIXELS, placeOf, ROW, tableMask, width } from '../tile';

const BLOCK_WIDTH: i32 = 4;
const BLOCK_HEIGHT: i32 = 6;

const LOG_HEADS: i32 = 18;
/** The last anchor with each hash, and for each anchor the one before it: a place plus 1, or 0. */
const HEADS = heap.alloc(4 << LOG_HEADS);
const EARLIER = allocatePlane();
const KEYS = allocatePlane();

function hashBlock(place: i32): i32 {
  let lanes = i32x4.splat(0);
  for (let row = 0; row < BLOCK_HEIGHT; row++) {
    lanes = i32x4.mul(i32x4.add(lanes, v128.load(PIXELS + place + row * ROW)), i32x4.splat(0x2c9277b5));
  }
  const half = hash(hash(0, i32x4.extract_lane(lanes, 0)), i32x4.extract_lane(lanes, 1));
  return hash(hash(half, i32x4.extract_lane(lanes, 2)), i32x4.extract_lane(lanes, 3));
}

/** The place of the anchor before this one with the same block, or −1. */
export function earlierAnchor(place: i32): i32 {
  return load<i32>(EARLIER + place) - 1;
}

/** Chains the anchors, and returns how many have an earlier one. */
export function linkAnchors(): i32 {
  const mask = tableMask(LOG_HEADS);
  memory.fill(HEADS, 0, 4 * (mask + 1));
  memory.fill(EARLIER, 0, ROW * height);
  let linked = 0;
  for (let y = 0; y + BLOCK_HEIGHT <= height; y++) {
    for (let x = 0; x + BLOCK_WIDTH <= width; x++) {
      const place = placeOf(x, y);
      if (!isNovel(place)) continue;
      const key = hashBlock(place);
      const head = HEADS + 4 * (key & mask);
      const link = load<i32>(head);
      store<i32>(head, place + 1);
      store<i32>(KEYS + place, key);
      if (link === 0 || load<i32>(KEYS + link - 1) !== key) continue;
      store<i32>(EARLIER + place, link);
      linked++;
    }
  }
  return linked;
}
