// How much the operator can stretch the RMS difference of two pictures: its Lipschitz constant s.
//
// Means drop out of a difference, which leaves a linear map: shrink, then for each block take its domain, remove
// the mean, turn it and scale it by the contrast. Shrinking gives a factor of exactly ½, and turning changes no
// norm. So 4s² is the largest eigenvalue of G = Σ contrast² × (the domain's samples, less their mean). Copies and luma
// maps pass on what the 2:1 maps have drawn, which can only add to that. Tiles are independent, so a file's s is the
// largest of theirs.

import type { CodedTile, Container } from '../container/container.js';
import { planeSize, spacingOf } from '../container/layout.js';
import { decoderOf } from '../decoders.js';
import type { Rectangle } from '../geometry/rectangles.js';
import type { RangeBlock } from '../range-block.js';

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
  /** The most places that any sample of its range block is drawn in: its own, and its copies. */
  drawn: number;
}

/** Every round of power iteration gives a true lower bound; more only make it tighter. */
const ROUNDS = 12;

function domainsOf(tile: CodedTile, plane: number, blocks: RangeBlock[]): Domain[] {
  const { width, height } = planeSize(tile, tile.layout, plane);
  const spacing = spacingOf(tile.layout, plane);
  const clamp = (at: number, side: number) => Math.min(Math.max(at, 0), side - 1);
  /** The places of an area in the plane, when that is shrunk `by` 1 or 2. */
  const placesOf = (area: Rectangle, by: number): Int32Array => {
    const [left, top, across, down] = [area.x - tile.x, area.y - tile.y, area.width, area.height].map(
      (pixels) => pixels / spacing / by,
    );
    return new Int32Array(across * down).map(
      (_, at) =>
        clamp(top + Math.floor(at / across), height / by) * (width / by) +
        clamp(left + (at % across), width / by),
    );
  };

  const drawn = new Float64Array(width * height).fill(1);
  for (const { map, ...block } of blocks.toReversed()) {
    if (map?.kind !== 'copy') continue;
    const copied = placesOf(block, 1);
    for (const [at, source] of placesOf(map.domain, 1).entries()) drawn[source] += drawn[copied[at]];
  }
  return blocks.flatMap(({ map, ...block }) => {
    if (map?.kind !== 'shrink') return [];
    const most = placesOf(block, 1).reduce((so, place) => Math.max(so, drawn[place]), 1);
    return [{ places: placesOf(map.domain, 2), weight: map.contrast ** 2, drawn: most }];
  });
}

/** Removing a mean never adds to a norm, so no eigenvalue is over the most weight that lies on one place. */
function heaviestCover(domains: Domain[], size: number): number {
  const cover = new Float64Array(size);
  for (const { places, weight, drawn } of domains) for (const place of places) cover[place] += weight * drawn;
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

/** The square of the most that a plane's luma maps, and any copies of them, multiply a difference in the luma by. */
function lumaGain(blocks: RangeBlock[]): number {
  const largest = blocks.reduce(
    (most, { map }) => Math.max(most, map?.kind === 'luma' ? map.contrast ** 2 : 0),
    0,
  );
  return largest * (1 + blocks.filter(({ map }) => map?.kind === 'copy').length);
}

export function lipschitzOf({ tiles }: Container): Lipschitz {
  const bounds = { least: 0, most: 0 };
  for (const tile of tiles) {
    const planes = decoderOf(tile.layout).blocks(tile);
    for (const [plane, blocks] of planes.entries()) {
      const { width, height } = planeSize(tile, tile.layout, plane);
      const domains = domainsOf(tile, plane, blocks);
      const passedOn = plane === 0 ? planes.reduce((sum, chroma) => sum + lumaGain(chroma), 1) : 1;
      const most = Math.sqrt(passedOn * heaviestCover(domains, (width * height) / 4)) / 2;
      if (most <= bounds.least) continue;
      bounds.least = Math.max(bounds.least, Math.sqrt(largestStretch(domains, (width * height) / 4)) / 2);
      bounds.most = Math.max(bounds.most, most);
    }
  }
  return bounds;
}

/** Whether a domain takes in the padding past the picture's edge, where no error is measured. */
export function readsPadding({ tiles, width, height }: Container): boolean {
  return tiles.some((tile) =>
    decoderOf(tile.layout)
      .blocks(tile)
      .some((blocks, plane) => {
        const [coded, spacing] = [planeSize(tile, tile.layout, plane), spacingOf(tile.layout, plane)];
        const [right, bottom] = [tile.x + spacing * coded.width, tile.y + spacing * coded.height];
        return blocks.some(
          ({ map }) =>
            map &&
            (Math.min(map.domain.x + map.domain.width, right) > width ||
              Math.min(map.domain.y + map.domain.height, bottom) > height),
        );
      }),
  );
}
