// Finds same-size maps. Each pixel that is unlike its neighbours anchors a small block, and a hash of the block
// leads to its earlier occurrences. Each of those grows into the rectangle that saves most.
import { CopyMap, cover, MAX_MAPS, mapAt, mapCount, setMapCount, sourceAt, uncover } from '../maps';
import { hash } from '../model';
import { allocatePlane, height, PIXELS, pixelAt, placeOf, ROW, width } from '../tile';
import { costOf } from './costs';
import { isNovel } from './load';

const LOG_HEADS: i32 = 17;
/** The last anchor with each hash, and for each anchor the one before it: a place plus 1, or 0. */
const HEADS = heap.alloc(4 << LOG_HEADS);
const EARLIER = allocatePlane();
const KEYS = allocatePlane();

// The rectangle being grown, and what its pixels cost.
let left: i32 = 0;
let top: i32 = 0;
let right: i32 = 0;
let bottom: i32 = 0;
let saving: i32 = 0;
/** Pixels that may still be compared, which bounds the time on pictures where everything nearly repeats. */
let allowance: i32 = 0;

function hashBlock(x: i32, y: i32): i32 {
  let lanes = i32x4.splat(0);
  for (let row = 0; row < 4; row++) {
    lanes = i32x4.mul(i32x4.add(lanes, v128.load(PIXELS + placeOf(x, y + row))), i32x4.splat(0x2c9277b5));
  }
  const half = hash(hash(0, i32x4.extract_lane(lanes, 0)), i32x4.extract_lane(lanes, 1));
  return hash(hash(half, i32x4.extract_lane(lanes, 2)), i32x4.extract_lane(lanes, 3));
}

function repeats(place: i32, offset: i32): bool {
  return pixelAt(place) === pixelAt(place + offset) && !sourceAt(place);
}

/** Adds rows to the rectangle, below it or above, narrowing it about column `x` as they demand. */
function stretch(x: i32, dx: i32, dy: i32, step: i32): void {
  const offset = placeOf(dx, dy);
  let from = left;
  let to = right;
  let idle = 0;
  for (let y = step > 0 ? bottom : top - 1; y < height && y + dy >= 0 && idle < 12; y += step) {
    if (!repeats(placeOf(x, y), offset)) break;
    let start = x;
    let end = x + 1;
    while (start > from && repeats(placeOf(start - 1, y), offset)) start--;
    while (end < to && repeats(placeOf(end, y), offset)) end++;
    from = start;
    to = end;
    allowance -= to - from + 8;
    const cost = costOf(from, min(top, y), to, max(bottom, y + 1));
    idle++;
    if (cost <= saving) continue;
    idle = 0;
    saving = cost;
    left = from;
    right = to;
    top = min(top, y);
    bottom = max(bottom, y + 1);
  }
}

function grow(x: i32, y: i32, dx: i32, dy: i32): void {
  left = max(0, -dx);
  right = min(width, width - dx);
  top = y;
  bottom = y;
  saving = 0;
  if (x < left || x >= right || y + dy < 0) return;
  stretch(x, dx, dy, 1);
  if (saving) stretch(x, dx, dy, -1);
}

/** Gives up margins that save nothing, which other maps may want. */
function trim(): void {
  while (costOf(left, top, left + 1, bottom) <= 2 && right - left > 1) left++;
  while (costOf(right - 1, top, right, bottom) <= 2 && right - left > 1) right--;
}

function addMap(dx: i32, dy: i32): void {
  let index = mapCount;
  setMapCount(index + 1);
  for (; index > 0 && placeOf(mapAt(index - 1).x, mapAt(index - 1).y) > placeOf(left, top); index--) {
    memory.copy(changetype<usize>(mapAt(index)), changetype<usize>(mapAt(index - 1)), offsetof<CopyMap>());
  }
  const map = mapAt(index);
  map.x = left;
  map.y = top;
  map.width = right - left;
  map.height = bottom - top;
  map.dx = dx;
  map.dy = dy;
  cover(map);
}

function mapAnchor(x: i32, y: i32, tries: i32, price: i32): void {
  let best = price;
  let bestX = 0;
  let bestY = 0;
  const key = load<i32>(KEYS + placeOf(x, y));
  for (
    let link = load<i32>(EARLIER + placeOf(x, y));
    link && tries > 0;
    link = load<i32>(EARLIER + link - 1), tries--
  ) {
    if (load<i32>(KEYS + link - 1) !== key) continue;
    const dx = ((link % ROW) >> 2) - x;
    const dy = link / ROW - y;
    grow(x, y, dx, dy);
    if (saving <= best) continue;
    best = saving;
    bestX = dx;
    bestY = dy;
  }
  if (best === price) return;
  grow(x, y, bestX, bestY);
  trim();
  addMap(bestX, bestY);
}

/** Chains each anchor to the earlier ones with its hash. Returns how many repeat the one before. */
export function linkAnchors(): i32 {
  const mask = (1 << min(32 - clz(width * height), LOG_HEADS)) - 1;
  memory.fill(HEADS, 0, 4 * (mask + 1));
  memory.fill(EARLIER, 0, ROW * height);
  let repeated = 0;
  for (let y = 0; y + 4 <= height; y++) {
    for (let x = 0; x + 4 <= width; x++) {
      const place = placeOf(x, y);
      if (!isNovel(place)) continue;
      const key = hashBlock(x, y);
      const head = HEADS + 4 * (key & mask);
      const link = load<i32>(head);
      store<i32>(KEYS + place, key);
      store<i32>(EARLIER + place, link);
      store<i32>(head, place + 1);
      if (link && load<i32>(KEYS + link - 1) === key) repeated++;
    }
  }
  return repeated;
}

/** Chooses maps that each save over `price` bits, the best of `tries` for each anchor. Returns their number. */
export function findMaps(tries: i32, price: i32): i32 {
  uncover();
  setMapCount(0);
  allowance = 8 * tries * width * height;
  for (let round = 1; round >= 0; round--) {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width && allowance > 0 && mapCount < MAX_MAPS; x++) {
        const place = placeOf(x, y);
        if (load<i32>(EARLIER + place) && !sourceAt(place) && costOf(x, y, x + 1, y + 1) >= 8)
          mapAnchor(x, y, tries, (16 * price) << (round * 2));
      }
    }
  }
  return mapCount;
}
