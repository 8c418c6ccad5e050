import { attractorOf } from '../../attractor/attractor.js';
import { Trail } from '../../attractor/game.js';
import { IfsError } from '../../errors.js';
import { compose, pack } from '../../maps/affine.js';
import { type Box, boxAround, unite } from '../../maps/box.js';
import { largest, range, sum } from '../../numbers.js';
import { colourAt, type Rgba } from '../../picture/palette.js';
import type { AnyRaster, Bits } from '../../picture/raster.js';
import { checkSeed, Random } from '../../random.js';
import type { Work } from '../../work.js';
import { drawGame, planGame } from '../chaos/chaos.js';
import { type CodeTree, forwardAlgorithm } from '../chaos/code-tree.js';
import { playRun, RUN, scatterRun } from '../chaos/scatter.js';
import { canvasFor, projectionOf, seenBounds, viewAround } from '../common/canvas.js';
import { type Rendering, type RenderOptions, styleOf, type View } from '../common/options.js';
import { blankImage } from '../common/resolve.js';
import { checkSuperfractal, levelsFor, randomCodeTree, type Superfractal } from './v-variable.js';

/** By default a picture gets no more points than this many maps can make, which takes a few seconds. */
const DEFAULT_WORK = 5e8;
/** The random choices of the fractals come from streams that no run of points reaches. */
const FIRST_STREAM = 2 ** 31;

/** A wide margin, and a line of this many pixels, keep the fractals on a sheet clearly apart. */
const SHEET_MARGIN = 0.08;
const GUTTER = 1;

const gutterColour = (background: Rgba): Rgba => colourAt([background, [128, 128, 128, background[3]]], 0.4);

/** Draws a V-variable fractal, or a sheet of them at one scale. */
export async function renderSuperfractal(
  superfractal: Superfractal,
  options: RenderOptions,
  work: Work,
): Promise<Rendering<Bits>> {
  checkSuperfractal(superfractal);
  if ((options.method ?? 'chaos') !== 'chaos') {
    throw new IfsError(
      'bad-option',
      `a V-variable fractal has its own algorithm, and cannot be drawn by ${options.method}`,
    );
  }
  const { systems, samples = 1 } = superfractal;
  const [seed, depth] = [checkSeed(options.seed), options.depth ?? levelsFor(superfractal)];
  const style = styleOf(options, systems[0].look);
  const projection = projectionOf(systems[0], options);
  const trees = range(samples).map((i) =>
    randomCodeTree(superfractal, depth, new Random(seed, FIRST_STREAM + i), projection),
  );
  const alone = systems.length === 1 ? seenBounds(attractorOf(systems[0]), options) : undefined;
  const view =
    options.view ??
    viewAround(alone ?? unite(trees.map(sampledBounds)), samples > 1 ? SHEET_MARGIN : undefined);
  const { sheet, across, tile } = layOut(view, samples, options);

  const affordable = Math.ceil(DEFAULT_WORK / sum(trees.map(({ cost }) => cost)));
  const wished = planGame(view, { ...options, size: tile }, style).points;
  const each = options.points ? Math.ceil(options.points / samples) : Math.min(wished, affordable);
  const { canvas } = planGame(view, { ...options, size: tile, points: each }, style);
  const background = style.colour === 'mask' ? style.background : gutterColour(style.background);
  let image = samples > 1 ? blankImage(sheet, { ...style, background }) : undefined;
  const maps = largest(systems.map((system) => system.maps.length));
  for (const [i, tree] of trees.entries()) {
    const source = { ...tree, pieces: pack([compose(canvas.toCells, projection)]) };
    const onProgress = (done: number): void => work.onProgress?.((i + done) / samples);
    const drawn = await drawGame({ source, canvas, seed, points: each, maps }, style, {
      ...work,
      onProgress,
    });
    if (image)
      paste(
        drawn,
        image,
        (i % across) * (tile.width + GUTTER),
        Math.floor(i / across) * (tile.height + GUTTER),
      );
    else image = drawn;
  }
  return { image: image as AnyRaster, view: canvas.view, points: each * samples, depth };
}

function sampledBounds(tree: CodeTree): Box {
  const [trail, random] = [new Trail(RUN), new Random(0)];
  playRun(tree, 0, RUN, random, trail);
  forwardAlgorithm(tree)(random, trail);
  scatterRun(tree, random, trail);
  return boxAround(range(RUN).map((i) => trail.point(i, 2)));
}

/** The grid of tiles that comes nearest to a landscape sheet with no gaps. */
function layOut([x0, y0, x1, y1]: View, samples: number, { size }: RenderOptions) {
  const wanted = typeof size === 'object' ? size.width / size.height : 1.4;
  const aspect = (x1 - x0) / (y1 - y0);
  const misfit = (across: number): number => {
    const down = Math.ceil(samples / across);
    return Math.abs(Math.log((aspect * across) / down / wanted)) + (4 * (across * down - samples)) / samples;
  };
  const across = range(samples)
    .map((i) => i + 1)
    .reduce((a, b) => (misfit(b) < misfit(a) ? b : a));
  const down = Math.ceil(samples / across);
  const sheet = canvasFor([0, 0, aspect * across, down], { size }, false);
  const share = (side: number, parts: number): number => Math.floor((side + GUTTER) / parts) - GUTTER;
  const tile = { width: share(sheet.width, across), height: share(sheet.height, down) };
  if (Math.min(tile.width, tile.height) < 1)
    throw new IfsError('bad-option', `the picture is too small for ${samples} samples`);
  return { sheet, across, tile };
}

function paste(tile: AnyRaster, sheet: AnyRaster, left: number, top: number): void {
  for (let y = 0; y < tile.height; y++) {
    const row = tile.data.subarray(4 * y * tile.width, 4 * (y + 1) * tile.width);
    sheet.data.set(row, 4 * ((top + y) * sheet.width + left));
  }
}
