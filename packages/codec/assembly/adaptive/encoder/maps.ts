// The best map within its own plane that each node of the root block has been offered: a centred one, or a copy.
import { BlockMap } from '../blocks';
import { allocateTable, TABLE_BYTES } from './nodes';

export const MAPS = allocateTable();
/** The error that the map removes, less its estimated bits. */
export const SAVINGS = allocateTable();

let anyOffered: bool = false;

export function clearMaps(): void {
  if (!anyOffered) return;
  memory.fill(MAPS, 0, TABLE_BYTES);
  memory.fill(SAVINGS, 0, TABLE_BYTES);
  anyOffered = false;
}

export function offerMap(node: i32, map: BlockMap, saving: f32): void {
  store<i32>(MAPS + 4 * node, map);
  store<f32>(SAVINGS + 4 * node, saving);
  anyOffered = true;
}

export function mapOf(node: i32): BlockMap {
  return load<i32>(MAPS + 4 * node);
}
