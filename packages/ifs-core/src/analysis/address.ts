// Code space. The point with address σ₁σ₂σ₃… is the limit of f_σ₁ ∘ f_σ₂ ∘ f_σ₃ ∘ … applied to any point.
import { checkKind } from '../arguments.js';
import { attractorOf, tightBounds } from '../attractor/attractor.js';
import { IfsError, quote } from '../errors.js';
import { type AffineMap, applyMap, compose, fixedPoint, identity } from '../maps/affine.js';

import { range, sum } from '../numbers.js';
import { checkSystem, dimensionOf, mayFollow, type System } from '../systems/system.js';

/** Maps by their index from 0: some that come once, then some that repeat for ever. With none of those, it names a cell. */
export interface Code {
  prefix: number[];
  period: number[];
}

const LONGEST_ADDRESS = 2000;
/** With more maps than this, an address needs points between its numbers. */
const MOST_DIGITS = 9;

export function parseAddress(system: System, address: string): Code {
  checkSystem(system);
  checkKind('an address', address, 'string');
  const count = system.maps.length;
  const match = address.length <= LONGEST_ADDRESS && /^([\d.,\s]*)(?:\(([\d.,\s]+)\))?$/.exec(address.trim());
  const [prefix, period] = [1, 2].map((group) =>
    [...((match ? match[group] : '') ?? '').matchAll(count > MOST_DIGITS ? /\d+/g : /\d/g)].map(
      ([digits]) => Number(digits) - 1,
    ),
  );
  const maps = [...prefix, ...period, ...period.slice(0, 1)];
  if (maps.length === 0 || maps.some((map) => map < 0 || map >= count)) {
    const example = count > MOST_DIGITS ? '1.10.(2)' : '12(1)';
    throw new IfsError(
      'bad-option',
      `${quote(address)} is not an address; write maps from 1 to ${count}, with any that repeat in brackets, as in ${example}`,
    );
  }
  const barred = maps.findIndex((map, i) => i > 0 && !mayFollow(system, map, maps[i - 1]));
  if (barred < 0) return { prefix, period };
  throw new IfsError(
    'bad-option',
    `no point has the address ${quote(address)}: map ${maps[barred - 1] + 1} may not follow map ${maps[barred] + 1}`,
  );
}

export function formatAddress({ maps }: System, { prefix, period }: Code): string {
  const joint = maps.length > MOST_DIGITS ? '.' : '';
  const cycle = period.length > 0 ? [`(${period.map((map) => map + 1).join(joint)})`] : [];
  return [...prefix.map((map) => map + 1), ...cycle].join(joint);
}

const chainOf = (system: System, maps: readonly number[]): AffineMap =>
  maps.reduce((chain, map) => compose(chain, system.maps[map]), identity(dimensionOf(system)));

/** The point of an endless code, or the point in a cell that its last map keeps returning to. */
export function pointOf(system: System, { prefix, period }: Code): number[] {
  const cycle = chainOf(system, period.length > 0 ? period : prefix.slice(-1));
  const { anchors } = attractorOf(system);
  const last = prefix[prefix.length - 1];
  if (period.length === 0 && (!mayFollow(system, last, last) || !fixedPoint(cycle))) {
    return applyMap(
      chainOf(system, prefix),
      (anchors.find(({ map }) => mayFollow(system, map, last)) ?? anchors[0]).point,
    );
  }
  const centre = fixedPoint(cycle);
  if (centre) return applyMap(chainOf(system, prefix), centre);
  throw new IfsError(
    'not-contractive',
    `the maps of ${formatAddress(system, { prefix, period })} settle on no point`,
  );
}

/** What an address names. */
export interface Place {
  address: string;
  /** For an endless address its point. For a cell, a point in it. */
  point: number[];
  /** For a finite address, the map that takes the attractor onto its cell, and the cell's bounds. */
  cell?: { map: AffineMap; bounds: number[] };
  /** The shift map drops an address's first number. This is its orbit, until it repeats or runs out. */
  orbit: { address: string; point: number[] }[];
}

/** The point or cell at an address such as `12(3)`. Maps count from 1, and the first is applied last. */
export function locate(system: System, address: string): Place {
  const code = shortest(parseAddress(system, address));
  const { prefix, period } = code;
  const orbit = range(prefix.length + period.length).map((shift) => {
    const turn = Math.max(0, shift - prefix.length);
    const shifted = {
      prefix: prefix.slice(shift),
      period: [...period.slice(turn), ...period.slice(0, turn)],
    };
    return { address: formatAddress(system, shifted), point: pointOf(system, shifted) };
  });
  if (period.length > 0) return { ...orbit[0], orbit };
  const map = chainOf(system, prefix);
  return { ...orbit[0], cell: { map, bounds: tightBounds(attractorOf(system), map, prefix.at(-1)) }, orbit };
}

/** The same code with the shortest period and prefix: `1(2121)` becomes `(12)`. */
export function shortest({ prefix, period }: Code): Code {
  const size = range(period.length).findIndex(
    (i) => period.length % (i + 1) === 0 && period.every((map, k) => map === period[k % (i + 1)]),
  );
  const [head, cycle] = [[...prefix], period.slice(0, size + 1)];
  while (head.length > 0 && head.at(-1) === cycle.at(-1)) {
    head.pop();
    cycle.unshift(...cycle.splice(-1));
  }
  return { prefix: head, period: cycle };
}

/** Further places add less than the least double. */
const PLACES = 1100;

/**
 * Barnsley's metric on code space for N maps: Σ |σₙ − ωₙ| / (N + 1)ⁿ. A finite address is compared as far as it goes.
 */
export function addressDistance(system: System, first: string, second: string): number {
  const [a, b] = [first, second].map((address) => parseAddress(system, address));
  const at = ({ prefix, period }: Code, n: number): number | undefined =>
    prefix[n] ?? period[(n - prefix.length) % period.length];
  const terms = range(PLACES).map((n) => {
    const [x, y] = [at(a, n), at(b, n)];
    return x === undefined || y === undefined ? 0 : Math.abs(x - y) / (system.maps.length + 1) ** (n + 1);
  });
  return sum(terms.reverse());
}
