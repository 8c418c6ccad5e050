import { type Attractor, attractorOf, sizeOf } from '../attractor/attractor.js';
import { requireContraction } from '../attractor/contraction.js';
import { IfsError } from '../errors.js';
import { gapBetween } from '../maps/box.js';
import { distance, type Point } from '../maps/vector.js';
import { dimensionOf, type System } from '../systems/system.js';
import { type Code, formatAddress, pointOf, shortest } from './address.js';
import { type Cell, subcells, wholeCell, wordOf } from './cells.js';

/** The addresses of a point, and how near to it they come. */
export interface Addresses {
  /** Endless where a short period fits, and otherwise a tiny cell's. None if the point is off the attractor. */
  addresses: string[];
  tolerance: number;
  /** Whether the search saw every candidate. Where maps overlap, a point can have no end of addresses. */
  complete: boolean;
}

/** Shares of the attractor's size, tried in turn: for a point that was computed, typed, or read off a picture. */
const TOLERANCES = [1e-11, 1e-6, 1e-3];
const MOST_CELLS = 64;
const MOST_ADDRESSES = 8;
const LONGEST_WORD = 1500;
/** A period counts once it has come round this often, and fills at least half of the word. */
const REPEATS = 3;

/** The addresses of a point of the attractor. Where two cells touch, a point has one in each. */
export function addressesOf(system: System, point: Point): Addresses {
  if (point.length !== dimensionOf(system) || !point.every(Number.isFinite)) {
    throw new IfsError(
      'bad-option',
      `a point of this system is ${dimensionOf(system)} numbers, not ${point.join(',')}`,
    );
  }
  requireContraction(system, 'finding an address', ['strict', 'eventual']);
  const attractor = attractorOf(system);
  let found: Addresses = { addresses: [], tolerance: 0, complete: true };
  for (const share of TOLERANCES) {
    const tolerance = share * sizeOf(attractor);
    const { cells, complete } = cellsAt(attractor, point, tolerance);
    const addresses = [
      ...new Set(codesOf(system, cells, point, tolerance).map((code) => formatAddress(system, code))),
    ];
    found = {
      addresses: addresses.slice(0, MOST_ADDRESSES).sort(),
      tolerance,
      complete: complete && addresses.length <= MOST_ADDRESSES,
    };
    if (addresses.length > 0) break;
  }
  return found;
}

/** The cells no larger than the tolerance that lie within it of the point, nearest first. */
function cellsAt(
  attractor: Attractor,
  point: Point,
  tolerance: number,
): { cells: Cell[]; complete: boolean } {
  const gap = ({ box }: Cell): number => gapBetween(box, { min: point, max: point });
  let cells = subcells(attractor, wholeCell(attractor));
  let complete = true;
  for (let length = 1; ; length++) {
    cells = cells
      .filter((cell) => gap(cell) <= tolerance / 2)
      .sort((a, b) => gap(a) - gap(b) || a.size - b.size);
    complete &&= cells.length <= MOST_CELLS;
    cells = cells.slice(0, MOST_CELLS);
    if (length === LONGEST_WORD || cells.every(({ size }) => size <= tolerance)) {
      return { cells: cells.filter(({ size }) => size <= tolerance), complete };
    }
    cells = cells.flatMap((cell) => (cell.size > tolerance ? subcells(attractor, cell) : [cell]));
  }
}

/** The periodic codes that fit the point. If there are none, the nearest cell under each first map. */
function codesOf(system: System, cells: Cell[], point: Point, tolerance: number): Code[] {
  const words = cells.map(wordOf);
  const periodic = words
    .flatMap((word) => periodicReading(word) ?? [])
    .filter((code) => distance(pointOf(system, code), point) <= tolerance);
  if (periodic.length > 0) return periodic;
  const nearest = words.filter((word, i) => words.findIndex((other) => other[0] === word[0]) === i);
  return nearest.map((prefix) => ({ prefix, period: [] }));
}

function periodicReading(word: number[]): Code | undefined {
  for (let size = 1; size * REPEATS <= word.length; size++) {
    const code = shortest({ prefix: word.slice(0, -size), period: word.slice(-size) });
    if (word.length - code.prefix.length >= Math.max(REPEATS * size, word.length / 2)) return code;
  }
  return undefined;
}
