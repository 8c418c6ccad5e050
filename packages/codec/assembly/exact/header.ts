// How a tile is coded: the encoder's choices, which open the stream.
import { codeMaps, setMapCount } from './maps';
import { codeNumber, Kind, spent } from './model';
import { codePalette, MAX_COLOURS } from './palette';

export const MAX_DEPTH: i32 = 2;

/** The size of the palette, or 0 if there is none. */
export let colours: i32 = 0;
/** Whether colours recur exactly, as in text and diagrams, so that runs and guesses are worth their time. */
export let graphic: bool = false;
/** How many contexts the model consults: more are slower to code, and smaller. */
export let depth: i32 = 0;
/** The predictor's rate of learning doubles with each step of this. */
export let pace: i32 = 0;
export let mapBits: f64 = 0;

export function setHeader(newColours: i32, newGraphic: bool, newDepth: i32, newPace: i32): void {
  colours = newColours;
  graphic = newGraphic;
  depth = newDepth;
  pace = newPace;
}

/** Codes all that comes before the pixels. Returns false if the maps are damaged. */
export function codeHeader(): bool {
  colours = codeNumber(Kind.Header, 0, MAX_COLOURS, colours);
  codePalette(colours);
  mapBits = 0;
  if (colours === 1) {
    setMapCount(0);
    return true;
  }
  graphic = codeNumber(Kind.Header, 1, 1, i32(graphic)) !== 0;
  depth = codeNumber(Kind.Header, 2, MAX_DEPTH, depth);
  pace = codeNumber(Kind.Header, 3, 3, pace);
  const before = spent;
  const valid = codeMaps();
  mapBits = spent - before;
  return valid;
}
