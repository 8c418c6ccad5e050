// What comes before a tile's pixels: the delta filter, the palette, the encoder's settings, and the maps.
import { DeltaFilter } from '../../src/lossless/constants';
import { Kind } from './contexts';
import { codeMaps, MAX_MAPS, setMapCount } from './maps';
import { bitsSpent, codeNumber } from './model';
import { codePalette, MAX_COLOURS } from './palette';

@unmanaged
export class Header {
  filter: DeltaFilter;
  /** The size of the palette, or 0 if there is none. */
  colours: i32;
  /** From 0 to 16: how flat a neighbourhood must be, in sixteenths, to be coded as a drawing. */
  threshold: i32;
  /** Whether a photograph's samples have four contexts rather than two. */
  fourContexts: bool;
  /** From 0 to 3. Each step doubles the rate at which the linear predictor learns. */
  learningRate: i32;
}

/** Returns the bits that the maps took, or −1 if they are damaged. */
export function codeHeader(header: Header): f64 {
  header.filter = codeNumber(Kind.Header, 0, DeltaFilter.Gradient, header.filter);
  header.colours = codeNumber(Kind.Header, 1, MAX_COLOURS, header.colours);
  codePalette(header.colours);
  if (header.colours === 1) {
    setMapCount(0);
    return 0;
  }
  header.threshold = codeNumber(Kind.Header, 2, 16, header.threshold);
  header.fourContexts = codeNumber(Kind.Header, 3, 1, i32(header.fourContexts)) !== 0;
  header.learningRate = codeNumber(Kind.Header, 4, 3, header.learningRate);
  const before = bitsSpent();
  return codeMaps(header.filter ? 0 : MAX_MAPS) ? bitsSpent() - before : -1;
}
