// How many threads a picture can keep busy for longer than they take to start.
import { countTiles } from '@fic/codec/internal';

type Size = { width: number; height: number };

/** Starting a thread takes about as long as decoding this many pixels. */
const DECODED_PIXELS_PER_THREAD = 2 ** 20;

/** The encoder makes one job of each tile. */
export const encodeJobs = (size: Size): number => countTiles(size);

/** A pixel that is made up by enlarging costs several that are decoded. */
export const decodeJobs = ({ width, height }: Size, enlarged = false): number =>
  Math.ceil(((enlarged ? 4 : 1) * width * height) / DECODED_PIXELS_PER_THREAD);
