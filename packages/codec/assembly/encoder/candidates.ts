// Finds maps for the nodes that might become range blocks, and remembers them from pass to pass.
import { BlockMap, COPY, kindOf, MIN_MAPPED_LOG_AREA, SHRINK, withContrast } from '../blocks';
import { MAX_TILE, ROOT, tileHeight, tileWidth } from '../tile';
import { bestMap, bestSaving, dot, forgetMaps, RANGE, takeRange, tryMap, weighRange } from './collage';
import { FLAT_COST, FLAT_ERROR } from './estimate';
import { entry, logLength, SPAN, startOf, TABLE_BYTES } from './nodes';
import { BEST_COST, DETOUR } from './plan';
import { searchDomains, shortlisted } from './search';
import { P } from './target';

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

export let reach: i32 = 0;
let isometries: i32 = 0;
let tried: i32 = 0;

export function setSearch(window: i32, isometryMask: i32, count: i32): void {
  reach = window;
  isometries = isometryMask;
  tried = count;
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
  for (let index = 0; index < tried; index++) {
    const domain = shortlisted(index);
    if (domain !== CENTRED && domain !== knownDomain) tryMap(domain);
  }
}

/** Whether the node could be a range block of the best tree, with the map that it has or with a lucky one. */
function isPromising(node: i32): bool {
  const best = entry(BEST_COST, node);
  const allowed = best - entry(DETOUR, node);
  if (mapOf(node)) return entry(FLAT_COST, node) - entry(SAVINGS, node) <= allowed + P(35) + P(36) * best;
  const flatError = entry(FLAT_ERROR, node);
  const meanCost = entry(FLAT_COST, node) - flatError;
  return meanCost + P(32) + max(P(33) * flatError, P(34) * (best - meanCost)) <= allowed;
}

/** Brings the maps of the root block at (x, y) up to date, where the plan says that they could matter. */
export function refreshMaps(x: i32, y: i32): void {
  for (let row = 1; row < SPAN; row++) {
    const logHeight = logLength(row);
    const top = y + startOf(row);
    if (top + (1 << logHeight) > tileHeight) continue;
    const columns = SPAN >> max(MIN_MAPPED_LOG_AREA - logHeight, 0);
    for (let column = 1; column < columns; column++) {
      const node = row * SPAN + column;
      const logWidth = logLength(column);
      if (!inline.always(isPromising(node))) continue;
      const left = x + startOf(column);
      if (left + (1 << logWidth) > tileWidth) continue;
      if (kindOf(mapOf(node)) === COPY) continue;
      takeRange(left, top, logWidth, logHeight);
      // A map removes a share of the detail, and so that share of what the detail weighs.
      weighRange(entry(FLAT_ERROR, node) / (dot(RANGE, RANGE) + 1));
      findMap(mapOf(node), reach > 0 && !mapOf(node));
      store<i32>(MAPS + 4 * node, bestMap);
      store<f32>(SAVINGS + 4 * node, bestSaving);
    }
  }
}
