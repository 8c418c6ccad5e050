// Chooses same-size maps. An anchor and an earlier one of the same block give an offset, and the anchor grows
// into the rectangle that saves most among those that repeat at that offset.
import { CopyMap, cover, MAX_MAPS, mapAt, mapCount, setMapCount, sourceAt } from '../maps';
import { height, pixelAt, placeOf, ROW, width } from '../tile';
import { earlierAnchor } from './anchors';
import { BIT, costOf } from './costs';

/** About what a map takes to code. */
const MAP_COST: i32 = 34 * BIT;
/** A rectangle stops growing after this many rows that add nothing, a little over the gap between lines of text. */
const MAX_IDLE_ROWS: i32 = 12;
/** Comparisons for each pixel and try. This bounds the time on tiles where everything nearly repeats. */
const ALLOWANCE: i32 = 8;

// The rectangle being grown, and what its pixels cost.
let left: i32 = 0;
let top: i32 = 0;
let right: i32 = 0;
let bottom: i32 = 0;
let saving: i32 = 0;
let allowance: i32 = 0;

function repeats(place: i32, offset: i32): bool {
  return pixelAt(place) === pixelAt(place + offset) && !sourceAt(place);
}

/** Adds rows to the rectangle, below it or above, narrowing it about column `x` as they demand. */
function stretch(x: i32, dx: i32, dy: i32, step: i32): void {
  const offset = placeOf(dx, dy);
  let from = left;
  let to = right;
  let idle = 0;
  for (let y = step > 0 ? bottom : top - 1; y < height && y + dy >= 0 && idle < MAX_IDLE_ROWS; y += step) {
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
  stretch(x, dx, dy, 1);
  if (saving) stretch(x, dx, dy, -1);
}

/** Gives up margins that save next to nothing, which other maps may want. */
function trim(): void {
  while (right - left > 1 && costOf(left, top, left + 1, bottom) <= BIT / 8) left++;
  while (right - left > 1 && costOf(right - 1, top, right, bottom) <= BIT / 8) right--;
}

/** Puts the rectangle into the list, which stays in the order of the maps' top left corners. */
function addMap(dx: i32, dy: i32): void {
  let index = mapCount;
  while (index > 0 && placeOf(mapAt(index - 1).x, mapAt(index - 1).y) > placeOf(left, top)) index--;
  const map = mapAt(index);
  const size = offsetof<CopyMap>();
  memory.copy(changetype<usize>(map) + size, changetype<usize>(map), size * (mapCount - index));
  setMapCount(mapCount + 1);
  map.x = left;
  map.y = top;
  map.width = right - left;
  map.height = bottom - top;
  map.dx = dx;
  map.dy = dy;
  cover(map);
}

/** Adds the best map that an anchor's nearest `tries` earlier ones give, if it saves more than `least`. */
function mapAnchor(x: i32, y: i32, tries: i32, least: i32): void {
  let best = -1;
  for (let at = earlierAnchor(placeOf(x, y)); at >= 0 && tries > 0; at = earlierAnchor(at), tries--) {
    grow(x, y, (at % ROW) / 4 - x, at / ROW - y);
    if (saving <= least) continue;
    least = saving;
    best = at;
  }
  if (best < 0) return;
  const dx = (best % ROW) / 4 - x;
  const dy = best / ROW - y;
  grow(x, y, dx, dy);
  trim();
  addMap(dx, dy);
}

/**
 * Adds the maps that start in a row, from the linked anchors and the costs. Rounds count down to 1, and each asks
 * half the saving of the one before, so that a repeated word is taken before its letters are.
 */
export function mapRow(y: i32, tries: i32, round: i32): void {
  if (y === 0) allowance = ALLOWANCE * tries * width * height;
  for (let x = 0; x < width && allowance > 0 && mapCount < MAX_MAPS; x++) {
    const place = placeOf(x, y);
    if (earlierAnchor(place) < 0 || sourceAt(place) || costOf(x, y, x + 1, y + 1) < BIT / 2) continue;
    mapAnchor(x, y, tries, MAP_COST << (round - 1));
  }
}
