// From a tile's attractor to its pixels.

import type { CodedTile } from '../../container/container.js';
import { type Layout, planeSize, spacingOf } from '../../container/layout.js';
import type { Size } from '../../geometry/rectangles.js';
import { colourChannels, type Picture } from '../../picture.js';
import type { Plane } from '../../planes.js';
import { toPixels } from '../../planes.js';
import { ORTHOGONAL, REVERSIBLE } from '../axes-1.js';
import { loadFilter } from '../kernels/networks.js';
import { filterOf, isGuided, sizePlane } from '../scheme.js';
import type { Attractor } from './attractor.js';
import { type Placed, withBorder, writeWithBorder } from './borders.js';
import { decoderKernels, FINISHED } from './kernels.js';

/** A plane as it will be shown, or one with a border that is still to be filtered. */
type Unfinished =
  { plane: Plane } | { samples: Placed[]; grain: Placed[]; quantiser: number; strength: number };

export interface FinishInput {
  size: Size;
  layout: Layout;
  planes: Unfinished[];
  /** With a border, if chroma's filter sees it. */
  luma?: Placed[];
}

/** `around` holds the attractors of the tile and of those that touch it, in the file's order. */
export function prepareFinish(
  tile: CodedTile,
  around: Map<CodedTile, Attractor>,
  filter: boolean,
): FinishInput {
  const { layout } = tile;
  const collect = (index: number, pick: (attractor: Attractor) => Plane | undefined): Placed[] => {
    const spacing = spacingOf(layout, index);
    const placed = [...around].flatMap(([{ x, y }, attractor]) => {
      const plane = pick(attractor);
      return plane ? [{ x: x / spacing, y: y / spacing, plane }] : [];
    });
    return withBorder(
      { x: tile.x / spacing, y: tile.y / spacing, ...planeSize(tile, layout, index) },
      placed,
    );
  };
  const planes = (around.get(tile)?.planes ?? []).map((plane, index): Unfinished => {
    const { quantiser, strength } = tile.planes[index];
    if (!filter || strength === 0) return { plane };
    const samples = collect(index, ({ planes }) => planes[index]);
    return { samples, grain: collect(index, ({ grains }) => grains[index]), quantiser, strength };
  });
  const seesLuma = planes.some((plane, index) => 'grain' in plane && isGuided(layout, index));
  const luma = seesLuma ? collect(1, (attractor) => attractor.luma) : undefined;
  return { size: { width: tile.width, height: tile.height }, layout, planes, luma };
}

/** Leaves the colour planes in the kernels' `FINISHED` buffers. */
function filterPlanes({ size, layout, planes, luma }: FinishInput): void {
  const k = decoderKernels();
  if (luma) writeWithBorder('LUMA', luma);
  planes.slice(0, colourChannels(layout.channels)).forEach((unfinished, index) => {
    if ('grain' in unfinished) {
      sizePlane(k, size, layout, index, unfinished.quantiser);
      loadFilter(k, filterOf(layout, index), unfinished.quantiser);
      writeWithBorder('PICTURE', unfinished.samples);
      writeWithBorder('GRAIN', unfinished.grain);
      k.filter(k.addressOf(FINISHED[index]), unfinished.strength);
    } else {
      k.writePlane(FINISHED[index], unfinished.plane);
    }
  });
}

export function finish(input: FinishInput): Picture {
  const { size, layout, planes } = input;
  const k = decoderKernels();
  filterPlanes(input);
  if (layout.version === 1) {
    const finished = planes.map((unfinished, index) =>
      'grain' in unfinished ? k.copyPlane(FINISHED[index], planeSize(size, layout, index)) : unfinished.plane,
    );
    return toPixels(finished, size, layout.lossless ? REVERSIBLE : ORTHOGONAL, { whole: layout.lossless });
  }
  const channels = colourChannels(layout.channels);
  if (channels === 1) k.drawGrey(size.width, size.height);
  else k.drawColours(size.width, size.height, layout.halfChroma);
  return {
    ...size,
    channels,
    data: k.view('PIXELS', Uint8Array).slice(0, size.width * size.height * channels),
  };
}
