// Chooses same-size maps. An anchor and an earlier one of the same block give an offset, and the anchor grows
// into the rectangle that saves most among those that repeat at that offset.
import { CopyMap, countMaps, cover, MAX_MAPS, mapAt, setMapCount, sourceAt } from '../maps';
import { height, pixelAt, placeOf, ROW, width } from '../tile';
import { earlierAnchor } from './anchors';
import { BIT, costOf } from './costs';

/** About what a map takes to code. */
const MAP_COST: i32 = 34 * BIT;
/** A rectangle stops growing after this many rows that add nothing, a little over the gap between lines of text. */
const MAX_IDLE_ROWS: i32 = 12;
/** Comparisons for each pixel and try. This bounds the time on tiles where everything nearly repeats. */
const COMPARISON_BUDGET: i32 = 8;

/** A rectangle that repeats, and what its pixels cost without a map. */
@unmanaged
class Match {
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;
  saving: i32;
}

let comparisonsLeft: i32 = 0;

function repeats(place: i32, offset: i32): bool {
  return pixelAt(place) === pixelAt(place + offset) && !sourceAt(place);
}

/** Adds rows to the rectangle, below it or above, narrowing it about column `x` as they demand. */
function addRows(match: Match, x: i32, dx: i32, dy: i32, step: i32): void {
  const offset = placeOf(dx, dy);
  let from = match.left;
  let to = match.right;
  let idle = 0;
  for (
    let y = step > 0 ? match.bottom : match.top - 1;
    y < height && y + dy >= 0 && idle < MAX_IDLE_ROWS;
    y += step
  ) {
    if (!repeats(placeOf(x, y), offset)) break;
    let start = x;
    let end = x + 1;
    while (start > from && repeats(placeOf(start - 1, y), offset)) start--;
    while (end < to && repeats(placeOf(end, y), offset)) end++;
    from = start;
    to = end;
    comparisonsLeft -= to - from + 8;
    const cost = costOf(from, min(match.top, y), to, max(match.bottom, y + 1));
    idle++;
    if (cost <= match.saving) continue;
    idle = 0;
    match.saving = cost;
    match.left = from;
    match.right = to;
    match.top = min(match.top, y);
    match.bottom = max(match.bottom, y + 1);
  }
}

/** The best rectangle about (x, y) at an offset. It lasts until the next call. */
function grow(x: i32, y: i32, dx: i32, dy: i32): Match {
  const match = changetype<Match>(memory.data(offsetof<Match>(), 4));
  match.left = max(0, -dx);
  match.right = min(width, width - dx);
  match.top = y;
  match.bottom = y;
  match.saving = 0;
  addRows(match, x, dx, dy, 1);
  if (match.saving) addRows(match, x, dx, dy, -1);
  return match;
}

/** Gives up margins that save next to nothing, which other maps may want. */
function trim(match: Match): void {
  while (
    match.right - match.left > 1 &&
    costOf(match.left, match.top, match.left + 1, match.bottom) <= BIT / 8
  )
    match.left++;
  while (
    match.right - match.left > 1 &&
    costOf(match.right - 1, match.top, match.right, match.bottom) <= BIT / 8
  )
    match.right--;
}

/** Puts the rectangle into the list, which stays in the order of the maps' top left corners. */
function addMap(match: Match, dx: i32, dy: i32): void {
  let index = countMaps();
  while (index > 0 && placeOf(mapAt(index - 1).x, mapAt(index - 1).y) > placeOf(match.left, match.top))
    index--;
  const map = mapAt(index);
  const size = offsetof<CopyMap>();
  memory.copy(changetype<usize>(map) + size, changetype<usize>(map), size * (countMaps() - index));
  setMapCount(countMaps() + 1);
  map.x = match.left;
  map.y = match.top;
  map.width = match.right - match.left;
  map.height = match.bottom - match.top;
  map.dx = dx;
  map.dy = dy;
  cover(map);
}

/** Adds the best map that an anchor's nearest `tries` earlier ones give, if it saves more than `least`. */
function mapAnchor(x: i32, y: i32, tries: i32, least: i32): void {
  let best = -1;
  for (let at = earlierAnchor(placeOf(x, y)); at >= 0 && tries > 0; at = earlierAnchor(at), tries--) {
    const match = grow(x, y, (at % ROW) / 4 - x, at / ROW - y);
    if (match.saving <= least) continue;
    least = match.saving;
    best = at;
  }
  if (best < 0) return;
  const dx = (best % ROW) / 4 - x;
  const dy = best / ROW - y;
  const match = grow(x, y, dx, dy);
  trim(match);
  addMap(match, dx, dy);
}

/**
 * Adds the maps that start in a row, from the linked anchors and the costs. Rounds count down to 1, and each asks
 * half the saving of the one before, so that a repeated word is taken before its letters are.
 */
export function mapRow(y: i32, tries: i32, round: i32): void {
  if (y === 0) comparisonsLeft = COMPARISON_BUDGET * tries * width * height;
  for (let x = 0; x < width && comparisonsLeft > 0 && countMaps() < MAX_MAPS; x++) {
    const place = placeOf(x, y);
    if (earlierAnchor(place) < 0 || sourceAt(place) || costOf(x, y, x + 1, y + 1) < BIT / 2) continue;
    mapAnchor(x, y, tries, MAP_COST << (round - 1));
  }
}
