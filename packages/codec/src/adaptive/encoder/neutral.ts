// Pure black, pure white and neutral grey must come back so: the eye knows them, and a page's background is one of them.
// The format has no symbol for that, as a mean is a prediction plus whole steps. So where a tile has such an area, its
// errors weigh far more, and chroma's steps are kept fine enough to reach the colour.

import type { Tune } from '../../container/layout.js';
import { blankGrid, type Grid, mapGrid, shrinkGrid } from '../../geometry/grid.js';
import { LEVEL, MIDDLE, type Plane } from '../../planes.js';
import { CELL_LOG } from '../constants.js';
import { STEP_SCALES } from '../kernels/plane.js';

/** Areas are found by squares of this many pixels. */
const SQUARE = 8;

/** What all of a square is. Black and white are neutral too. */
enum Shade {
  Coloured,
  Grey,
  Black,
  White,
}

const BLACK = -LEVEL * MIDDLE;
const WHITE = LEVEL * (255 - MIDDLE);
/**
 * Red, green and blue are clamped, so a range of samples gives black, and a wider one white. These lie in the middle of
 * each range, or as near as a sample can.
 */
const AIMS = { black: [BLACK, 5, -2], white: [WHITE + LEVEL - 1, -12, 6] };
/** The quantisers at which chroma's larger blocks land in those ranges. */
const MAX_QUANTISERS = { black: 160, white: 480 };
/** Chroma blocks from this log area up can be made exactly 0. */
const EXACT_LOG_AREA = 6;

/** Chroma under this is the faint tint of a photograph's greys, among which a neutral square is mere chance. */
const FAINT = 1.5 * LEVEL;
const MIN_GREY_SQUARES = 9;

export interface NeutralAreas {
  /** For each plane, 1 in the squares that must come out right. */
  squares: Grid[];
  /** Whether chroma must be exactly 0 there, as nothing less keeps every shade of grey neutral. */
  exact: boolean;
  hasBlack: boolean;
}

function largestChroma([{ width }, ...chroma]: Plane[], corner: number, enough: number): number {
  let largest = 0;
  for (const { samples } of chroma) {
    for (let row = corner; row < corner + SQUARE * width && largest < enough; row += width) {
      for (let at = row; at < row + SQUARE; at++) largest = Math.max(largest, Math.abs(samples[at]));
    }
  }
  return largest;
}

function shadeOf(planes: Plane[], corner: number): Shade {
  if (largestChroma(planes, corner, 1) > 0) return Shade.Coloured;
  const { width, samples } = planes[0];
  const first = samples[corner];
  if (first !== BLACK && first !== WHITE) return Shade.Grey;
  for (let row = corner; row < corner + SQUARE * width; row += width) {
    for (let at = row; at < row + SQUARE; at++) if (samples[at] !== first) return Shade.Grey;
  }
  return first === BLACK ? Shade.Black : Shade.White;
}

/** Whether `test` holds for any square within `reach` of one. */
function anyNear(
  { width, height }: Grid,
  square: number,
  reach: number,
  test: (square: number) => boolean,
): boolean {
  const [column, row] = [square % width, Math.floor(square / width)];
  for (let y = Math.max(row - reach, 0); y <= Math.min(row + reach, height - 1); y++) {
    for (let x = Math.max(column - reach, 0); x <= Math.min(column + reach, width - 1); x++)
      if (test(y * width + x)) return true;
  }
  return false;
}

/** Moves pure black or white pixels to their aim. */
function aim(planes: Plane[], pure: number, aims: number[]): void {
  const [luma, ...chroma] = planes.map(({ samples }) => samples);
  for (let at = 0; at < luma.length; at++) {
    if (luma[at] !== pure) continue;
    luma[at] = aims[0];
    for (let index = 0; index < chroma.length; index++) chroma[index][at] = aims[index + 1];
  }
}

/** Finds a tile's neutral areas, if it has any, and moves its black and white pixels to where they are safest. */
export function protectNeutral(planes: Plane[]): NeutralAreas | undefined {
  const { width, height } = planes[0];
  const shades = blankGrid({ width: width / SQUARE, height: height / SQUARE });
  const cornerOf = (square: number) =>
    SQUARE * (Math.floor(square / shades.width) * width + (square % shades.width));
  const { values } = shades;
  for (let square = 0; square < values.length; square++) values[square] = shadeOf(planes, cornerOf(square));
  if (values.every((shade) => shade === (planes.length > 1 ? Shade.Coloured : Shade.Grey))) return undefined;

  // A square at the edge of an area is left to be coded with what lies beside it.
  const inside = (belongs: (shade: Shade, own: Shade) => boolean) =>
    mapGrid(shades, (own, square) =>
      Number(belongs(own, own) && !anyNear(shades, square, 1, (other) => !belongs(values[other], own))),
    );
  const pure = inside((shade, own) => shade >= Shade.Black && shade === own);
  const neutral = inside((shade) => shade !== Shade.Coloured);
  const count = (test: (square: number) => unknown) =>
    values.reduce((sum, _, square) => sum + (test(square) ? 1 : 0), 0);

  const greys = count((square) => neutral.values[square] && values[square] === Shade.Grey);
  const faint = count(
    (square) =>
      values[square] === Shade.Coloured &&
      anyNear(shades, square, 2, (other) => neutral.values[other] > 0) &&
      largestChroma(planes, cornerOf(square), FAINT) < FAINT,
  );
  const exact = !values.includes(Shade.Coloured) || greys >= Math.max(MIN_GREY_SQUARES, 2 * faint);
  const [black, white] = [Shade.Black, Shade.White].map(
    (shade) => count((square) => pure.values[square] && values[square] === shade) > 0,
  );
  if (!exact && !black && !white) return undefined;

  const aimed = exact ? planes.slice(0, 1) : planes;
  if (black) aim(aimed, BLACK, AIMS.black);
  if (white) aim(aimed, WHITE, AIMS.white);
  return {
    squares: planes.map((_, index) => (index > 0 && exact ? neutral : pure)),
    exact,
    hasBlack: black,
  };
}

/** The most that chroma's quantiser may be, for a tile with these areas and this step map. */
export function maxChromaQuantiser(
  { squares, exact, hasBlack }: NeutralAreas,
  stepMap: Grid,
  tune: Tune,
): number {
  if (!exact) return hasBlack ? MAX_QUANTISERS.black : MAX_QUANTISERS.white;
  const covered = shrinkGrid(squares[1], 2 ** CELL_LOG / SQUARE).values;
  const coarsest = stepMap.values.reduce(
    (most, cell, at) => (covered[at] > 0 ? Math.max(most, cell) : most),
    0,
  );
  // Steps are rounded, so one of under 1.5 is 1.
  return Math.ceil((1.5 * 4096) / STEP_SCALES[tune][EXACT_LOG_AREA] / 2 ** (coarsest / 3)) - 1;
}
