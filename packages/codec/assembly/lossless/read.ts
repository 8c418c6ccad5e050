// From a stream to a picture's interleaved samples, which take the stream's place in memory.
import { STREAM, startReading } from '../range-coder';
import { sumAt } from './differences';
import { basis, codeHeader, colours } from './header';
import { resetModel } from './model';
import { colourAt } from './palette';
import { channels, extendBorders, height, pixelAt, placeOf, reorder, setPixel, width } from './tile';

/** Returns false if the stream is damaged. */
export function readHeader(bytes: i32): bool {
  startReading(bytes);
  resetModel(false);
  return codeHeader();
}

/** Once all rows are read, undoes the palette and the differences. */
export function storeSamples(): void {
  let to = STREAM;
  for (let y = 0; y < height; y++) {
    extendBorders(y);
    for (let place = placeOf(0, y); place < placeOf(width, y); place += 4, to += channels) {
      const coded = colours ? colourAt(colours > 1 ? pixelAt(place) : 0) : pixelAt(place);
      const colour = basis ? sumAt(place, basis, coded) : coded;
      setPixel(place, colour);
      // The store is four bytes wide, and the next one overwrites what was too much.
      store<i32>(to, reorder(colour));
    }
  }
}
