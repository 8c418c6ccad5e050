import { attractorOf, liesLevel } from '../../attractor/attractor.js';
import { Trail } from '../../attractor/game.js';
import { clamp, range } from '../../numbers.js';
import { checkSeed, Random } from '../../random.js';
import type { System } from '../../systems/system.js';
import { mapConcurrently, runnerFor, type Work } from '../../work.js';
import { type Canvas, canvasFor, projectionOf, seenBounds, viewAround } from '../common/canvas.js';
import { asBars, develop } from '../common/develop.js';
import { type Rendering, type RenderOptions, type Style, styleOf, type View } from '../common/options.js';
import { type Growth, growerOf } from './growth.js';
import { addHistograms, countPoints, type Histogram, trim } from './histogram.js';
import { kernelPlotter, type Plotter } from './kernel.js';
import { playRun, RUN, type Scatter, scatterOnto, scatterRun } from './scatter.js';
import { toneMap } from './tone.js';

/** A game and where its points are counted. */
export interface Exposure {
  source: Scatter | Growth;
  canvas: Canvas;
  seed: number;
  /** Whether to keep what colouring by map needs. */
  tinted: boolean;
}

/** The game's points from `from`, which starts a run, up to `to`. */
export interface ChaosJob extends Exposure {
  kind: 'chaos';
  from: number;
  to: number;
}

const POINTS_A_PIXEL = 32;
const DEFAULT_POINTS = { least: 1e6, most: 1e9 };
/** With fewer points a pixel than this, finer cells would only make each point fainter. */
const SMOOTH_FROM = 2;
/** A job is long enough to repay its histogram, and short enough to show progress: about a second. */
const JOB_POINTS = { least: 2 ** 18, most: 2 ** 27 };
/** Jobs at once are held to this many cells, since each has a histogram of its own. */
const MOST_CELLS = 2 ** 27;

export async function renderChaos(system: System, options: RenderOptions, work: Work): Promise<Rendering> {
  const style = styleOf(options, system.look);
  const attractor = attractorOf(system);
  const { canvas, points } = planGame(viewAround(seenBounds(attractor, options)), options, style);
  const source = scatterOnto(canvas, attractor, projectionOf(system, options), !options.view);
  const histogram = await expose(
    { source, canvas, seed: checkSeed(options.seed), tinted: style.colour === 'map' },
    points,
    work,
  );
  const rows = toneMap(histogram, canvas, style, system.maps.length);
  const shown = liesLevel(attractor) && style.colour !== 'mask' ? asBars(rows, canvas) : rows;
  return { image: develop(shown, canvas, style.background), view: canvas.view, points };
}

export function planGame(
  whole: View,
  options: RenderOptions,
  style: Style,
): { canvas: Canvas; points: number } {
  const { width, height } = canvasFor(whole, options, false);
  const points =
    options.points ?? clamp(POINTS_A_PIXEL * width * height, DEFAULT_POINTS.least, DEFAULT_POINTS.most);
  const smooth = style.colour !== 'mask' && points >= SMOOTH_FROM * width * height;
  return { canvas: canvasFor(whole, options, smooth), points };
}

/** Plays a game over all threads, and adds up what they count. */
export async function expose(exposure: Exposure, points: number, work: Work): Promise<Histogram> {
  const { canvas, source } = exposure;
  const cells = canvas.columns * canvas.rows;
  const threads = clamp(work.threads ?? 1, 1, Math.floor(MOST_CELLS / cells));
  const cost = 'levels' in source ? source.cost : 1;
  const rounds = Math.ceil((points * cost) / threads / Math.max(JOB_POINTS.most, 8 * cells));
  const share = RUN * Math.ceil(Math.max(JOB_POINTS.least / cost, points / threads / rounds) / RUN);
  const run = runnerFor(runChaosJob, work);
  const sums: Histogram[] = [];
  const playShare = async (i: number): Promise<void> => {
    const part = await run({
      kind: 'chaos',
      ...exposure,
      from: i * share,
      to: Math.min(points, (i + 1) * share),
    });
    sums[0] = sums.length > 0 ? addHistograms(sums[0], part) : part;
  };
  await mapConcurrently(range(Math.ceil(points / share)), playShare, { ...work, threads });
  return sums[0];
}

export function runChaosJob(job: ChaosJob): Histogram {
  const { source, canvas, seed, tinted, from, to } = job;
  const plotter = kernelPlotter(source, canvas, tinted);
  for (let run = from / RUN; run * RUN < to; run++) {
    plotter.plot(run, Math.min(RUN, to - run * RUN), new Random(seed, run));
  }
  return plotter.finish();
}

/** The chaos game in plain TypeScript, which the tests hold the kernel to: play, move to the canvas, count. */
export function plainPlotter(source: Scatter | Growth, canvas: Canvas, tinted: boolean): Plotter {
  const counts = new Uint32Array(canvas.columns * canvas.rows * (tinted ? 2 : 1));
  const trail = new Trail(RUN);
  const grow = 'levels' in source ? growerOf(source) : undefined;
  return {
    plot(run, length, random) {
      playRun(source, run, length, random, trail);
      grow?.(random, trail);
      scatterRun(source, random, trail);
      countPoints(counts, canvas, tinted, trail);
    },
    finish: () => trim(counts, canvas, tinted ? 2 : 1),
  };
}
