// Parts of a picture that know their place in it.

import type { Picture } from '../picture.js';
import { cut, paste } from './copy.js';
import { intersect, overlap, type Rectangle } from './rectangles.js';

export interface Piece {
  x: number;
  y: number;
  pixels: Picture;
}

export const boundsOf = ({ x, y, pixels: { width, height } }: Piece): Rectangle => ({ x, y, width, height });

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
