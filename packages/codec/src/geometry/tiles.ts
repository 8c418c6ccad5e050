import { MAX_TILE, ROOT } from './constants.js';
import { intersect, type Rectangle, type Size } from './rectangles.js';

/** As few tiles along a side as will do, and as nearly equal as whole root blocks allow. */
function tileSide(side: number): number {
  return ROOT * Math.ceil(side / Math.ceil(side / MAX_TILE) / ROOT);
}

export function countTiles({ width, height }: Size): number {
  return Math.ceil(width / MAX_TILE) * Math.ceil(height / MAX_TILE);
}

/** The tiles of a picture, in rows from the top. */
export function cutIntoTiles({ width, height }: Size): Rectangle[] {
  const [across, down] = [tileSide(width), tileSide(height)];
  const tiles: Rectangle[] = [];
  for (let y = 0; y < height; y += down) {
    for (let x = 0; x < width; x += across) {
      tiles.push({ x, y, width: Math.min(across, width - x), height: Math.min(down, height - y) });
    }
  }
  return tiles;
}

/** Where the tiles that overlap `area` stand among a picture's, in order. It takes no longer for a large picture. */
export function tilesOver(picture: Size, area: Rectangle): number[] {
  const { x, y, width, height } = intersect(area, {
    x: 0,
    y: 0,
    width: picture.width,
    height: picture.height,
  });
  const [across, down] = [tileSide(picture.width), tileSide(picture.height)];
  const columns = Math.ceil(picture.width / across);
  const found: number[] = [];
  for (let row = Math.floor(y / down); row * down < y + height; row++) {
    for (let column = Math.floor(x / across); column * across < x + width; column++)
      found.push(row * columns + column);
  }
  return found;
}

/** Planes are coded at sides that are multiples of 8, and of `block`, a power of two. */
export function codedSize({ width, height }: Size, block = 1): Size {
  const unit = Math.max(block, 8);
  return { width: unit * Math.ceil(width / unit), height: unit * Math.ceil(height / unit) };
}
