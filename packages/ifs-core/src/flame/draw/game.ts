// Lays a flame out for the kernels in assembly/flame, and plays its chaos game.
import type { Arena } from '../../arena.js';
import { sum } from '../../numbers.js';
import type { Random } from '../../random.js';
import { argumentsOf, VARIATIONS } from '../catalogue.js';
import type { Coefficients, Flame, Transform } from '../flame.js';
import type { Film } from './film.js';
import { carry, type Histogram } from './histogram.js';
import { loadKernels } from './kernel.js';
import { diceFor, inksFor, ORBIT, opacitiesFor, UNSEEN_STEPS } from './rules.js';

/** The most orbits that are followed side by side, and their points. */
const SWARM = 256;
export const RUN = SWARM * ORBIT;

/** The sizes of assembly/flame/transform.ts, in doubles. */
const TRANSFORM = 16;
const TERM = 10;
/** What assembly/flame/swarm.ts needs for each transform. */
const LIST_BYTES = 4 * SWARM + 64 + 4;

export interface Game {
  histogram: Histogram;
  /** Adds a run of at most `RUN` points. */
  play(points: number, random: Random): void;
}

export function kernelGame(flame: Flame, { columns, rows, toCells }: Film): Game {
  const { kernels, arena } = loadKernels((cell) => carry(histogram, (cell - cells) / 4));
  const { transforms, final } = flame;
  const dice = diceFor(flame);
  const packed = (final ? [...transforms, final] : transforms).flatMap((one) => pack(one, arena));
  kernels.setRules(
    arena.store(Float64Array.from(packed)),
    transforms.length,
    final?.opacity ?? 0,
    arena.store(dice.slots),
    dice.slotBits,
    arena.reserve(transforms.length * LIST_BYTES),
  );
  const map = arena.store(Float64Array.from(byColumn(toCells)));
  const [inks, opacities] = [arena.store(inksFor(flame)), arena.store(opacitiesFor(flame))];
  const cells = arena.reserve(16 * columns * rows);
  kernels.setFilm(map, cells, columns, rows, inks, opacities);
  const words = new Int32Array(kernels.memory.buffer, cells, 4 * columns * rows);
  const histogram: Histogram = { words, carried: new Map(), lost: 0 };
  return {
    histogram,
    play(points, random) {
      kernels.seed(...random.state);
      histogram.lost += kernels.play(Math.ceil(points / ORBIT), UNSEEN_STEPS, points);
    },
  };
}

const byColumn = ([a, b, c, d, e, f]: Coefficients): number[] => [a, d, b, e, c, f];

/** Stores a transform's terms, and gives the transform itself. */
function pack({ pre, variations, post, colour, colourSpeed }: Transform, arena: Arena): number[] {
  const linear = sum(variations.map(({ name, weight }) => (name === 'linear' ? weight : 0)));
  const others = variations.filter(({ name }) => name !== 'linear');
  const terms = new Float64Array(TERM * others.length);
  others.forEach((variation, i) => {
    new Int32Array(terms.buffer)[2 * TERM * i] = VARIATIONS.indexOf(variation.name);
    terms.set([variation.weight, ...argumentsOf(variation, pre)], TERM * i + 1);
  });
  const first = arena.store(terms);
  const transform = Float64Array.of(...byColumn(pre), ...byColumn(post), colour, colourSpeed, linear, 0);
  new Uint32Array(transform.buffer).set([first, first + terms.byteLength], 2 * (TRANSFORM - 1));
  return [...transform];
}
