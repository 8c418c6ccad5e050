// How many threads a picture can keep busy for longer than they take to start.

type Size = { width: number; height: number };

/** The codec makes one job of each tile, and its tiles are at most this wide and high. */
const TILE_SIDE = 512;
/** Starting a thread takes about as long as decoding this many pixels. */
const DECODED_PIXELS_PER_THREAD = 2 ** 19;

export const encodeJobs = ({ width, height }: Size): number =>
  Math.ceil(width / TILE_SIDE) * Math.ceil(height / TILE_SIDE);

export const decodeJobs = ({ width, height }: Size): number =>
  Math.ceil((width * height) / DECODED_PIXELS_PER_THREAD);
