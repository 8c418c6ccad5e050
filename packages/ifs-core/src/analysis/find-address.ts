import { checkKind } from '../arguments.js';
import { type Attractor, attractorOf, sizeOf } from '../attractor/attractor.js';
import { requireContraction } from '../attractor/contraction.js';
import { IfsError } from '../errors.js';
import { gapBetween } from '../maps/box.js';
import { distance, type Point } from '../maps/vector.js';
import { checkSystem, dimensionOf, type System } from '../systems/system.js';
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

/** Tolerances, as shares of the attractor's size: for a point that was computed, and for one that was typed. */
const COMPUTED = 1e-11;
const TYPED = [1e-6, 1e-3];
const MOST_CELLS = 64;
const MOST_ADDRESSES = 8;
const LONGEST_WORD = 1500;
/** A period counts once it has come round this often, and fills at least half of the word. */
const REPEATS = 3;

/** The addresses of a point of the attractor. Where two cells touch, a point has one in each. */
export function addressesOf(system: System, point: Point): Addresses {
  checkSystem(system);
  checkKind('the point', point, 'array');
  if (point.length !== dimensionOf(system) || !point.every(Number.isFinite)) {
    throw new IfsError(
      'bad-option',
      `a point of this system is ${dimensionOf(system)} numbers, not ${point.join(',')}`,
    );
  }
  requireContraction(system, 'finding an address', ['strict', 'eventual']);
  const attractor = attractorOf(system);
  const within = (share: number): Addresses => search(attractor, point, share * sizeOf(attractor));
  const exact = within(COMPUTED);
  if (exact.addresses.length > 0) return exact;
  // Whoever types 0.25,0.433 means the corner next to it, and not the cell that those digits fall in.
  const rough = TYPED.map(within);
  return (
    rough.find(({ addresses }) => addresses[0]?.endsWith(')')) ??
    rough.find(({ addresses }) => addresses.length > 0) ??
    rough[rough.length - 1]
  );
}

function search(attractor: Attractor, point: Point, tolerance: number): Addresses {
  const { system } = attractor;
  const { cells, complete } = cellsAt(attractor, point, tolerance);
  const addresses = [
    ...new Set(codesOf(system, cells, point, tolerance).map((code) => formatAddress(system, code))),
  ];
  return {
    addresses: addresses.slice(0, MOST_ADDRESSES).sort(),
    tolerance,
    complete: complete && addresses.length <= MOST_ADDRESSES,
  };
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
