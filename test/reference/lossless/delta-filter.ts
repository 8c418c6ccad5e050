// "The delta filter"
import { type Shape, sample, Tile } from './tile.js';

export function undoDeltaFilter(differences: number[], { width, channels }: Shape, filter: number): number[] {
  const tile = new Tile(width);
  for (const D of differences) {
    const N = tile.neighbours();
    let colour = 0;
    for (let c = 0; c < channels; c++) {
      const slope = filter === 2 ? sample(N[1], c) - sample(N[2], c) : 0;
      colour |= ((sample(D, c) + 128 + sample(N[0], c) + slope) & 255) << (8 * c);
    }
    tile.pixels.push(colour);
  }
  return tile.pixels;
}
