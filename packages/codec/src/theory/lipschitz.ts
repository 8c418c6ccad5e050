// How much the operator can stretch the RMS difference of two pictures: its Lipschitz constant s.
//
// Means and offsets drop out of a difference, which leaves a linear map: for each block shrink its domain, in the mean
// form remove the mean, turn it and scale it by the contrast. Turning changes no norm, so s² is the largest eigenvalue
// of G = Σ contrast² × SᵀS, where S gives a domain's shrunk samples. Copies and luma maps pass on what the 2:1 maps
// have drawn, which can only add to that. Tiles are independent, so a file's s is the largest of theirs.
import type { CodedTile, Container } from '../container/container.js';
import { planeSize, spacingOf } from '../container/layout.js';
import { decoderOf } from '../decoders.js';
import type { Rectangle, Size } from '../geometry/rectangles.js';
import type { RangeBlock } from '../range-block.js';

export interface Lipschitz {
  /** Some difference of pictures was found that the maps stretch by this much. */
  least: number;
  /** None is stretched by more. */
  most: number;
}

interface Domain {
  /** The top left of each 2×2 cell that it is shrunk from. Past the tile's edge, they repeat. */
  places: Int32Array;
  removesMean: boolean;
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
  /** The places of an area's samples, or of its cells of 2×2. */
  const placesOf = (area: Rectangle, cell: 1 | 2): Int32Array => {
    const [left, top] = [(area.x - tile.x) / spacing, (area.y - tile.y) / spacing];
    const [across, down] = [area.width / spacing / cell, area.height / spacing / cell];
    const clamp = (at: number, side: number) => Math.min(Math.max(at, 0), side - cell);
    return new Int32Array(across * down).map(
      (_, at) =>
        clamp(top + cell * Math.floor(at / across), height) * width +
        clamp(left + cell * (at % across), width),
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
    return [
      {
        places: placesOf(map.domain, 2),
        removesMean: block.offset === undefined,
        weight: map.contrast ** 2,
        drawn: most,
      },
    ];
  });
}

/** Removing a mean never adds to a norm, so no eigenvalue is over a quarter of the most weight on one sample. */
function heaviestCover(domains: Domain[], { width, height }: Size): number {
  const cover = new Float64Array(width * height);
  for (const { places, weight, drawn } of domains)
    for (const place of places) addToCell(cover, place, width, weight * drawn);
  return cover.reduce((most, weight) => Math.max(most, weight));
}

const meanOfCell = (plane: Float64Array, place: number, width: number): number =>
  (plane[place] + plane[place + 1] + plane[place + width] + plane[place + width + 1]) / 4;

/** The transpose of `meanOfCell`. */
function addToCell(plane: Float64Array, place: number, width: number, value: number): void {
  for (let corner = 0; corner < 4; corner++) plane[place + (corner >> 1) * width + (corner & 1)] += value / 4;
}

/** ‖Gv‖ for a unit vector v that power iteration has turned towards the largest eigenvalue. */
function largestStretch(domains: Domain[], { width, height }: Size): number {
  const norm = (vector: Float64Array) => Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
  let vector = new Float64Array(width * height).map((_, place) => Math.sin(place * place));
  let length = norm(vector);
  for (let round = 0; round < ROUNDS && length > 0; round++) {
    const image = new Float64Array(width * height);
    for (const { places, removesMean, weight } of domains) {
      let mean = 0;
      if (removesMean) for (const place of places) mean += meanOfCell(vector, place, width) / places.length;
      for (const place of places)
        addToCell(image, place, width, (weight * (meanOfCell(vector, place, width) - mean)) / length);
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
      const size = planeSize(tile, tile.layout, plane);
      const domains = domainsOf(tile, plane, blocks);
      const passedOn = plane === 0 ? planes.reduce((sum, chroma) => sum + lumaGain(chroma), 1) : 1;
      const most = Math.sqrt(passedOn * heaviestCover(domains, size));
      if (most <= bounds.least) continue;
      bounds.least = Math.max(bounds.least, Math.sqrt(largestStretch(domains, size)));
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
