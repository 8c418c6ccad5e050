// The pixels, in rows from the top. One under a map is copied. Any other is coded as part of a drawing, where
// colours recur exactly, or of a photograph, by how flat the picture has been around it.
import { MAX_TILE } from '../../src/geometry/constants';
import { Mode } from './binarisation';
import { lookUpPredictors, resetHashedPredictors, updatePredictors } from './hashed-predictors';
import { Header } from './header';
import { resetHistograms } from './histograms';
import { sourceAt } from './maps';
import { bitsSpent, isWriting } from './model';
import { clearExcluded, codePredictedColours, exclude } from './predicted-colours';
import { beginResidualRow, resetResiduals } from './residuals';
import { codeRun, flatSpan, resetRuns } from './runs';
import { codeSamples, resetSamples } from './samples';
import { extendBorders, isNovel, pixelAt, placeOf, setPixel, width } from './tile';

const FLAT: u8 = 255;
/** For each column and the one before the first: a moving average of how often pixels have equalled a neighbour. */
const FLATNESS = memory.data(MAX_TILE + 1) + 1;
/** The bits that each pixel of the last row took, from which the writer sees what a map would save. */
export const ROW_BITS = memory.data(4 * MAX_TILE, 4);

function beginPixels(header: Header): void {
  memory.fill(FLATNESS, FLAT, width);
  resetResiduals();
  resetSamples(header);
  resetRuns();
  resetHashedPredictors();
  resetHistograms();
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
  clearExcluded();
  const span = flatSpan(place, placeOf(width, y));
  if (span) {
    const length = codeRun(place, span);
    memory.fill(FLATNESS + x, FLAT, length);
    if (length === span) return x + span - 1;
    x += length;
    place += 4 * length;
    exclude(pixelAt(place - 4));
  }
  lookUpPredictors(place);
  if (!codePredictedColours(place)) codeSamples(place, x, Mode.Drawing);
  updatePredictors(pixelAt(place));
  updateFlatness(place, x);
  return x;
}

/** Rows come in order, after the header. A tile of one colour has none. */
export function codeRow(header: Header, y: i32): void {
  if (header.colours === 1) return;
  if (y === 0) beginPixels(header);
  extendBorders(y);
  beginResidualRow();
  store<u8>(FLATNESS - 1, load<u8>(FLATNESS));
  if (isWriting()) memory.fill(ROW_BITS, 0, 4 * width);
  for (let x = 0; x < width; x++) {
    const place = placeOf(x, y);
    const before = bitsSpent();
    if (sourceAt(place)) {
      setPixel(place, pixelAt(place + sourceAt(place)));
      continue;
    }
    if (flatnessAt(x) >= 16 * header.threshold) x = codeDrawing(x, y);
    else {
      codeSamples(place, x, header.fourContexts ? Mode.Photograph : Mode.QuickPhotograph);
      updateFlatness(place, x);
    }
    if (isWriting()) store<f32>(ROW_BITS + 4 * x, f32(bitsSpent() - before));
  }
}
