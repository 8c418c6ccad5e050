import { type Attractor, outerBox } from '../attractor/attractor.js';
import { type AffineMap, compose, identity } from '../maps/affine.js';
import { type Box, diagonalOf, mapBox } from '../maps/box.js';

import { mayFollow } from '../systems/system.js';

/** The part of an attractor whose addresses begin with some maps. */
export interface Cell {
  parent?: Cell;
  /** The last of those maps, or −1 for the whole attractor. */
  inner: number;
  map: AffineMap;
  box: Box;
  size: number;
}

export function wholeCell(attractor: Attractor): Cell {
  const box = outerBox(attractor);
  return { inner: -1, map: identity(box.min.length), box, size: diagonalOf(box) };
}

export function subcells(attractor: Attractor, parent: Cell): Cell[] {
  const { system, anchors } = attractor;
  const whole = outerBox(attractor);
  return anchors
    .filter(({ map }) => mayFollow(system, map, parent.inner))
    .map(({ map: inner }) => {
      const map = compose(parent.map, system.maps[inner]);
      const box = mapBox(map, whole);
      return { parent, inner, map, box, size: diagonalOf(box) };
    });
}

export function wordOf(cell: Cell): number[] {
  const word: number[] = [];
  for (let at = cell; at.parent; at = at.parent) word.push(at.inner);
  return word.reverse();
}
