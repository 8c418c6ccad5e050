// Finds same-size maps: nodes whose samples have occurred, exactly, earlier in the plane. Every window of 4×8
// samples goes into a hash chain, and a match is then grown to the nodes around it.
import { COPY } from '../../../src/adaptive/constants';
import { MAX_TILE, ROOT, ROOT_LOG } from '../../../src/geometry/constants';
import { copyMap, kindOf } from '../blocks';
import { quantiser, repeatEdges, sampleAt, tileHeight, tileWidth } from '../tile';
import { FLAT_COST } from './estimate';
import { mapOf, offerMap, SAVINGS } from './maps';
import { entry, nodeAt } from './nodes';
import { BEST_COST } from './plan';
import { ORIGINAL } from './target';

const KEY_LOG_WIDTH: i32 = 2;
const KEY_LOG_HEIGHT: i32 = 3;
const HASH_LOG: i32 = 16;
/** A window is held against this many of the earliest that share its hash. */
const MAX_CANDIDATES: i32 = 24;
/** With fewer repeats than this, the flag on every block costs more than they save. */
const MIN_REPEATS: i32 = 12;

/** A copy has its domain's error, which is about this share of what coding the node afresh would cost. */
const INHERITED_SHARE: f32 = 0.3;
/** About what the model charges for a copy. */
const COPY_BITS: f32 = 16;

/** Lists of places, as `1 + y × MAX_TILE + x`: the first for each hash, and the next after each place. */
const FIRST = heap.alloc(4 << HASH_LOG);
const NEXT = heap.alloc(4 * (MAX_TILE * MAX_TILE + 1));

/** The hash of the window at (x, y), or -1 if it is too plain to be worth a map. */
function hashAt(x: i32, y: i32): i32 {
  let hash: u64 = 0;
  let least = i16x8.splat(32767);
  let most = i16x8.splat(-32768);
  for (let row = 0; row < 1 << KEY_LOG_HEIGHT; row++) {
    const at = sampleAt(ORIGINAL, x, y + row);
    hash = (rotl(hash, 23) + load<u64>(at)) * 0x1e3779b97f4a7d;
    least = i16x8.min_s(least, v128.load64_splat(at));
    most = i16x8.max_s(most, v128.load64_splat(at));
  }
  const varies = i16x8.gt_s(i16x8.sub(most, least), i16x8.splat(i16(quantiser >> 1)));
  return v128.any_true(varies) ? i32(hash >> (64 - HASH_LOG)) : -1;
}

/** Drawn pictures have most samples equal to their neighbour, and photographs hardly any. */
function looksDrawn(): bool {
  let equal = 0;
  for (let y = 0; y < tileHeight; y++) {
    for (let at = sampleAt(ORIGINAL, 0, y); at < sampleAt(ORIGINAL, tileWidth, y); at += 16)
      equal += popcnt(i16x8.bitmask(i16x8.eq(v128.load(at), v128.load(at, 2))));
  }
  return 5 * equal > 2 * tileWidth * tileHeight;
}

/** Whether all of a block, moved by (dx, dy), is coded before the block, and has the same samples. */
function repeats(x: i32, y: i32, logWidth: i32, logHeight: i32, dx: i32, dy: i32): bool {
  const width = 1 << logWidth;
  const height = 1 << logHeight;
  if (x + dx < 0 || y + dy < 0 || x + max(dx, 0) + width > tileWidth || y + max(dy, 0) + height > tileHeight)
    return false;
  const bottom = y + dy + height;
  const rootTop = y & -ROOT;
  const inEarlierRoots = bottom <= rootTop || (bottom <= rootTop + ROOT && x + dx + width <= (x & -ROOT));
  const aboveAndLeft = dx <= 0 && dy <= 0 && (dx <= -width || dy <= -height);
  if (!inEarlierRoots && !aboveAndLeft) return false;
  const shift = sampleAt(0, dx, dy);
  for (let row = y; row < y + height; row++) {
    for (let at = sampleAt(ORIGINAL, x, row), end = at + 2 * width; at < end; at += 8)
      if (load<u64>(at) !== load<u64>(at + shift)) return false;
  }
  return true;
}

