// How many threads a picture can keep busy for longer than they take to start.
import { countTiles } from '@fic/codec/internal';

type Size = { width: number; height: number };

/** Starting a thread takes about as long as decoding this many pixels. */
const DECODED_PIXELS_PER_THREAD = 2 ** 19;

/** The encoder makes one job of each tile. */
export const encodeJobs = (size: Size): number => countTiles(size);

export const decodeJobs = ({ width, height }: Size): number =>
  Math.ceil((width * height) / DECODED_PIXELS_PER_THREAD);
