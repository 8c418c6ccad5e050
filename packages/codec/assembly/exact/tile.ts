// The tile being coded. A pixel is one 32-bit colour, with a byte for each sample in coding order.

export const MAX_SIDE: i32 = 512;
/** Neighbourhoods reach this far above a pixel and to either side. */
const BORDER: i32 = 4;
/** Bytes from one row of a plane to the next. */
export const ROW: i32 = 4 * (MAX_SIDE + 4 * BORDER);

export let width: i32 = 0;
export let height: i32 = 0;
export let channels: i32 = 0;

/** A plane has four bytes for each pixel, and is indexed by `placeOf`. */
export function allocatePlane(): usize {
  return heap.alloc(ROW * (MAX_SIDE + 2 * BORDER + 1)) + BORDER * (ROW + 4);
}

export function placeOf(x: i32, y: i32): i32 {
  return y * ROW + 4 * x;
}

export const PIXELS = allocatePlane();

export function pixelAt(place: i32): i32 {
  return load<i32>(PIXELS + place);
}

export function sampleOf(colour: i32, channel: i32): i32 {
  return (colour >>> (8 * channel)) & 255;
}

/** Where a picture's interleaved pixel keeps a channel. Green is coded first, as it says most about the rest. */
export function byteOf(channel: i32): i32 {
  return channels > 2 && channel < 2 ? 1 - channel : channel;
}

export function beginTile(tileWidth: i32, tileHeight: i32, tileChannels: i32): void {
  width = tileWidth;
  height = tileHeight;
  channels = tileChannels;
}

/** Before row `y` is coded, the borders beside it and the row above take that row's ends. */
export function extendBorders(y: i32): void {
  const first = PIXELS + placeOf(0, y);
  const end = PIXELS + placeOf(width, y - 1);
  v128.store(first - 4 * BORDER, v128.load32_splat(first - ROW));
  v128.store(end, v128.load32_splat(end - 4));
}
