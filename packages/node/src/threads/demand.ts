// How many threads a picture can keep busy for longer than they take to start.
import { countTiles } from '@fic/codec/internal';
import type { Size } from '../compression.js';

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
/** The least `cost` of any picture. */
const LEAST_COST = 1 / 32;
/** A pixel of an enlargement costs this many times as much as one at the encoded size. */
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