/** Hashes the plane's windows, and says whether enough of them repeat. */
export function findRepeats(): bool {
  // `looksDrawn` reads one sample past each row, which must not be left from another plane.
  repeatEdges(ORIGINAL, tileWidth, tileHeight);
  if (!looksDrawn()) return false;
  memory.fill(FIRST, 0, 4 << HASH_LOG);
  for (let y = tileHeight - (1 << KEY_LOG_HEIGHT); y >= 0; y--) {
    for (let x = tileWidth - (1 << KEY_LOG_WIDTH); x >= 0; x--) {
      const hash = hashAt(x, y);
      if (hash < 0) continue;
      const place = 1 + y * MAX_TILE + x;
      store<i32>(NEXT + 4 * place, load<i32>(FIRST + 4 * hash));
      store<i32>(FIRST + 4 * hash, place);
    }
  }
  let count = 0;
  for (let y = 0; y < tileHeight; y += 1 << KEY_LOG_HEIGHT) {
    for (let x = 0; x < tileWidth; x += 1 << KEY_LOG_WIDTH) {
      const hash = hashAt(x, y);
      const first = hash < 0 ? y * MAX_TILE + x : load<i32>(FIRST + 4 * hash) - 1;
      count += i32(
        repeats(x, y, KEY_LOG_WIDTH, KEY_LOG_HEIGHT, (first % MAX_TILE) - x, first / MAX_TILE - y),
      );
    }
  }
  return count >= MIN_REPEATS;
}

/** Gives the map to every node around the window at (x, y) that it fits and that has none yet. */
function grow(x: i32, y: i32, dx: i32, dy: i32): void {
  for (let logHeight = KEY_LOG_HEIGHT, widest = ROOT_LOG; logHeight <= ROOT_LOG; logHeight++) {
    for (let logWidth = KEY_LOG_WIDTH; logWidth <= widest; logWidth++) {
      const left = x & -(1 << logWidth);
      const top = y & -(1 << logHeight);
      const node = nodeAt(left, top, logWidth, logHeight);
      if (kindOf(mapOf(node)) === COPY) continue;
      if (!repeats(left, top, logWidth, logHeight, dx, dy)) {
        widest = logWidth - 1;
        break;
      }
      offerMap(
        node,
        copyMap(dx, dy),
        entry(FLAT_COST, node) - INHERITED_SHARE * entry(BEST_COST, node) - COPY_BITS,
      );
    }
  }
}

/** The error that a copy inherits from its domain, in bits. */
export function copiedError(node: i32): f32 {
  return entry(FLAT_COST, node) - entry(SAVINGS, node) - COPY_BITS;
}

/** Finds the copies for the root block at (x, y), which must have been planned without them. */
export function offerCopies(rootX: i32, rootY: i32): void {
  for (let y = rootY; y < min(rootY + ROOT, tileHeight); y += 1 << KEY_LOG_HEIGHT) {
    for (let x = rootX; x < min(rootX + ROOT, tileWidth); x += 1 << KEY_LOG_WIDTH) {
      const hash = hashAt(x, y);
      let place = hash < 0 ? 0 : load<i32>(FIRST + 4 * hash);
      for (let tried = 0; place && tried < MAX_CANDIDATES; tried++, place = load<i32>(NEXT + 4 * place)) {
        const dx = ((place - 1) % MAX_TILE) - x;
        const dy = (place - 1) / MAX_TILE - y;
        if (repeats(x, y, KEY_LOG_WIDTH, KEY_LOG_HEIGHT, dx, dy)) grow(x, y, dx, dy);
      }
    }
  }
}
