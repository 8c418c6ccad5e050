// What comes before a tile's pixels: the basis, the palette, the encoder's settings, and the maps.
import { Kind } from './contexts';
import { Basis } from './differences';
import { codeMaps, MAX_MAPS, setMapCount } from './maps';
import { codeNumber, spent } from './model';
import { codePalette, MAX_COLOURS } from './palette';

export let basis: Basis = Basis.None;
/** The size of the palette, or 0 if there is none. */
export let colours: i32 = 0;
/** From 0 to 16: how flat a neighbourhood must be, in sixteenths, to be coded as a drawing. */
export let threshold: i32 = 0;
/** Whether a photograph's samples have four contexts rather than two. */
export let thorough: bool = false;
/** From 0 to 3. Each step doubles the rate at which the predictor learns. */
export let pace: i32 = 0;
/** What the maps took. */
export let mapBits: f64 = 0;

export function setHeader(
  newBasis: Basis,
  newColours: i32,
  newThreshold: i32,
  newThorough: bool,
  newPace: i32,
): void {
  basis = newBasis;
  colours = newColours;
  threshold = newThreshold;
  thorough = newThorough;
  pace = newPace;
}

/** Returns false if the maps are damaged. */
export function codeHeader(): bool {
  basis = codeNumber(Kind.Header, 0, Basis.Plane, basis);
  colours = codeNumber(Kind.Header, 1, MAX_COLOURS, colours);
  codePalette(colours);
  if (colours === 1) {
    setMapCount(0);
    return true;
  }
  threshold = codeNumber(Kind.Header, 2, 16, threshold);
  thorough = codeNumber(Kind.Header, 3, 1, i32(thorough)) !== 0;
  pace = codeNumber(Kind.Header, 4, 3, pace);
  const before = spent;
  const valid = codeMaps(basis ? 0 : MAX_MAPS);
  mapBits = spent - before;
  return valid;
}
