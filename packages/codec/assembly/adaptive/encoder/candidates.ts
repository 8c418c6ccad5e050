// Finds maps for the nodes that might become range blocks, and remembers them from pass to pass.
import { COPY, SHRINK } from '../../../src/adaptive/constants';
import { BlockMap, kindOf, MIN_MAPPED_LOG_AREA, withContrast } from '../blocks';
import { MAX_TILE, ROOT, tileHeight, tileWidth } from '../tile';
import { bestMap, bestSaving, dot, forgetMaps, RANGE, takeRange, tryMap, weighRange } from './collage';
import { FLAT_COST, FLAT_ERROR } from './estimate';
import { entry, logLength, SPAN, startOf, TABLE_BYTES } from './nodes';
import { BEST_COST, DETOUR } from './plan';
import { SHORTLIST_LENGTH, searchDomains, shortlisted } from './search';

// A node is searched only if a lucky map would put it in the best tree. Such a map is cheap, and leaves a share of
// the flat error or of the cost of the node's best subtree, whichever is more.
const HOPED_MAP_BITS: f32 = 3;
const HOPED_ERROR_SHARE: f32 = 0.08;
const HOPED_COST_SHARE: f32 = 0.5;
/** A known map is judged again from this far behind the best tree. A large node's saving moves more between passes. */
const RECHECK_BITS: f32 = 4;
const RECHECK_SHARE: f32 = 0.05;

/** For each root block, a table of each node's best map so far, then a table of what it saves. */
const MEMORY_BYTES: i32 = 2 * TABLE_BYTES;
const MEMORY = heap.alloc((MAX_TILE / ROOT) * (MAX_TILE / ROOT) * MEMORY_BYTES);
export let MAPS: usize = MEMORY;
export let SAVINGS: usize = MEMORY + TABLE_BYTES;

const CENTRED: BlockMap = SHRINK;

/** How far offsets run. At 0 only known and centred domains are tried, and below that no 2:1 maps at all. */
export let reach: i32 = 0;
let isometries: i32 = 0;
/** No smaller node is looked at. */
let leastLogArea: i32 = MIN_MAPPED_LOG_AREA;

export function setSearch(window: i32, isometryMask: i32, logArea: i32): void {
  reach = window;
  isometries = isometryMask;
  leastLogArea = max(logArea, MIN_MAPPED_LOG_AREA);
}

export function recallRoot(index: i32, fresh: bool): void {
  MAPS = MEMORY + index * MEMORY_BYTES;
  SAVINGS = MAPS + TABLE_BYTES;
  if (fresh) memory.fill(MAPS, 0, MEMORY_BYTES);
}

export function mapOf(node: i32): BlockMap {
  return load<i32>(MAPS + 4 * node);
}

/** Leaves the best map for the range block in hand in `bestMap`: the known one, the centred one, or a new find. */
export function findMap(known: BlockMap, search: bool): void {
  forgetMaps();
  const knownDomain = known ? withContrast(known, 0) : CENTRED;
  if (knownDomain !== CENTRED) tryMap(knownDomain);
  tryMap(CENTRED);
  if (!search) return;
  searchDomains(reach, isometries);
  for (let index = 0; index < SHORTLIST_LENGTH; index++) {
    const domain = shortlisted(index);
    if (domain !== CENTRED && domain !== knownDomain) tryMap(domain);
  }
}

/** A bit for each of four nodes that could be a range block of the best tree, with the map that it has or a lucky one. */
function promising(node: i32): i32 {
  const at = 4 * node;
  const best = v128.load(BEST_COST + at);
  const allowed = f32x4.sub(best, v128.load(DETOUR + at));
  const flatCost = v128.load(FLAT_COST + at);
  const flatError = v128.load(FLAT_ERROR + at);
  const doubt = f32x4.add(f32x4.splat(RECHECK_BITS), f32x4.mul(best, f32x4.splat(RECHECK_SHARE)));
  const known = f32x4.sub(f32x4.sub(flatCost, v128.load(SAVINGS + at)), doubt);
  const meanCost = f32x4.sub(flatCost, flatError);
  const left = f32x4.pmax(
    f32x4.mul(flatError, f32x4.splat(HOPED_ERROR_SHARE)),
    f32x4.mul(f32x4.sub(best, meanCost), f32x4.splat(HOPED_COST_SHARE)),
  );
  const hoped = f32x4.add(f32x4.add(meanCost, f32x4.splat(HOPED_MAP_BITS)), left);
  const isNew = i32x4.eq(v128.load(MAPS + at), i32x4.splat(0));
  return i32x4.bitmask(f32x4.le(v128.bitselect(hoped, known, isNew), allowed));
}

function refreshMap(node: i32, x: i32, y: i32, logWidth: i32, logHeight: i32): void {
  if (x + (1 << logWidth) > tileWidth || kindOf(mapOf(node)) === COPY) return;
  takeRange(x, y, logWidth, logHeight);
  // A map removes a share of the detail, and so that share of what the detail weighs.
  weighRange(entry(FLAT_ERROR, node) / (dot(RANGE, RANGE) + 1));
  findMap(mapOf(node), reach > 0 && !mapOf(node));
  store<i32>(MAPS + 4 * node, bestMap);
  store<f32>(SAVINGS + 4 * node, bestSaving);
}

/** Brings the maps of the root block at (x, y) up to date, where the plan says that they could matter. */
export function refreshMaps(x: i32, y: i32): void {
  for (let row = 1; row < SPAN; row++) {
    const logHeight = logLength(row);
    const top = y + startOf(row);
    if (top + (1 << logHeight) > tileHeight) continue;
    const columns = SPAN >> max(leastLogArea - logHeight, 0);
    for (let first = 0; first < columns; first += 4) {
      // Column 0 is no node, and a row may end inside its first four.
      const nodes = first ? 15 : (1 << min(columns, 4)) - 2;
      for (let lanes = inline.always(promising(row * SPAN + first)) & nodes; lanes; lanes &= lanes - 1) {
        const column = first + ctz(lanes);
        refreshMap(row * SPAN + column, x + startOf(column), top, logLength(column), logHeight);
      }
    }
  }
}
