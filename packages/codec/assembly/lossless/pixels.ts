// The pixels, in rows from the top. One under a map is copied. Any other is coded as part of a drawing, where
// colours recur exactly, or of a photograph, by how flat the picture has been around it.
import { beginErrorRow, resetErrors } from './errors';
import { clearRefused, codeGuesses, refuse } from './guesses';
import { colours, threshold } from './header';
import { sourceAt } from './maps';
import { recall, remember, resetMemories } from './memories';
import { spent, writing } from './model';
import { resetPredictor } from './predictor';
import { codeRun, flatSpan, resetRuns } from './runs';
import { spellPixel } from './samples';
import { resetTallies } from './tallies';
import { extendBorders, isNovel, MAX_SIDE, pixelAt, placeOf, setPixel, width } from './tile';

const FLAT: u8 = 255;
/** For each column and the one before the first: a fading mean of how often pixels have equalled a neighbour. */
const FLATNESS = memory.data(MAX_SIDE + 1) + 1;
/** The bits that each pixel of the last row took, from which the writer sees what a map would save. */
export const ROW_BITS = memory.data(4 * MAX_SIDE, 4);

function beginPixels(): void {
  memory.fill(FLATNESS, FLAT, width);
  resetErrors();
  resetPredictor();
  resetRuns();
  resetMemories();
  resetTallies();
}

function flatnessAt(x: i32): i32 {
  return (i32(load<u8>(FLATNESS + x - 1)) + i32(load<u8>(FLATNESS + x))) >> 1;
}

function updateFlatness(place: i32, x: i32): void {
  const flatness = flatnessAt(x);
  store<u8>(FLATNESS + x, flatness + ((select(0, 255, isNovel(place)) - flatness) >> 4));
}

/** Codes a run, if one may start at (x, y), and the pixel that stops it. Returns the last column coded. */
function codeDrawing(x: i32, y: i32): i32 {
  let place = placeOf(x, y);
  clearRefused();
  const span = flatSpan(place, placeOf(width, y));
  if (span) {
    const length = codeRun(place, span);
    memory.fill(FLATNESS + x, FLAT, length);
    if (length === span) return x + span - 1;
    x += length;
    place += 4 * length;
    refuse(pixelAt(place - 4));
  }
  recall(place);
  if (!codeGuesses(place)) spellPixel(place, x, true);
  remember(pixelAt(place));
  updateFlatness(place, x);
  return x;
}

/** Rows come in order, after the header. A tile of one colour has none. */
export function codeRow(y: i32): void {
  if (colours === 1) return;
  if (y === 0) beginPixels();
  extendBorders(y);
  beginErrorRow();
  store<u8>(FLATNESS - 1, load<u8>(FLATNESS));
  if (writing) memory.fill(ROW_BITS, 0, 4 * width);
  for (let x = 0; x < width; x++) {
    const place = placeOf(x, y);
    const before = spent;
    if (sourceAt(place)) {
      setPixel(place, pixelAt(place + sourceAt(place)));
      continue;
    }
    if (flatnessAt(x) >= 16 * threshold) x = codeDrawing(x, y);
    else {
      spellPixel(place, x, false);
      updateFlatness(place, x);
    }
    if (writing) store<f32>(ROW_BITS + 4 * x, f32(spent - before));
  }
}
