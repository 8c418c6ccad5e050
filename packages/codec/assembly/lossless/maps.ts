// Same-size maps: each range block is a copy of a domain block that starts earlier in the coding order. Every
// mapped pixel thus depends only on earlier ones, so the maps have one fixed point, and one sweep reaches it.
import { Kind } from './contexts';
import { codeNumber, codeSigned } from './model';
import { allocatePlane, height, placeOf, ROW, width } from './tile';

/** A range block, and where its domain lies from it. src/lossless/decode.ts reads the fields in this order. */
@unmanaged
export class CopyMap {
  x: i32;
  y: i32;
  width: i32;
  height: i32;
  dx: i32;
  dy: i32;
}

export const MAX_MAPS: i32 = 4095;
const MAPS = heap.alloc(offsetof<CopyMap>() * MAX_MAPS);
let mapCount: i32 = 0;
/** For each pixel, the bytes from it to the pixel that it copies, or 0 if no map covers it. */
const SOURCES = allocatePlane();
/** A map may take the offset of one of this many before it. */
const RECENT_MAPS: i32 = 15;

export function mapAt(index: i32): CopyMap {
  return changetype<CopyMap>(MAPS + offsetof<CopyMap>() * index);
}

export function sourceAt(place: i32): i32 {
  return load<i32>(SOURCES + place);
}

export function countMaps(): i32 {
  return mapCount;
}

export function setMapCount(count: i32): void {
  mapCount = count;
}

export function clearMaps(): void {
  mapCount = 0;
  uncover();
}

function uncover(): void {
  memory.fill(SOURCES, 0, ROW * height);
}

/** Marks a map's range block. Returns false if another map has part of it. */
export function cover(map: CopyMap): bool {
  for (let y = map.y; y < map.y + map.height; y++) {
    for (let x = map.x; x < map.x + map.width; x++) {
      if (sourceAt(placeOf(x, y))) return false;
      store<i32>(SOURCES + placeOf(x, y), placeOf(map.dx, map.dy));
    }
  }
  return true;
}

/** How many maps back the same offset was last used, or 0. */
function ageOfOffset(index: i32): i32 {
  const map = mapAt(index);
  for (let age = 1; age <= min(index, RECENT_MAPS); age++) {
    if (mapAt(index - age).dx === map.dx && mapAt(index - age).dy === map.dy) return age;
  }
  return 0;
}

function codeOffset(index: i32): void {
  const map = mapAt(index);
  const age = codeNumber(Kind.MapAge, 0, min(index, RECENT_MAPS), ageOfOffset(index));
  if (age) {
    map.dx = mapAt(index - age).dx;
    map.dy = mapAt(index - age).dy;
  } else {
    map.dy = -codeNumber(Kind.MapUp, 0, map.y, -map.dy);
    map.dx = codeSigned(Kind.MapAcross, i32(map.dy === 0), width - map.width, map.dx);
  }
}

function hasEarlierDomain(map: CopyMap): bool {
  const inside = map.y + map.dy >= 0 && map.x + map.dx >= 0 && map.x + map.dx + map.width <= width;
  return inside && placeOf(map.dx, map.dy) < 0;
}

/** Codes the maps in the order of their top left corners. Returns false if they break the format's rules. */
export function codeMaps(limit: i32): bool {
  uncover();
  mapCount = codeNumber(Kind.MapCount, 0, limit, mapCount);
  let x = 0;
  let y = 0;
  for (let index = 0; index < mapCount; index++) {
    const map = mapAt(index);
    const down = codeNumber(Kind.MapRow, 0, height - 1 - y, map.y - y);
    y += down;
    if (down) x = 0;
    x += codeNumber(Kind.MapColumn, i32(down === 0), width - 1 - x, map.x - x);
    map.x = x;
    map.y = y;
    map.width = 1 + codeNumber(Kind.MapWidth, 0, width - 1 - x, map.width - 1);
    map.height = 1 + codeNumber(Kind.MapHeight, 0, height - 1 - y, map.height - 1);
    codeOffset(index);
    if (!hasEarlierDomain(map) || !cover(map)) return false;
    x = min(x + map.width, width - 1);
  }
  return true;
}
