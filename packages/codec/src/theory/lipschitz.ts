// How much the operator can stretch the RMS difference of two pictures: its Lipschitz constant s.
//
// Means drop out of a difference, which leaves a linear map: shrink, then for each block take its domain, remove
// the mean, turn it and scale it by the contrast. Shrinking gives a factor of exactly ½, and turning changes no
// norm. So 4s² is the largest eigenvalue of G = Σ contrast² × (the domain's samples, less their mean). Tiles are
// independent and planes orthogonal, so a file's s is the largest of theirs.
import { readBlocks } from '../format/blocks.js';
import type { CodedTile, Container } from '../format/container.js';
import { codedSize } from '../geometry/tiles.js';

export interface Lipschitz {
  /** Some difference of pictures was found that the maps stretch by this much. */
  least: number;
  /** None is stretched by more. */
  most: number;
}

interface Domain {
  /** Its places in the shrunk plane. Past the tile's edge, they repeat. */
  places: Int32Array;
  /** The square of its map's contrast. */
  weight: number;
}

/** Every round of power iteration gives a true lower bound; more only make it tighter. */
const ROUNDS = 12;

function domainsOf(tile: CodedTile, plane: number): Domain[] {
  const { width, height } = codedSize(tile);
  const shrink = (at: number, side: number) => Math.min(Math.max(at, 0), side - 2) / 2;
  return readBlocks(tile, plane).flatMap(({ map }) => {
    if (!map) return [];
    const { domain, contrast } = map;
    const places = new Int32Array((domain.width * domain.height) / 4);
    for (let y = 0, to = 0; y < domain.height; y += 2) {
      const row = (shrink(domain.y - tile.y + y, height) * width) / 2;
      for (let x = 0; x < domain.width; x += 2) places[to++] = row + shrink(domain.x - tile.x + x, width);
    }
    return [{ places, weight: contrast ** 2 }];
  });
}

/** Removing a mean never adds to a norm, so no eigenvalue is over the most weight that lies on one place. */
function heaviestCover(domains: Domain[], size: number): number {
  const cover = new Float64Array(size);
  for (const { places, weight } of domains) for (const place of places) cover[place] += weight;
  return cover.reduce((most, weight) => Math.max(most, weight));
}

/** ‖Gv‖ for a unit vector v that power iteration has turned towards the largest eigenvalue. */
function largestStretch(domains: Domain[], size: number): number {
  const norm = (vector: Float64Array) => Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
  let vector = new Float64Array(size).map((_, place) => Math.sin(place * place));
  let length = norm(vector);
  for (let round = 0; round < ROUNDS && length > 0; round++) {
    const image = new Float64Array(size);
    for (const { places, weight } of domains) {
      let mean = 0;
      for (const place of places) mean += vector[place] / places.length;
      for (const place of places) image[place] += (weight * (vector[place] - mean)) / length;
    }
    vector = image;
    length = norm(image);
  }
  return length;
}

export function lipschitzOf({ tiles }: Container): Lipschitz {
  const bounds = { least: 0, most: 0 };
  for (const tile of tiles) {
    const { width, height } = codedSize(tile);
    for (const plane of tile.planes.keys()) {
      const domains = domainsOf(tile, plane);
      const most = Math.sqrt(heaviestCover(domains, (width * height) / 4)) / 2;
      if (most <= bounds.least) continue;
      bounds.least = Math.max(bounds.least, Math.sqrt(largestStretch(domains, (width * height) / 4)) / 2);
      bounds.most = Math.max(bounds.most, most);
    }
  }
  return bounds;
}

/** Whether a domain takes in the padding past the picture's edge, where no error is measured. */
export function readsPadding({ tiles, width, height }: Container): boolean {
  return tiles.some((tile) => {
    const coded = codedSize(tile);
    const [right, bottom] = [tile.x + coded.width, tile.y + coded.height];
    if (right <= width && bottom <= height) return false;
    return tile.planes
      .flatMap((_, plane) => readBlocks(tile, plane).flatMap(({ map }) => map?.domain ?? []))
      .some(
        (domain) =>
          Math.min(domain.x + domain.width, right) > width ||
          Math.min(domain.y + domain.height, bottom) > height,
      );
  });
}
