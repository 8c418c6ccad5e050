// The metrics take both pictures a row at a time, in strips of bounded width, so every buffer has a fixed size.

/** The most pixels in a row of a strip. */
export const MAX_SPAN: i32 = 2304;

/** The caller writes a row of each picture here, as it stands in a `Picture`. */
export const ORIGINAL_ROW = heap.alloc(4 * MAX_SPAN);
export const OTHER_ROW = heap.alloc(4 * MAX_SPAN);

export let originalChannels: i32 = 0;
export let otherChannels: i32 = 0;

export function setChannels(original: i32, other: i32): void {
  originalChannels = original;
  otherChannels = other;
}

export function alphaOf(pixel: usize, channels: i32): i32 {
  return channels & 1 ? 255 : load<u8>(pixel + channels - 1);
}
