import { type AffineMap, applyMap, fixedPoint, identity } from '../maps/affine.js';
import { type Box, boxAround, centreOf, diagonalOf, widen } from '../maps/box.js';
import { dot, type Point } from '../maps/vector.js';
import { clamp, range, roundTo } from '../numbers.js';
import { Random } from '../random.js';
import { checkSystem, dimensionOf, mayFollow, type System } from '../systems/system.js';
import { type Contraction, contractionOf, contractionRate, divergence } from './contraction.js';
import { type Game, gameOf, type Position, play, Trail } from './game.js';
import { type Located, support } from './support.js';

/** What the renderers and the analysis need to know of where a system's attractor lies. */
export interface Attractor extends Located {
  game: Game;
  contraction: Contraction;
  /** Steps after which a game has forgotten where on the attractor it began. */
  warmUp: number;
  /** Some points of the attractor, spread by weight. */
  sample: Point[];
}

/** E-folds of contraction that bring any start to the attractor, to the last bit. */
const SETTLING = 80;
const MOST_SETTLING_STEPS = 2 ** 17;
/** E-folds that mix a game which is on the attractor already. */
const MIXING = 8;
const SAMPLE = 512;
/** Where there are no exact bounds to be had, a larger sample stands in for them. */
const LARGE_SAMPLE = 2 ** 13;
/** The share of such a sample that may count as strays, at each end of each axis. */
const STRAYS = 0.005;

/** An attractor's box may fall short by this share of its size, which is under a pixel and quick to find. */
const DRAWING_PRECISION = 2e-5;
const REPORTED_PRECISION = 1e-11;

const known = new WeakMap<System, Attractor>();

/** Throws if the system diverges. */
export function attractorOf(system: System): Attractor {
  checkSystem(system);
  const attractor = known.get(system) ?? survey(system);
  known.set(system, attractor);
  return attractor;
}

function survey(system: System): Attractor {
  const contraction = contractionOf(system);
  if (contraction === 'none') throw divergence(system);
  const rate = Math.max(contractionRate(system), Number.EPSILON);
  const game = gameOf(system);
  const anchors = findAnchors(system, game, clamp(Math.ceil(SETTLING / rate), 256, MOST_SETTLING_STEPS));
  const sample = takeSample(game, anchors, contraction === 'average' ? LARGE_SAMPLE : SAMPLE);
  const warmUp = clamp(Math.ceil(MIXING / rate), 32, 4096);
  const attractor = { system, game, contraction, warmUp, anchors, sample, box: boxAround(sample) };
  const axes = identity(game.dimension);
  // The search for the bounds is guided by a rough box. Where that proves too small, it is run again.
  for (let rough = -1; diagonalOf(attractor.box) > 1.2 * rough; ) {
    rough = diagonalOf(attractor.box);
    attractor.box = boundsThrough(attractor, axes);
  }
  if (!Number.isFinite(diagonalOf(attractor.box))) throw divergence(system);
  return attractor;
}

/** A point of the attractor under each map that the game keeps returning to. */
function findAnchors(system: System, game: Game, steps: number): Position[] {
  const anchors = new Map<number, Position>();
  const trail = new Trail(steps);
  system.maps.forEach((map, first) => {
    if (anchors.has(first)) return;
    const start = { point: fixedPoint(map) ?? map.translation, map: first };
    const reached = [play(game, start, steps, new Random(0, first), trail)];
    for (const from of reached) {
      system.maps.forEach((nextMap, next) => {
        if (anchors.has(next) || !mayFollow(system, from.map, next)) return;
        const anchor = { point: applyMap(nextMap, from.point), map: next };
        anchors.set(next, anchor);
        reached.push(anchor);
      });
    }
  });
  return [...anchors.values()].sort((a, b) => a.map - b.map);
}

function takeSample(game: Game, anchors: readonly Position[], size: number): Point[] {
  const trail = new Trail(Math.ceil(size / anchors.length));
  return anchors.flatMap((anchor) => {
    play(game, anchor, trail.x.length, new Random(1, anchor.map), trail);
    return [anchor.point, ...range(trail.length).map((i) => trail.point(i, game.dimension))];
  });
}

/** The box around a map's image of the attractor, or of the part of it that map `next` may follow. */
export function boundsThrough(
  attractor: Attractor,
  { matrix, translation }: AffineMap,
  precision = DRAWING_PRECISION,
  next = -1,
): Box {
  const dimension = dimensionOf(attractor.system);
  const spans = translation.map((_, row) => {
    const axis = matrix.slice(row * dimension, (row + 1) * dimension);
    if (attractor.contraction === 'average') return sampledSpan(attractor.sample.map((p) => dot(axis, p)));
    return [
      0 -
        support(
          attractor,
          axis.map((x) => -x),
          precision,
          next,
        ),
      support(attractor, axis, precision, next),
    ];
  });
  return {
    min: spans.map(([low], i) => low + translation[i]),
    max: spans.map(([, high], i) => high + translation[i]),
  };
}

/** The span of the values, less any that lie far outside the bulk. */
function sampledSpan(values: number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  const strays = Math.floor(sorted.length * STRAYS);
  const [low, high] = [sorted[strays], sorted[sorted.length - 1 - strays]];
  const slack = (high - low) / 4;
  return [Math.max(sorted[0], low - slack), Math.min(sorted[sorted.length - 1], high + slack)];
}

/** A length on the attractor's scale, which is positive even if the attractor is one point. */
export function sizeOf({ box }: Located): number {
  const reach = Math.max(...centreOf(box).map(Math.abs));
  return diagonalOf(box) > 1e-11 * reach + 1e-100 ? diagonalOf(box) : Math.max(reach, 1);
}

/** The attractor's tight bounds: `[x0, y0, x1, y1]`, or `[x0, y0, z0, x1, y1, z1]` in space. */
export function bounds(system: System): number[] {
  return tightBounds(attractorOf(system), identity(dimensionOf(system)));
}

/** `boundsThrough` to nine places of the box's size, so that 0 reads as 0 and not as 3e-12. */
export function tightBounds(attractor: Attractor, map: AffineMap, next?: number): number[] {
  const box = boundsThrough(attractor, map, REPORTED_PRECISION, next);
  return [...box.min, ...box.max].map((value) => roundTo(value, 100 * REPORTED_PRECISION * diagonalOf(box)));
}

/** Whether the attractor lies on a level line of the plane. */
export const liesLevel = ({ box: { min, max } }: Located): boolean =>
  min.length === 2 && max[1] - min[1] < 1e-9 * (max[0] - min[0]);

/** A box that is sure to hold the whole attractor. Bounds that come from a sample get more room. */
export function outerBox({ box, contraction }: Attractor): Box {
  return widen(box, diagonalOf(box) * (contraction === 'average' ? 0.02 : DRAWING_PRECISION));
}
