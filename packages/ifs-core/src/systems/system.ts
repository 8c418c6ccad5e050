import { checkKind, checkOptions, describeValue, type OptionKinds } from '../arguments.js';
import { IfsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { type AffineMap, checkMap, contractionFactor } from '../maps/affine.js';
import { determinant } from '../maps/matrix.js';
import { largest, sum } from '../numbers.js';

/** Degrees about the vertical y axis, and degrees above the horizon. */
export type Camera = readonly [yaw: number, pitch: number];

/** By how many points land on a pixel, by the map that put them there, or plain white on black. */
export type Colouring = 'density' | 'map' | 'mask';

export const COLOURINGS: readonly Colouring[] = ['density', 'map', 'mask'];

/** How a system is drawn when nothing else is asked for. */
export interface Look {
  /** One of `PALETTE_NAMES`, or colours from sparse to dense, such as `#024,#0af,white`. */
  readonly palette?: string;
  readonly colour?: Colouring;
  readonly camera?: Camera;
}

/** An iterated function system. It is plain data; make one with `createSystem` and never change it. */
export interface System {
  readonly name: string;
  readonly maps: readonly AffineMap[];
  /** The chance of each map in the chaos game. They are positive and sum to 1. */
  readonly weights: readonly number[];
  /** Restricts the game: map j may follow map i only if `moves[i][j]`. */
  readonly moves?: readonly (readonly boolean[])[];
  readonly look?: Look;
  /** Free text, such as a source or a credit. It goes into every file that the system is written to. */
  readonly comment?: string;
}

/** What `createSystem` takes. A weight that is left out follows from its map's determinant. */
export interface SystemParts extends Partial<Omit<System, 'weights'>> {
  readonly maps: readonly AffineMap[];
  readonly weights?: readonly (number | undefined)[];
}

/** Refuses what was not made by `createSystem`: a preset's name, say, or a file's entry. */
export function checkSystem(system: System): void {
  const { maps, weights } = Object(system);
  if (Array.isArray(maps) && Array.isArray(weights)) return;
  const wanted = "a system, from createSystem, preset or an entry's .system";
  throw new IfsError('bad-system', `expected ${wanted}, not ${describeValue(system)}`);
}

export const dimensionOf = (system: System): number => system.maps[0].translation.length;

/** The largest contraction factor of the system's maps. */
export function contractivity(system: System): number {
  checkSystem(system);
  return largest(system.maps.map(contractionFactor));
}

/** Whether map `next` may follow map `last`. −1 stands for no map, and goes with any. */
export const mayFollow = ({ moves }: System, last: number, next: number): boolean =>
  !moves || last < 0 || next < 0 || moves[last][next];

const PARTS: OptionKinds<SystemParts> = {
  name: 'string',
  maps: 'array',
  weights: 'array',
  moves: 'array',
  look: 'object',
  comment: 'string',
};
const LOOK: OptionKinds<Look> = { palette: 'string', colour: 'string', camera: 'array' };

/** Checks the maps and moves, and mends the weights. `onNote` is told of each mend. */
export function createSystem(parts: SystemParts, onNote: (note: string) => void = () => {}): System {
  checkKind("a system's parts", parts, 'object', 'an object such as { maps }');
  checkOptions('createSystem', parts, PARTS);
  const { name = 'system', maps, moves, look, comment } = parts;
  checkOptions("a system's look", look, LOOK);
  checkKind('maps', maps, 'array');
  checkMaps(maps);
  if (moves) checkMoves(moves, maps.length);
  if (parts.weights && parts.weights.length !== maps.length) {
    throw new IfsError('bad-system', `${maps.length} maps need as many weights, not ${parts.weights.length}`);
  }
  const weights = mendWeights(maps, parts.weights ?? [], onNote);
  return { name, maps, weights, ...(moves && { moves }), ...(look && { look }), ...(comment && { comment }) };
}

export function checkMapCount(count: number): void {
  if (count === 0) throw new IfsError('bad-system', 'the system has no maps');
  if (count > LIMITS.maps)
    throw new IfsError('too-large', `${count} maps are over the limit of ${LIMITS.maps}`);
}

function checkMaps(maps: readonly AffineMap[]): void {
  checkMapCount(maps.length);
  maps.forEach(checkMap);
  const dimension = maps[0].translation.length === 3 ? 3 : 2;
  maps.forEach(({ matrix, translation }, i) => {
    if (translation.length !== dimension || matrix.length !== dimension ** 2) {
      const wanted = `${dimension ** 2} matrix entries and ${dimension} of translation`;
      throw new IfsError(
        'bad-system',
        `map ${i + 1} needs ${wanted}, not ${matrix.length} and ${translation.length}`,
      );
    }
    for (const value of [...matrix, ...translation]) {
      if (typeof value === 'number' && Math.abs(value) <= LIMITS.coefficient) continue;
      const limit = LIMITS.coefficient.toExponential();
      throw new IfsError('bad-system', `map ${i + 1} holds ${value}, which is not a number within ±${limit}`);
    }
  });
}

function checkMoves(moves: readonly (readonly boolean[])[], count: number): void {
  if (moves.length !== count || moves.some((row) => row.length !== count)) {
    throw new IfsError('bad-system', `the table of moves must have ${count} rows of ${count}`);
  }
  for (const row of moves)
    for (const move of row) if (typeof move !== 'boolean') checkKind('each move', move, 'boolean');
  const deadEnd = moves.findIndex((row) => !row.includes(true));
  if (deadEnd >= 0) throw new IfsError('bad-system', `no move is allowed after map ${deadEnd + 1}`);
}

/** The least default weight, as a share of an even one. With four maps it gives a fern's stem 1%. */
const WEIGHT_FLOOR = 0.04;
/** Three weights of 0.333 are not worth a note. */
const SUM_TOLERANCE = 0.005;

/** Weights by the area that each map covers, which fills the attractor evenly. */
function defaultWeights(maps: readonly AffineMap[]): number[] {
  const areas = maps.map(({ matrix }) => Math.abs(determinant(matrix)));
  const floor = (WEIGHT_FLOOR * sum(areas)) / maps.length || 1;
  return normalise(areas.map((area) => Math.max(area, floor)));
}

function normalise(weights: readonly number[]): number[] {
  const total = sum(weights);
  // Weights that are right but for rounding stay as they are, so that writing and reading changes nothing.
  return weights.map((weight) =>
    Math.abs(total - 1) < 1e-12 ? weight : Math.max(weight / total, Number.MIN_VALUE),
  );
}

function mendWeights(
  maps: readonly AffineMap[],
  given: readonly (number | undefined)[],
  onNote: (note: string) => void,
): number[] {
  const defaults = defaultWeights(maps);
  if (given.every((weight) => weight === undefined)) return defaults;
  const usable = given.map((w = 0) => (w > 0 && w <= LIMITS.coefficient ? w : 0));
  const mended = usable.flatMap((weight, i) => (weight ? [] : [i]));
  if (mended.length > 0) {
    const which = mended.slice(0, 5).map((i) => `map ${i + 1} (${given[i] ?? 'missing'})`);
    const more = mended.length > which.length ? ' and others' : '';
    onNote(`a weight must be positive; used one from the determinant for ${which.join(', ')}${more}`);
  } else if (Math.abs(sum(usable) - 1) > SUM_TOLERANCE) {
    onNote(`the weights sum to ${Number(sum(usable).toPrecision(4))}; scaled them to sum to 1`);
  }
  // Given weights may be on any scale, such as per cent.
  const scale = sum(usable) / sum(defaults.filter((_, i) => usable[i])) || 1;
  return normalise(usable.map((weight, i) => weight || defaults[i] * scale));
}
