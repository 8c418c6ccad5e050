// Parts of a picture that know their place in it.
import { overlap, type Rectangle } from './format/tiles.js';
import type { Picture } from './picture.js';
import { cut, paste } from './rectangles.js';

export interface Piece {
  x: number;
  y: number;
  pixels: Picture;
}

export const boundsOf = ({ x, y, pixels: { width, height } }: Piece): Rectangle => ({ x, y, width, height });

/** What two rectangles share. If that is nothing, a side is 0 or less. */
export function intersect(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

/** The part of a piece that lies in `area`, which it must overlap. */
export function partOf(piece: Piece, area: Rectangle): Piece {
  const { x, y, width, height } = intersect(boundsOf(piece), area);
  if (width === piece.pixels.width && height === piece.pixels.height) return piece;
  return { x, y, pixels: cut(piece.pixels, { x: x - piece.x, y: y - piece.y, width, height }) };
}

/** Copies into `target` as much of `piece` as lies in it. */
export function place(target: Piece, piece: Piece): void {
  if (!overlap(boundsOf(target), boundsOf(piece))) return;
  const { x, y, pixels } = partOf(piece, boundsOf(target));
  paste(target.pixels, pixels, { x: x - target.x, y: y - target.y });
}

export function blankPiece({ x, y, width, height }: Rectangle, channels: Picture['channels']): Piece {
  return { x, y, pixels: { width, height, channels, data: new Uint8Array(width * height * channels) } };
}
