import { attractorOf } from '../../attractor/attractor.js';
import { play, Trail } from '../../attractor/game.js';
import { range } from '../../numbers.js';
import { checkSeed, Random } from '../../random.js';
import type { System } from '../../systems/system.js';
import { RUN } from '../chaos/scatter.js';
import { checkPoint, type RenderOptions } from '../common/options.js';

/** Whether a picture follows one point from its start, where the plain game plays many at once. */
export const isWalk = ({ from, steps, colour }: RenderOptions): boolean =>
  from !== undefined || steps !== undefined || colour === 'time';

/**
 * The first `count` points of one unbroken game, its start included, in runs that last until the next.
 * Without `from` it starts on the attractor.
 */
export function* walk(system: System, { from, seed }: RenderOptions, count: number): Generator<Trail> {
  const { game, anchors } = attractorOf(system);
  const random = new Random(checkSeed(seed));
  const anchor = anchors[random.below(anchors.length)];
  let position = { ...anchor, point: from ? checkPoint(system, from) : anchor.point };
  const trail = new Trail(RUN);
  [trail.x[0], trail.y[0], trail.z[0] = 0] = position.point;
  [trail.map[0], trail.length] = [position.map, 1];
  yield trail;
  for (let left = count - 1; left > 0; left -= RUN) {
    position = play(game, position, Math.min(RUN, left), random, trail);
    yield trail;
  }
}

/** The same as a list, each point with the map that made it. */
export function firstPoints(
  system: System,
  options: RenderOptions,
  count: number,
): { point: number[]; map: number }[] {
  const { dimension } = attractorOf(system).game;
  const points = [];
  for (const trail of walk(system, options, count))
    points.push(...range(trail.length).map((i) => ({ point: trail.point(i, dimension), map: trail.map[i] })));
  return points;
}
