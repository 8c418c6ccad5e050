// From a stream to a picture's interleaved samples, which take the stream's place in memory.
import { STREAM, startReading } from '../bitstream/range-coder';
import { codeHeader, colours } from './header';
import { resetModel } from './model';
import { colourAt } from './palette';
import { beginPixels, codeRow } from './pixels';
import { channels, height, pixelAt, placeOf, reorder, width } from './tile';

/** Returns false if the stream is damaged. */
export function readHeader(bytes: i32): bool {
  startReading(bytes);
  resetModel(false);
  return codeHeader();
}

export function readPixels(): void {
  if (colours !== 1) {
    beginPixels();
    for (let y = 0; y < height; y++) codeRow(y);
  }
  // Each store is four bytes wide, and the next one overwrites what was too much.
  let to = STREAM;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++, to += channels) {
      const pixel = colours === 1 ? 0 : pixelAt(placeOf(x, y));
      store<i32>(to, reorder(colours ? colourAt(pixel) : pixel));
    }
  }
}
