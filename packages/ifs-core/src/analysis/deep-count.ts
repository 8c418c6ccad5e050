// A grid fine enough to show a solid's dimension would not fit in memory. But boxes can be counted by sampling: if
// a mass is spread over the attractor, their number is the mean of 1 / (the mass in the box round a random point).
import { attractorOf, sizeOf } from '../attractor/attractor.js';
import { gameOf, play, Trail } from '../attractor/game.js';
import { invert, PACKED, pack } from '../maps/affine.js';
import { centreOf } from '../maps/box.js';
import { Random } from '../random.js';
import type { System } from '../systems/system.js';

/** Boxes are halved this often before counting starts, when the attractor's outline no longer matters, and after. */
const HALVINGS = { skipped: 6, counted: 28 };
/** Only overlapping maps put more cells round one point. The sample would then miss the thinly covered parts. */
const MOST_CELLS = 2000;
/** Cells that one point may try. Maps that barely contract need more. */
const MOST_WORK = 400_000;
/** What a cell keeps: the point as the cell's inverse map sees it, the cell's scale, and its mass. */
const CELL = 5;

/**
 * For boxes that are each half as wide as the last, log₂ of how many meet the attractor, up to a constant. The maps
 * are similitudes of the given ratios, with masses that sum to 1. `undefined` if they overlap too much.
 */
export function countInDepth(
  system: System,
  ratios: number[],
  masses: number[],
  samples: number,
): number[] | undefined {
  const attractor = attractorOf(system);
  const inverses = system.maps.flatMap((map) => invert(map) ?? []);
  if (inverses.length < ratios.length) return undefined;
  const m = pack(inverses);
  const [[cx, cy, cz = 0], radius] = [centreOf(attractor.box), 0.51 * sizeOf(attractor)];
  let [open, near] = [0, 1].map(() => new Float64Array(CELL * (MOST_CELLS + ratios.length)));
  const sums = new Array<number>(HALVINGS.counted).fill(0);

  /** Adds a point's estimate at each scale, by splitting the cells near it until they are as small as the box. */
  const follow = ([px, py, pz = 0]: readonly number[]): boolean => {
    open.set([px, py, pz, 1, 1]);
    for (let halving = 0, top = CELL, work = 0; halving < HALVINGS.skipped + HALVINGS.counted; halving++) {
      const width = 2 ** -halving;
      let [found, mass] = [0, 0];
      while (top > 0) {
        top -= CELL;
        const x = open[top];
        const y = open[top + 1];
        const z = open[top + 2];
        const scale = open[top + 3];
        const share = open[top + 4];
        if (++work > MOST_WORK || top + found > CELL * MOST_CELLS) return false;
        if ((x - cx) ** 2 + (y - cy) ** 2 + (z - cz) ** 2 > (radius * (1 + width / scale)) ** 2) continue;
        if (scale <= width) {
          for (let k = 0; k < CELL; k++) near[found++] = open[top + k];
          mass += share;
          continue;
        }
        for (let map = 0, at = 0; map < ratios.length; map++, at += PACKED, top += CELL) {
          open[top] = m[at] * x + m[at + 1] * y + m[at + 2] * z + m[at + 3];
          open[top + 1] = m[at + 4] * x + m[at + 5] * y + m[at + 6] * z + m[at + 7];
          open[top + 2] = m[at + 8] * x + m[at + 9] * y + m[at + 10] * z + m[at + 11];
          open[top + 3] = scale * ratios[map];
          open[top + 4] = share * masses[map];
        }
      }
      if (mass === 0) return false;
      if (halving >= HALVINGS.skipped) sums[halving - HALVINGS.skipped] += 1 / mass;
      [open, near, top] = [near, open, found];
    }
    return true;
  };

  const [game, random, trail] = [gameOf({ ...system, weights: masses }), new Random(0), new Trail(1024)];
  for (let i = 0; i < samples; i++)
    if (!follow(play(game, attractor.anchors[0], trail.x.length, random, trail).point)) return undefined;
  return sums.map(Math.log2);
}
