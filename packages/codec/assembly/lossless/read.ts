// From a stream to a picture's interleaved samples, which take the stream's place in memory.
import { DeltaFilter } from '../../src/lossless/constants';
import { STREAM, startReading } from '../range-coder';
import { sumAt } from './delta-filter';
import { codeHeader, Header } from './header';
import { resetModel } from './model';
import { colourAt } from './palette';
import { codeRow } from './pixels';
import { channels, extendBorders, height, pixelAt, placeOf, reorder, setPixel, width } from './tile';

const HEADER = changetype<Header>(memory.data(offsetof<Header>(), 4));

/** Returns the bits that the maps took, or −1 if the stream is damaged. */
export function readHeader(bytes: i32): f64 {
  startReading(bytes);
  resetModel(false);
  return codeHeader(HEADER);
}

export function deltaFilter(): DeltaFilter {
  return HEADER.filter;
}

export function paletteSize(): i32 {
  return HEADER.colours;
}

export function readRow(y: i32): void {
  codeRow(HEADER, y);
}

/** Once all rows are read, undoes the palette and the delta filter. */
export function storeSamples(): void {
  const filter = HEADER.filter;
  const colours = HEADER.colours;
  let to = STREAM;
  for (let y = 0; y < height; y++) {
    extendBorders(y);
    for (let place = placeOf(0, y); place < placeOf(width, y); place += 4, to += channels) {
      const coded = colours ? colourAt(colours > 1 ? pixelAt(place) : 0) : pixelAt(place);
      const colour = filter ? sumAt(place, filter, coded) : coded;
      setPixel(place, colour);
      // The store is four bytes wide, and the next one overwrites what was too much.
      store<i32>(to, reorder(colour));
    }
  }
}
