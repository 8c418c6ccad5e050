import { attractorOf } from '../../attractor/attractor.js';
import { checkChoice, IfsError } from '../../errors.js';
import { range } from '../../numbers.js';
import { against, colourAt, inksOf, packColour, WHITE } from '../../picture/palette.js';
import type { Bits } from '../../picture/raster.js';
import { COMPLEX_NAMES, type ComplexName } from '../../systems/names.js';
import { contractivity, type System } from '../../systems/system.js';
import { mapConcurrently, runnerFor, type Work } from '../../work.js';
import {
  type Canvas,
  canvasFor,
  checkCells,
  nothingInView,
  seenBounds,
  viewAround,
} from '../common/canvas.js';
import { type Rendering, type RenderOptions, type Style, styleOf } from '../common/options.js';
import { resolve, rowsOf } from '../common/resolve.js';
import { COMPLEX } from './complex.js';
import { inverseProbe } from './inverse-orbits.js';
import { type InverseSystem, invertSystem } from './inverse-system.js';
import type { Probe } from './probe.js';

/** A band of rows of cells, to be probed. */
export interface EscapeJob {
  kind: 'escape';
  subject: InverseSystem | ComplexName;
  canvas: Canvas;
  depth: number;
  top: number;
  bottom: number;
}

/** The escapes of some cells. A point that stays has an infinite count. */
export interface Escapes {
  counts: Float32Array;
  basins: Uint16Array;
}

/** Bands are many and small, since some take far longer than others. */
const BAND_CELLS = 2 ** 16;
const SHADES = 256;

/** A probe of the plane, as one of a canvas's cells. */
function overCells({ view, toCells }: Canvas, probe: Probe): Probe {
  const cell = 1 / toCells.matrix[0];
  return (x, y, result) => probe(view[0] + x * cell, view[3] - y * cell, result);
}

export function runEscapeJob({ subject, canvas, depth, top, bottom }: EscapeJob): Escapes {
  const { columns } = canvas;
  const probe =
    typeof subject === 'string'
      ? overCells(canvas, COMPLEX[subject].probe(depth))
      : inverseProbe(subject, depth);
  const counts = new Float32Array((bottom - top) * columns);
  const basins = new Uint16Array(counts.length);
  const result = { count: 0.5, stays: false, basin: 0 };
  for (let row = top, i = 0; row < bottom; row++) {
    for (let column = 0; column < columns; column++, i++) {
      probe(column + 0.5, row + 0.5, result);
      counts[i] = result.stays ? Infinity : result.count;
      basins[i] = result.basin;
    }
  }
  return { counts, basins };
}

async function probeCanvas(
  job: Pick<EscapeJob, 'subject' | 'canvas' | 'depth'>,
  work: Work,
): Promise<Escapes> {
  const { columns, rows } = job.canvas;
  const band = Math.ceil(BAND_CELLS / columns);
  const escapes = { counts: new Float32Array(columns * rows), basins: new Uint16Array(columns * rows) };
  const run = runnerFor(runEscapeJob, work);
  const probeBand = async (i: number): Promise<void> => {
    const { counts, basins } = await run({
      kind: 'escape',
      ...job,
      top: i * band,
      bottom: Math.min(rows, (i + 1) * band),
    });
    escapes.counts.set(counts, i * band * columns);
    escapes.basins.set(basins, i * band * columns);
  };
  await mapConcurrently(range(Math.ceil(rows / band)), probeBand, work);
  return escapes;
}

/** How a picture's counts become colours. */
interface Shading {
  basins: number;
  /** Where a count lies between the picture's least and greatest, from 0 to 1, gives a tone. */
  tone: (count: number, least: number, most: number) => number;
  /** The tone of the points that stay, or none to leave them empty. */
  staying?: number;
}

const logShare = (count: number, least: number, most: number): number =>
  Math.log1p(count - least) / Math.log1p(most - least);

/** With maps that contract less, a cell takes so many steps that a pixel gets only one by default. */
const QUICK_TO_ESCAPE = 0.75;

