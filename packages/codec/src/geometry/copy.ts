// Copying rectangles in and out of pictures.

import type { Picture } from '../picture.js';
import type { Rectangle } from './rectangles.js';

export function cut(picture: Picture, { x, y, width, height }: Rectangle): Picture {
  const { channels } = picture;
  const data = new Uint8Array(width * height * channels);
  for (let row = 0; row < height; row++) {
    const from = ((y + row) * picture.width + x) * channels;
    data.set(picture.data.subarray(from, from + width * channels), row * width * channels);
  }
  return { width, height, channels, data };
}

/** Puts `piece` into `picture` with its corner at (x, y). It must fit. */
export function paste(picture: Picture, piece: Picture, { x, y }: { x: number; y: number }): void {
  const rowLength = piece.width * piece.channels;
  for (let row = 0; row < piece.height; row++) {
    const to = ((y + row) * picture.width + x) * picture.channels;
    picture.data.set(piece.data.subarray(row * rowLength, (row + 1) * rowLength), to);
  }
}
