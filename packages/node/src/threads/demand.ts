// How many threads a picture can keep busy for longer than they take to start.
import { countTiles } from '@fic/codec/internal';

type Size = { width: number; height: number };

/** What coding a picture asks of the machine. */
export interface Load {
  pixels: number;
  /** The most jobs that can run at once. */
  jobs: number;
  /** Its work, in units of the work of starting a thread. */
  cost: number;
  /** Whether threads should warm up the encoder. */
  warm?: boolean;
}

/** Starting a thread takes about as long as encoding or decoding this many pixels. */
const ENCODED_PIXELS_PER_START = 2 ** 16;
const DECODED_PIXELS_PER_START = 2 ** 20;
/** What the smallest picture costs, in starts. */
const LEAST_COST = 1 / 32;
/** A pixel that is made up by enlarging costs several that are decoded. */
const ENLARGING = 4;

function loadOf(size: Size, pixelsPerStart: number): Load {
  const pixels = size.width * size.height;
  return { pixels, jobs: countTiles(size), cost: Math.max(pixels / pixelsPerStart, LEAST_COST) };
}

export const encodeLoad = (size: Size): Load => ({ ...loadOf(size, ENCODED_PIXELS_PER_START), warm: true });

export const decodeLoad = (size: Size, enlarged = false): Load =>
  loadOf(size, DECODED_PIXELS_PER_START / (enlarged ? ENLARGING : 1));

/** The threads that one decode alone is worth. */
export const decodeJobs = (size: Size): number => Math.ceil(decodeLoad(size).cost);