/** Escape time for a system: the attractor at full brightness, in ever dimmer bands. */
export async function renderEscape(
  system: System,
  options: RenderOptions,
  work: Work,
): Promise<Rendering<Bits>> {
  const style = styleOf(options, { palette: system.look?.palette });
  const smooth = style.colour !== 'mask' && contractivity(system) <= QUICK_TO_ESCAPE;
  const canvas = checkCells(canvasFor(viewAround(seenBounds(attractorOf(system), options)), options, smooth));
  const subject = invertSystem(system, canvas, options);
  const escapes = await probeCanvas({ subject, canvas, depth: options.depth ?? Infinity }, work);
  if (!escapes.counts.some((count) => count > (style.colour === 'mask' ? Number.MAX_VALUE : 0)))
    throw nothingInView();
  const tone = (count: number, least: number, most: number): number =>
    (0.75 * (count - least + 1)) / (most - least + 1);
  const cells = shade(escapes, style, { basins: system.maps.length, tone, staying: 1 });
  return {
    image: resolve(rowsOf(cells, canvas), canvas, style),
    view: canvas.view,
    points: 0,
    depth: options.depth,
  };
}

export async function renderComplex(
  name: ComplexName,
  options: RenderOptions,
  work: Work,
): Promise<Rendering<Bits>> {
  const { view, look, basins, depth: depthAt } = COMPLEX[checkChoice('the name', name, COMPLEX_NAMES)];
  if ((options.method ?? 'escape') !== 'escape') {
    throw new IfsError('bad-option', `${name} is drawn by escape time only, not by ${options.method}`);
  }
  const style = styleOf(options, look);
  const canvas = checkCells(canvasFor(view, options, style.colour !== 'mask'));
  const depth = options.depth ?? depthAt((view[2] - view[0]) / (canvas.view[2] - canvas.view[0]));
  const escapes = await probeCanvas({ subject: name, canvas, depth }, work);
  // Newton's basins are brightest at their roots, and the Mandelbrot set glows at its edge.
  const tone: Shading['tone'] =
    name === 'newton' ? (...counts) => 1 - 0.9 * logShare(...counts) ** 2 : logShare;
  if (name === 'newton' && style.colour === 'mask') maskFirstBasin(escapes);
  const cells = shade(escapes, style, { basins, tone });
  return {
    image: resolve(rowsOf(cells, canvas), canvas, style),
    view: canvas.view,
    points: 0,
    depth,
  };
}

/** Almost no point stays out of Newton's basins, so its mask is the basin of 1. */
function maskFirstBasin({ counts, basins }: Escapes): void {
  for (let i = 0; i < counts.length; i++) counts[i] = basins[i] === 0 && counts[i] < Infinity ? Infinity : 0;
}

/** The share of counts that lie below full tone. The few above would leave the rest of the picture dark. */
const WHITE_POINT = 0.997;

function spanOf(counts: Float32Array): number[] {
  const finite: number[] = [];
  const stride = 1 + 2 * Math.floor(counts.length / BAND_CELLS / 2);
  for (let i = 0; i < counts.length; i += stride)
    if (counts[i] > 0 && counts[i] < Infinity) finite.push(counts[i]);
  const sorted = Float32Array.from(finite).sort();
  const least = sorted[0] ?? 1;
  return [least, Math.max(least + 1, sorted[Math.floor(WHITE_POINT * (sorted.length - 1))] ?? 0)];
}

function shade({ counts, basins }: Escapes, style: Style, shading: Shading): Int32Array {
  const cells = new Int32Array(counts.length);
  const [least, most] = spanOf(counts);
  const ramp = against(style.ramp, style.background);
  const inks = style.colour === 'map' ? inksOf(style, shading.basins) : [undefined];
  const tables = inks.map((ink) =>
    Int32Array.from({ length: SHADES }, (_, i) => {
      const tone = (i / (SHADES - 1)) ** (1 / style.gamma);
      return ink ? packColour(ink, tone) : packColour(colourAt(ramp, tone), Math.min(1, 3 * tone));
    }),
  );
  for (let i = 0; i < counts.length; i++) {
    const count = counts[i];
    if (style.colour === 'mask') cells[i] = count === Infinity ? packColour(WHITE) : 0;
    else if (count > 0) {
      const tone =
        count === Infinity
          ? shading.staying
          : shading.tone(Math.min(most, Math.max(least, count)), least, most);
      if (tone !== undefined)
        cells[i] = tables[tables.length > 1 ? basins[i] : 0][Math.round(tone * (SHADES - 1))];
    }
  }
  return cells;
}
