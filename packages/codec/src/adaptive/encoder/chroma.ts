// Whether chroma may have half the size. A photograph's loses nothing that its bits would be spent on, and is then
// four times as quick to code. Red text on blue needs all of it, and so does one thin red line.
import { ROOT } from '../../geometry/constants.js';
import type { Rectangle } from '../../geometry/rectangles.js';
import { cutIntoTiles } from '../../geometry/tiles.js';
import type { Picture } from '../../picture.js';

/** Detail in a cell of 2×2 pixels is worth coding only past this many squared steps. */
const CODING_THRESHOLD = 8;
/** Photographs start to gain from full size at about this loss over a tile, in squared steps for each pixel. */
const MAX_TILE_LOSS = 0.08;
/** A line of pure colour across a root block loses more than this, in squared levels for each pixel. Photographs lose less. */
const MAX_ROOT_LOSS = 100;

// A cell's terms in each chroma plane, in quarter levels: the sum of its samples, and their three Haar differences.
const [SUM, ACROSS, DOWN, DIAGONAL] = [0, 1, 2, 3];
const PLANE_TERMS = 4;
const CELL_TERMS = 2 * PLANE_TERMS;

function setTerms(terms: Int16Array, at: number, a: number, b: number, c: number, d: number): void {
  terms[at + SUM] = a + b + c + d;
  terms[at + ACROSS] = b + d - a - c;
  terms[at + DOWN] = c + d - a - b;
  terms[at + DIAGONAL] = a + d - b - c;
}

/** Fills `terms` for a tile's cells in row `y` and the next. A last row or column on its own is repeated. */
function measureRow(
  { width, height, channels, data }: Picture,
  tile: Rectangle,
  y: number,
  terms: Int16Array,
): void {
  const down = y + 1 < height ? width * channels : 0;
  for (let x = tile.x, at = 0; x < tile.x + tile.width; x += 2, at += CELL_TERMS) {
    const a = (y * width + x) * channels;
    const b = x + 1 < width ? a + channels : a;
    const redA = data[a] - data[a + 1];
    const redB = data[b] - data[b + 1];
    const redC = data[a + down] - data[a + down + 1];
    const redD = data[b + down] - data[b + down + 1];
    setTerms(terms, at, 2 * redA, 2 * redB, 2 * redC, 2 * redD);
    setTerms(
      terms,
      at + PLANE_TERMS,
      redA + 2 * (data[a + 1] - data[a + 2]),
      redB + 2 * (data[b + 1] - data[b + 2]),
      redC + 2 * (data[a + down + 1] - data[a + down + 2]),
      redD + 2 * (data[b + down + 1] - data[b + down + 2]),
    );
  }
}

/**
 * The squared error that halving leaves in a cell, in levels. The decoder draws a slope through each cell from those
 * beside it, so a smooth ramp loses nothing, and a sharp edge between two cells does.
 */
function errorIn(above: Int16Array, own: Int16Array, below: Int16Array, cell: number): number {
  const before = cell > 0 ? CELL_TERMS : 0;
  const after = cell + CELL_TERMS < own.length ? CELL_TERMS : 0;
  let squares = 0;
  for (let at = cell; at < cell + CELL_TERMS; at += PLANE_TERMS) {
    const across = own[at + ACROSS] - ((own[at + after + SUM] - own[at - before + SUM]) >> 3);
    const down = own[at + DOWN] - ((below[at + SUM] - above[at + SUM]) >> 3);
    squares += across * across + down * down + own[at + DIAGONAL] * own[at + DIAGONAL];
  }
  return squares / 64;
}

/** What halving would cost in each root block of a tile, beyond what coding the same detail would. In squared levels. */
function lossesIn(picture: Picture, tile: Rectangle, threshold: number): Float64Array {
  const rootsAcross = Math.ceil(tile.width / ROOT);
  const losses = new Float64Array(rootsAcross * Math.ceil(tile.height / ROOT));
  const ring = [0, 1, 2].map(() => new Int16Array(CELL_TERMS * Math.ceil(tile.width / 2)));
  const rows = Math.ceil(tile.height / 2);
  measureRow(picture, tile, tile.y, ring[0]);
  for (let row = 0; row < rows; row++) {
    const y = tile.y + 2 * row;
    const [above, own, below] = [Math.max(row - 1, 0), row, Math.min(row + 1, rows - 1)].map(
      (one) => ring[one % 3],
    );
    if (row + 1 < rows) measureRow(picture, tile, y + 2, below);
    for (let x = 0, cell = 0; x < tile.width; x += 2, cell += CELL_TERMS) {
      let error = errorIn(above, own, below, cell);
      if (error <= threshold) continue;
      if (picture.channels === 4) error *= leastOpacity(picture, tile.x + x, y) ** 2;
      losses[Math.floor((2 * row) / ROOT) * rootsAcross + Math.floor(x / ROOT)] += Math.max(
        error - threshold,
        0,
      );
    }
  }
  return losses;
}

/** From 0 to 1, over a cell and those beside it, since an edge against hidden pixels is not coded. */
function leastOpacity({ width, height, data }: Picture, left: number, top: number): number {
  let least = 255;
  for (let y = Math.max(top - 2, 0); y < Math.min(top + 4, height); y++) {
    for (let x = Math.max(left - 2, 0); x < Math.min(left + 4, width); x++)
      least = Math.min(least, data[4 * (y * width + x) + 3]);
  }
  return least / 255;
}

/** `step` is the finest step of the luma, in levels. One place that needs full size decides for the picture. */
export function mayHalveChroma(picture: Picture, step: number): boolean {
  if (picture.channels < 3) return false;
  return cutIntoTiles(picture).every((tile) => {
    const losses = lossesIn(picture, tile, CODING_THRESHOLD * step ** 2);
    const total = losses.reduce((sum, loss) => sum + loss);
    return (
      total < MAX_TILE_LOSS * step ** 2 * tile.width * tile.height &&
      Math.max(...losses) < MAX_ROOT_LOSS * ROOT ** 2
    );
  });
}
