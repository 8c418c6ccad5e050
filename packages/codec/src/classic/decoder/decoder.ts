// The classic decoder: read the maps, iterate them, and smooth the blocks' edges.
import type { TileDecoder } from '../../coder.js';
import type { CodedTile } from '../../container/container.js';
import type { Size } from '../../geometry/rectangles.js';
import { LUMA_CHROMA, type Plane, toPixels } from '../../planes.js';
import type { DecoderKernels, Operator } from '../kernels.js';
import { followOrbits } from './attractor.js';
import { withBorder } from './border.js';
import { describeBlocks } from './describe.js';
import { drawHalfSize } from './half-size.js';
import { magnifierOf } from './magnify.js';

interface Attractor {
  planes: { operator: Operator; plane: Plane }[];
  iterations: number;
}

interface Bordered extends Size {
  /** A plane that is to be filtered has a border. */
  planes: { plane: Plane; filter?: { operator: Operator; strength: number } }[];
}

function border(tile: CodedTile, around: Map<CodedTile, Attractor>, filter: boolean): Bordered {
  const { x, y, width, height } = tile;
  const find = (isIt: (other: CodedTile) => boolean) =>
    [...around].find(([other]) => isIt(other))?.[1].planes;
  const left = find((other) => other.y === y && other.x + other.width === x);
  const right = find((other) => other.y === y && other.x === x + width);
  const above = find((other) => other.x === x && other.y + other.height === y);
  const below = find((other) => other.x === x && other.y === y + height);
  const planes = (around.get(tile)?.planes ?? []).map(({ operator, plane }, index) => {
    const { strength } = tile.planes[index];
    if (!filter || strength === 0) return { plane };
    const adjacent = {
      left: left?.[index].plane,
      right: right?.[index].plane,
      above: above?.[index].plane,
      below: below?.[index].plane,
    };
    return { plane: withBorder(plane, adjacent), filter: { operator, strength } };
  });
  return { width, height, planes };
}

export const classicDecoder = (kernels: DecoderKernels): TileDecoder<Attractor, Bordered> => ({
  version: 3,
  axes: LUMA_CHROMA,
  blocks: (tile, onBits) => describeBlocks(kernels, tile, onBits),
  attractor(tile, orbit) {
    const orbits = followOrbits(kernels, tile, orbit);
    return {
      planes: orbits.map(({ operator, plane }) => ({ operator, plane })),
      iterations: Math.max(...orbits.map(({ iterations }) => iterations)),
    };
  },
  border,
  finish(bordered) {
    const planes = bordered.planes.map(({ plane, filter }) =>
      filter ? kernels.deblock(filter.operator, plane, filter.strength) : plane,
    );
    return toPixels(planes, bordered, LUMA_CHROMA);
  },
  halfSize: (tile) => drawHalfSize(kernels, tile),
  magnifier: magnifierOf(kernels),
});
