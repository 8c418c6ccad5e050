import { attractorOf, liesLevel } from '../../attractor/attractor.js';
import { PACKED } from '../../maps/affine.js';
import { clamp, range } from '../../numbers.js';
import type { AnyRaster, Bits } from '../../picture/raster.js';
import { checkSeed } from '../../random.js';
import type { System } from '../../systems/system.js';
import type { Work } from '../../work.js';
import { type Canvas, canvasFor, projectionOf, seenBounds, viewAround } from '../common/canvas.js';
import { type Rendering, type RenderOptions, type Style, styleOf, type View } from '../common/options.js';
import { asBars, blankImage, resolve, resolveRows } from '../common/resolve.js';
import { type Histogram, stack } from './histogram.js';
import { type Iteration, iterate } from './iterate.js';
import { scatterOnto } from './scatter.js';
import { toneMap, whitePoint } from './tone.js';

const POINTS_A_PIXEL = 32;
const DEFAULT_POINTS = { least: 1e6, most: 1e9 };
/** With fewer points a pixel than this, finer cells would only make each point fainter. */
const SMOOTH_FROM = 2;
/** The most words of a histogram that are counted at once. A larger picture is drawn in bands. */
const BAND_WORDS = 2 ** 25;

export async function renderChaos(
  system: System,
  options: RenderOptions,
  work: Work,
): Promise<Rendering<Bits>> {
  const style = styleOf(options, system.look);
  const attractor = attractorOf(system);
  const { canvas, points } = planGame(viewAround(seenBounds(attractor, options)), options, style);
  const source = scatterOnto(canvas, attractor, projectionOf(system, options), !options.view);
  const bars = liesLevel(attractor) && style.colour !== 'mask';
  const game = { source, canvas, seed: checkSeed(options.seed), points, maps: system.maps.length, bars };
  return { image: await drawGame(game, style, work), view: canvas.view, points };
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
  return {
    canvas: canvasFor(whole, { ...options, antialias: options.antialias ?? (smooth ? 2 : 1) }),
    points,
  };
}

interface PlannedGame extends Pick<Iteration, 'source' | 'seed'> {
  canvas: Canvas;
  points: number;
  /** How many maps there are to colour by. */
  maps: number;
  /** Whether a level line is drawn out into bars. */
  bars?: boolean;
}

/**
 * Each band of a large picture sees the same game from its start, so the bands join without a seam. They share a white
 * point, which comes from one more game, counted on a sample of the rows.
 */
export async function drawGame(
  game: PlannedGame,
  style: Style,
  work: Work,
  bandWords = BAND_WORDS,
): Promise<AnyRaster> {
  const { source, canvas, seed, points, maps } = game;
  const { columns, antialias } = canvas;
  const byMap = style.colour === 'map';
  const height = Math.floor(bandWords / (columns * antialias * (byMap ? 2 : 1)));
  const tops = range(Math.ceil(canvas.height / height)).map((band) => band * height);
  const games = tops.length > 1 ? tops.length + 1 : 1;
  let played = 0;
  const play = async (top: number, rows: number, rowShift = 0): Promise<Histogram> => {
    // This entry of a packed map moves a point down.
    const pieces = source.pieces.map((entry, i) => (i % PACKED === 7 ? entry - top * antialias : entry));
    const onProgress = (done: number): void => work.onProgress?.((played + done) / games);
    const iteration = { source: { ...source, pieces }, grid: { columns, rows, rowShift }, seed, byMap };
    const histogram = await iterate(iteration, points, { ...work, onProgress });
    played++;
    return histogram;
  };
  const playBand = (top: number): Promise<Histogram> =>
    play(top, Math.min(height, canvas.height - top) * antialias);
  const resolveWhole = (histogram: Histogram): AnyRaster => {
    const rows = toneMap(histogram, canvas, style, maps);
    return resolve(game.bars ? asBars(rows, canvas) : rows, canvas, style);
  };
  if (tops.length === 1) return resolveWhole(await playBand(0));

  const rowShift = Math.ceil(Math.log2(tops.length));
  const sample = await play(0, canvas.rows >> rowShift, rowShift);
  // A sample says little of a thin attractor, but then the lit extents of all its rows fit in memory.
  if (sample.words.length * 2 ** rowShift <= bandWords) {
    const bands: Histogram[] = [];
    for (const top of tops) bands.push(await playBand(top));
    return resolveWhole(stack(bands));
  }
  const white = whitePoint(sample);
  const image = blankImage(canvas, style);
  for (const top of tops) {
    const band = await playBand(top);
    resolveRows(
      toneMap(band, canvas, style, maps, white),
      canvas,
      style,
      image,
      top,
      band.lefts.length / antialias,
    );
  }
  return image;
}
