// "Pixels"
import { len } from '../arithmetic.js';
import { DrawingContexts } from './drawing-contexts.js';
import type { Header } from './header.js';
import { LinearPredictor } from './linear-prediction.js';
import { hash, type Model } from './model.js';
import { PredictedColours } from './predicted-colours.js';
import { photographReader, readSample } from './samples.js';
import { type Shape, Tile } from './tile.js';

function spanOf(tile: Tile, { mapOf }: Header): number {
  const alike = (i: number, j: number) => [1, 2, 3].every((n) => tile.P(i + n, j) === tile.P(i, j));
  if (!alike(-4, 0) || !alike(-2, -1)) return 0;
  const ends = (i: number) =>
    tile.x + i === tile.width ||
    mapOf[tile.pixels.length + i] ||
    tile.P(i + 2, -1) !== tile.P(0, -1) ||
    tile.P(i, -2) !== tile.P(0, -2);
  let span = 0;
  while (!ends(span)) span++;
  return span;
}

/** Gives a function that reads the length of each run in turn. */
function runReader(model: Model): (N: number[], span: number) => number {
  let [breaks, last] = [0, 0];
  return (N, span) => {
    const edges = Number(N[1] !== N[0]) + 2 * Number(N[5] !== N[0]);
    const values = [4 * breaks + edges, 4 * len(span) + edges, hash(0, N[0]) + len(span), 1024 * last + span];
    const short = model.bit(11, 0, values);
    last = short ? model.number(12, 4 * last + edges, span - 1) : span;
    breaks = (2 * breaks + short) % 8;
    return last;
  };
}

/** The tile's colours, or its indices into the palette. */
export function readPixels(model: Model, { width, height, channels }: Shape, header: Header): number[] {
  const { palette, threshold, fourContexts, rate, mapOf } = header;
  const top = palette.length ? palette.length - 1 : 255;
  const tile = new Tile(width);
  const predictor = new LinearPredictor(tile, channels, top, rate);
  const predictedColours = new PredictedColours(model, width * height);
  const contexts = new DrawingContexts(model, width * height);
  const readRun = runReader(model);
  const F = new Map<number, number>();
  const flatness = (x: number) => F.get(x) ?? 255;
  const f = () => (flatness(tile.x - 1) + flatness(tile.x)) >> 1;

  /** Only in a drawing have colours been `excluded`. */
  function readSamples(N: number[], excluded?: number[]): number {
    let known = 0;
    for (let c = 0; c < (palette.length ? 1 : channels); c++) {
      predictor.predict(N, c, known);
      const reader = excluded
        ? contexts.reader(N, c, known, excluded)
        : photographReader(model, predictor, N, c, fourContexts);
      const value = readSample(predictor, top, reader);
      if (excluded) contexts.count(value);
      predictor.update(c, value);
      known |= value << (8 * c);
    }
    return known;
  }

  function add(pixel: number): void {
    const flat = pixel === tile.P(-1, 0) || pixel === tile.P(0, -1);
    F.set(tile.x, f() + (((flat ? 255 : 0) - f()) >> 4));
    tile.pixels.push(pixel);
  }

  function readDrawing(): void {
    const excluded: number[] = [];
    const span = spanOf(tile, header);
    if (span >= 8) {
      const colour = tile.P(-1, 0);
      const length = readRun(tile.neighbours(), span);
      for (let i = 0; i < length; i++) {
        F.set(tile.x, 255);
        tile.pixels.push(colour);
      }
      if (length === span) return;
      excluded.push(colour);
    }
    const N = tile.neighbours();
    const pixel = predictedColours.read(N, excluded) ?? readSamples(N, excluded);
    predictedColours.update(pixel);
    add(pixel);
  }

  while (tile.y < height) {
    if (tile.x === 0) F.set(-1, flatness(0));
    const map = mapOf[tile.pixels.length];
    if (map) tile.pixels.push(tile.P(map.dx, map.dy));
    else if (f() < 16 * threshold) add(readSamples(tile.neighbours()));
    else readDrawing();
  }
  return tile.pixels;
}
