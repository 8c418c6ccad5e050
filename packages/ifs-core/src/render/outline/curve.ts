// A system is a curve if its maps take one chord to a chain of chords from end to end. Each stage does so again.
import { attractorOf } from '../../attractor/attractor.js';
import { requireContraction } from '../../attractor/contraction.js';
import { IfsError } from '../../errors.js';
import {
  type AffineMap,
  affine,
  applyMap,
  compose,
  fixedPoint,
  fromParts,
  identity,
} from '../../maps/affine.js';
import { centreOf } from '../../maps/box.js';
import { distance, type Point, subtract } from '../../maps/vector.js';
import { range } from '../../numbers.js';
import { preset } from '../../systems/presets.js';
import { dimensionOf, type System } from '../../systems/system.js';

export interface Curve {
  system: System;
  ends: Point[];
  /** For each map, whether its image of the chord runs backwards. */
  backwards: boolean[];
  /** Where the curve is laid: once, or on each side of a polygon. */
  sides: AffineMap[];
}

/** Chords join if their ends are this close, against the whole chord. Files round their coefficients. */
const JOINT = 5e-3;

/** The system as a curve round a polygon. The filled snowflake stands for its edge, which is three Koch curves. */
export function curveOf(system: System, sides?: number): Curve {
  if (JSON.stringify(system.maps) === JSON.stringify(preset('koch-snowflake').maps) && !system.moves) {
    const edge = curveOf(preset('koch'), sides ?? 3);
    const ontoTips = affine(-Math.sqrt(3), 0, 0, -Math.sqrt(3), Math.sqrt(3) / 2, -1 / 2);
    return { ...edge, sides: edge.sides.map((side) => compose(ontoTips, side)) };
  }
  requireContraction(system, 'an outline', ['strict', 'eventual']);
  const chain = system.moves ? undefined : chainOf(system);
  if (!chain) {
    const cause =
      'an outline needs maps whose images join end to end in their order, as those of koch and dragon do';
    throw new IfsError('bad-system', cause);
  }
  return { system, ...chain, sides: sidesOf(system, chain.ends, sides ?? 1) };
}

function chainOf({ maps }: System): Pick<Curve, 'ends' | 'backwards'> | undefined {
  const [first, last] = [maps[0], maps[maps.length - 1]];
  const [head, tail, swapped] = [first, last, compose(first, last)].map(fixedPoint);
  // The first map and the last may each run either way.
  const chords = [
    head && tail && [head, tail],
    head && [head, applyMap(last, head)],
    tail && [applyMap(first, tail), tail],
    swapped && [swapped, applyMap(last, swapped)],
  ];
  for (const ends of chords.filter((chord) => chord !== undefined)) {
    const joins = (p: Point, q: Point): boolean => distance(p, q) < JOINT * distance(ends[0], ends[1]);
    let [reached, whole] = [ends[0], true];
    const backwards = maps.map((map) => {
      const [from, to] = ends.map((end) => applyMap(map, end));
      const turned = distance(to, reached) < distance(from, reached);
      whole &&= joins(turned ? to : from, reached);
      reached = turned ? from : to;
      return turned;
    });
    if (whole && joins(reached, ends[1])) return { ends, backwards };
  }
  return undefined;
}

/** Turns about the centre of a regular polygon on the chord, which lies so that the curve bulges outwards. */
function sidesOf(system: System, [from, to]: Point[], count: number): AffineMap[] {
  if (count === 1) return [identity(dimensionOf(system))];
  if (dimensionOf(system) === 3)
    throw new IfsError('bad-system', 'only a curve in the plane can go round a polygon');
  const [dx, dy] = subtract(to, from);
  const [bx, by] = subtract(centreOf(attractorOf(system).box), from);
  const turn = dx * by - dy * bx < 0 ? 1 : -1;
  const inset = turn / 2 / Math.tan(Math.PI / count);
  const centre = [from[0] + dx / 2 - inset * dy, from[1] + dy / 2 + inset * dx];
  const toOrigin = fromParts({ translation: centre.map((x) => -x) });
  return range(count).map((i) =>
    compose(fromParts({ rotation: (turn * 360 * i) / count, translation: centre }), toOrigin),
  );
}

/** The corners of the stage after the one that has these. */
export function nextStage({ system, backwards }: Curve, corners: readonly Point[]): Point[] {
  return system.maps.flatMap((map, i) =>
    (backwards[i] ? corners.toReversed() : corners)
      .slice(i === 0 ? 0 : 1)
      .map((corner) => applyMap(map, corner)),
  );
}
