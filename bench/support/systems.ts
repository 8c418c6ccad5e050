import { compose, createSystem, fromParts, type System } from '../../packages/ifs-core/src/index.js';
import { range } from '../../packages/ifs-core/src/numbers.js';
import type { Random } from '../../packages/ifs-core/src/random.js';

/**
 * Affine maps that are placed, turned, squeezed and mirrored at random. Their determinants add up to about 0.5 to
 * 1.1, which gives anything from dust to overlapping clumps.
 */
export function randomSystem(count: number, random: Random): System {
  const size = Math.sqrt(random.between(0.5, 1.1) / count);
  const axis = (): number => Math.min(0.9, size * random.between(0.6, 1.4));
  const turn = (): number => random.between(0, 360);
  const maps = range(count).map(() => {
    const scale = [random.below(2) === 0 ? axis() : -axis(), axis()];
    const translation = [random.between(-1, 1), random.between(-1, 1)];
    return compose(fromParts({ scale, rotation: turn(), translation }), fromParts({ rotation: turn() }));
  });
  return createSystem({ name: `random, ${count} maps`, maps });
}

/** The system whose attractor is this one's, mirrored and then turned. */
export function mirroredAndTurned({ name, maps, weights }: System, degrees: number): System {
  // A mirroring undoes itself.
  const mirror = fromParts({ scale: [-1, 1], rotation: degrees });
  return createSystem({
    name: `${name}, turned`,
    maps: maps.map((map) => compose(mirror, compose(map, mirror))),
    weights,
  });
}
