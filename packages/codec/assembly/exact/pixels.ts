// The order in which a pixel's ways of being coded are tried.
import { clearRefused, codeGuesses, refuse, remember, resetGuesses } from './guesses';
import { graphic } from './header';
import { sourceAt } from './maps';
import { spent, writing } from './model';
import { advanceErrors, resetPredictor, setColour } from './predictor';
import { codeRun, flatSpan, resetRuns } from './runs';
import { resetSamples, spellPixel } from './samples';
import { channels, extendBorders, height, MAX_SIDE, PIXELS, pixelAt, placeOf, width } from './tile';

/** The bits that each pixel of the last row took, from which the encoder sees what a map would save. */
export const ROW_BITS = memory.data(4 * MAX_SIDE, 4);

export function beginPixels(): void {
  resetPredictor();
  setColour(channels > 2);
  if (!graphic) return;
  resetRuns();
  resetGuesses(width * height);
  resetSamples();
}

export function codeRow(y: i32): void {
  extendBorders(y);
  advanceErrors();
  if (writing) memory.fill(ROW_BITS, 0, 4 * width);
  for (let x = 0; x < width; x++) {
    let place = placeOf(x, y);
    const source = sourceAt(place);
    if (source) {
      store<i32>(PIXELS + place, pixelAt(place + source));
      continue;
    }
    const before = spent;
    if (graphic) {
      clearRefused();
      const span = flatSpan(place, placeOf(width, y));
      if (span) {
        const length = codeRun(place, span);
        if (length === span) {
          x += span - 1;
          continue;
        }
        x += length;
        place = placeOf(x, y);
        refuse(pixelAt(place - 4));
      }
      if (!codeGuesses(place)) spellPixel(place, x);
      remember(pixelAt(place));
    } else spellPixel(place, x);
    if (writing) store<f32>(ROW_BITS + 4 * x, f32(spent - before));
  }
}
