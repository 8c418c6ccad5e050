// Following a rectangle of an enlarged plane through a map, from its range block to its domain.
import { MIRROR_X, MIRROR_Y, TRANSPOSE } from './constants.js';
import type { Rectangle } from './rectangles.js';

/**
 * A rectangle of a plane that has been doubled `octave` times, and where its samples go: the one at (x, y) is
 * multiplied by `contrast`, and put at `origin + x × across + y × down`.
 */
export interface Request {
  octave: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
  origin: number;
  across: number;
  down: number;
  contrast: number;
}

/** For each square cell of a plane, in rows of `stride`, the number of the block that holds it, or −1. */
export interface Owners {
  cells: Uint16Array | Int32Array;
  cellLog: number;
  stride: number;
}

/** The blocks that a request overlaps, each found at the first of its cells. */
export function blocksUnder(request: Request, { cells, cellLog, stride }: Owners): number[] {
  const shift = request.octave + cellLog;
  const left = request.left >> shift;
  const top = request.top >> shift;
  const found: number[] = [];
  for (let y = top; y << shift < request.bottom; y++) {
    for (let x = left, at = y * stride + x; x << shift < request.right; x++, at++) {
      const block = cells[at];
      if (
        block >= 0 &&
        (x === left || cells[at - 1] !== block) &&
        (y === top || cells[at - stride] !== block)
      )
        found.push(block);
    }
  }
  return found;
}

/** The part of a request that lies in a block, as a request to its domain. Both are placed at the encoded size. */
export function throughMap(
  request: Request,
  block: Rectangle,
  domain: { x: number; y: number; isometry: number; contrast: number },
  domainOctave: number,
): Request {
  const { octave } = request;
  const x = block.x << octave;
  const y = block.y << octave;
  const width = block.width << octave;
  const height = block.height << octave;
  const domainX = domain.x << domainOctave;
  const domainY = domain.y << domainOctave;
  const { isometry } = domain;

  // From here on, places are counted from the block's corner.
  let left = Math.max(request.left - x, 0);
  let top = Math.max(request.top - y, 0);
  let right = Math.min(request.right - x, width);
  let bottom = Math.min(request.bottom - y, height);
  let { across, down } = request;
  let origin = request.origin + x * across + y * down;
  if (isometry & MIRROR_X)
    [left, right, origin, across] = [width - right, width - left, origin + (width - 1) * across, -across];
  if (isometry & MIRROR_Y)
    [top, bottom, origin, down] = [height - bottom, height - top, origin + (height - 1) * down, -down];
  if (isometry & TRANSPOSE)
    [left, top, right, bottom, across, down] = [top, left, bottom, right, down, across];
  return {
    octave: domainOctave,
    left: left + domainX,
    top: top + domainY,
    right: right + domainX,
    bottom: bottom + domainY,
    origin: origin - domainX * across - domainY * down,
    across,
    down,
    contrast: request.contrast * domain.contrast,
  };
}
