import { type Attractor, attractorOf } from '../attractor/attractor.js';
import { Trail } from '../attractor/game.js';
import { type Runner, runnerFor, type Work } from '../jobs.js';
import { clamp, range } from '../numbers.js';
import { checkSeed, Random } from '../random.js';
import type { System } from '../systems/system.js';
import { mapConcurrently } from '../work.js';
import { type Canvas, canvasFor, projectionOf, seenBounds, viewAround } from './canvas.js';
import { develop, drawOutIntoBars } from './develop.js';
import { addHistogram, countPoints, emptyHistogram, type Histogram, tintPoints } from './histogram.js';
import { type Rendering, type RenderOptions, type Style, styleOf, type View } from './options.js';
import { inksOf, type Rgba } from './palette.js';
import { playRun, RUN, type Scatter, scatterOnto, scatterRun } from './scatter.js';
import { toneMap } from './tone.js';
import { type Growth, growerOf } from './v-variable.js';

/** Some of a game's points, to be counted. */
export interface ChaosJob {
  kind: 'chaos';
  source: Scatter | Growth;
  canvas: Canvas;
  seed: number;
  /** Each map's colour, when colouring by map. */
  inks?: Rgba[];
  /** The game's points from `from`, which starts a run, up to `to`. */
  from: number;
  to: number;
}

const POINTS_A_PIXEL = 32;
const DEFAULT_POINTS = [1e6, 1e9];
/** With fewer points a pixel than this, finer cells would only make each point fainter. */
const SMOOTH_FROM = 2;
/** A job is long enough to repay its histogram, and short enough to show progress: under a second. */
const JOB_POINTS = [2 ** 18, 2 ** 26];
/** Jobs at once are held to this many cells, since each has a histogram of its own. */
const MOST_CELLS = 2 ** 27;

export async function renderChaos(system: System, options: RenderOptions, work: Work): Promise<Rendering> {
  const style = styleOf(options, system.look);
  const attractor = attractorOf(system);
  const { canvas, points } = planGame(viewAround(seenBounds(attractor, options)), options, style);
  const source = scatterOnto(canvas, attractor, projectionOf(system, options), !options.view);
  const cells = await expose(
    { source, canvas, seed: checkSeed(options.seed) },
    points,
    style,
    system.maps.length,
    work,
  );
  if (liesLevel(attractor) && style.colour !== 'mask') drawOutIntoBars(cells, canvas);
  return { image: develop(cells, canvas, style.background), view: canvas.view, points };
}

export function liesLevel({ box: { min, max } }: Attractor): boolean {
  return min.length === 2 && max[1] - min[1] < 1e-9 * (max[0] - min[0]);
}

export function planGame(
  whole: View,
  options: RenderOptions,
  style: Style,
): { canvas: Canvas; points: number } {
  const { width, height } = canvasFor(whole, options, false);
  const points =
    options.points ?? clamp(POINTS_A_PIXEL * width * height, DEFAULT_POINTS[0], DEFAULT_POINTS[1]);
  const smooth = style.colour !== 'mask' && points >= SMOOTH_FROM * width * height;
  return { canvas: canvasFor(whole, options, smooth), points };
}

/** Plays a game over all threads, and gives each cell its colour. */
export async function expose(
  game: Pick<ChaosJob, 'source' | 'canvas' | 'seed'>,
  points: number,
  style: Style,
  maps: number,
  work: Work,
): Promise<Uint32Array> {
  const { canvas } = game;
  const inks = style.colour === 'map' ? inksOf(style.ramp, maps) : undefined;
  const threads = clamp(work.threads ?? 1, 1, Math.floor(MOST_CELLS / (canvas.columns * canvas.rows)));
  const cost = 'levels' in game.source ? game.source.cost : 1;
  const rounds = Math.ceil(
    (points * cost) / threads / Math.max(JOB_POINTS[1], 8 * canvas.columns * canvas.rows),
  );
  const share = RUN * Math.ceil(Math.max(JOB_POINTS[0] / cost, points / threads / rounds) / RUN);
  const run: Runner<'chaos'> = runnerFor(work);
  let total: Histogram | undefined;
  await mapConcurrently(
    range(Math.ceil(points / share)),
    async (i) => {
      const part = await run({
        kind: 'chaos',
        ...game,
        inks,
        from: i * share,
        to: Math.min(points, (i + 1) * share),
      });
      total = total ? addHistogram(total, part) : part;
    },
    { ...work, threads },
  );
  return toneMap(total ?? emptyHistogram(canvas, false), canvas, style);
}

/** The chaos game: run by run, plays, moves the points to the canvas, and counts them there. */
export function runChaosJob({ source, canvas, seed, inks, from, to }: ChaosJob): Histogram {
  const histogram = emptyHistogram(canvas, inks !== undefined);
  const trail = new Trail(RUN);
  const grow = 'levels' in source ? growerOf(source) : undefined;
  for (let run = from / RUN; run * RUN < to; run++) {
    const random = new Random(seed, run);
    const length = Math.min(RUN, to - run * RUN);
    playRun(source, run, length, random, trail);
    grow?.(random, trail);
    scatterRun(source, random, trail);
    countPoints(histogram.counts, canvas, trail);
    if (inks && histogram.tints) tintPoints(histogram.tints, canvas, inks, trail);
  }
  return histogram;
}
