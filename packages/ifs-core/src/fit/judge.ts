import { gameOf, type Position, play, Trail } from '../attractor/game.js';
import { affine } from '../maps/affine.js';
import { clamp, range } from '../numbers.js';
import { Random } from '../random.js';
import { THICKENING } from '../shapes/collage.js';
import { defaultWeights } from '../systems/system.js';
import type { Row } from './descent.js';
import type { Target } from './target.js';

const WARM_UP = 100;
/** Points for each pixel of the shape. Thickening closes the gaps that they leave. */
const POINTS_A_PIXEL = 4;
const POINTS = { least: 8000, most: 40_000 };

/** Scores maps by what is really wanted: how well their attractor overlaps the shape, both thickened. */
export class Judge {
  private readonly trail: Trail;
  /** 1 where the thickened attractor lies, and 2 where a point fell. */
  private readonly seen: Uint8Array;
  private readonly brush: Int32Array;

  constructor(private readonly target: Target) {
    this.trail = new Trail(clamp(POINTS_A_PIXEL * target.area, POINTS.least, POINTS.most));
    this.seen = new Uint8Array(target.thick.length);
    const steps = range(2 * THICKENING + 1).map((i) => i - THICKENING);
    this.brush = Int32Array.from(
      steps.flatMap((dy) =>
        steps.filter((dx) => Math.hypot(dx, dy) <= THICKENING).map((dx) => dy * target.side + dx),
      ),
    );
  }

  score(rows: readonly Row[]): number {
    const maps = rows.map((row) => affine(...row));
    const game = gameOf({ name: '', maps, weights: defaultWeights(maps) });
    // The same rolls every time make the score change smoothly with the maps.
    const random = new Random(0);
    const start: Position = play(game, { point: [0, 0], map: 0 }, WARM_UP, random, this.trail);
    play(game, start, this.trail.x.length, random, this.trail);
    return this.overlap();
  }

  private overlap(): number {
    const { seen, brush } = this;
    const { side, thick, thickArea } = this.target;
    const { x: xs, y: ys, length } = this.trail;
    const reach = side / 2 - THICKENING - 1;
    let [inside, outside] = [0, 0];
    seen.fill(0);
    for (let i = 0; i < length; i++) {
      if (!(Math.abs(xs[i]) < reach && Math.abs(ys[i]) < reach)) {
        outside += brush.length;
        continue;
      }
      const pixel = ((ys[i] + side / 2) | 0) * side + ((xs[i] + side / 2) | 0);
      if (seen[pixel] === 2) continue;
      for (let k = 0; k < brush.length; k++) {
        const at = pixel + brush[k];
        if (seen[at] !== 0) continue;
        seen[at] = 1;
        inside += thick[at];
        outside += 1 - thick[at];
      }
      seen[pixel] = 2;
    }
    return inside / (thickArea + outside);
  }
}
