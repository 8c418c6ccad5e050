import {
  type AffineMap,
  applyMap,
  bounds,
  compose,
  contractionFactor,
  contractionOf,
  createSystem,
  fromParts,
  type Point,
  type System,
} from '@fic/ifs-core';

/** The most that a map changes at full strength. Its shift is a share of the attractor's size. */
const REACH = { scale: 0.35, shear: 0.4, degrees: 50, shift: 0.2 };
/** A map that contracts less than this takes too long to fill its part of the picture. */
const SLOWEST_CONTRACTION = 0.96;
const ATTEMPTS = 20;

/** Random variations of a system, which contract wherever it does. `strength` runs from 0 to 1. */
export function breed(parent: System, count: number, strength: number, random = Math.random): System[] {
  if (contractionOf(parent) === 'none') return [];
  const box = bounds(parent);
  const [low, high] = [box.slice(0, box.length / 2), box.slice(box.length / 2)];
  const centre = low.map((value, axis) => (value + high[axis]) / 2);
  const size = Math.hypot(...low.map((value, axis) => high[axis] - value)) || 1;
  const noise = (): number => strength * (2 * random() - 1);

  const vary = (map: AffineMap): AffineMap => {
    const factor = contractionFactor(map);
    // A map that hardly shrinks is applied many times over, and so is any change to it.
    const damping = Math.min(1, Math.max(0.15, 2 * (1 - factor)));
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const child = compose(
        wobble(applyMap(map, centre), size, () => damping * noise()),
        map,
      );
      if (contractionFactor(child) <= Math.max(factor, SLOWEST_CONTRACTION)) return child;
    }
    return map;
  };
  return Array.from({ length: count }, () => createSystem({ ...parent, maps: parent.maps.map(vary) }));
}

/** A random map close to the identity, which turns and stretches about `pivot`. */
function wobble(pivot: Point, size: number, noise: () => number): AffineMap {
  const perPlane = (reach: number): number | number[] =>
    pivot.length === 3 ? pivot.map(() => reach * noise()) : reach * noise();
  const change = fromParts({
    scale: pivot.map(() => 1 + REACH.scale * noise()),
    shear: perPlane(REACH.shear),
    rotation: perPlane(REACH.degrees),
    translation: pivot.map((value) => value + REACH.shift * size * noise()),
  });
  return compose(change, fromParts({ translation: pivot.map((value) => -value) }));
}
