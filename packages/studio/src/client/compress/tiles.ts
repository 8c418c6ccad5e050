import type { Rectangle } from '@fic/codec';
import { cutIntoTiles, overlap } from '@fic/codec/internal';
import { areaOf, type Size } from '../../shared/geometry.js';

/** A smaller picture is done soon enough as a whole. */
const LEAST_PIXELS = 1.5e6;
/** A tile that is previewed is encoded twice, so only this share of them are for any one view. */
const MOST_SHARE = 1 / 6;
const MOST_TILES = 12;

export const needsPreview = (picture: Size): boolean => areaOf(picture) >= LEAST_PIXELS;

/** The tiles to encode ahead of the rest: those in sight, from the middle outwards. */
export function tilesToPreview(picture: Size, visibleArea: Rectangle): Rectangle[] {
  const tiles = cutIntoTiles(picture);
  const distance = ({ x, y, width, height }: Rectangle): number =>
    Math.hypot(
      x - visibleArea.x + (width - visibleArea.width) / 2,
      y - visibleArea.y + (height - visibleArea.height) / 2,
    );
  return tiles
    .filter((tile) => overlap(tile, visibleArea))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, Math.min(MOST_TILES, Math.ceil(MOST_SHARE * tiles.length)));
}
