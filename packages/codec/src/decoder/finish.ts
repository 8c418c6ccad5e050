// From a tile's attractor to its pixels. The filter reads across the tile's edge, so tiles show no seam.
import { decodeExact } from '../exact/decode.js';
import type { CodedTile } from '../format/container.js';
import { countExactChannels, type Layout, planeSize, spacingOf } from '../format/layout.js';
import { toPixels } from '../format/planes.js';
import { filterOf, isGuided, sizePlane } from '../format/scheme.js';
import { grow, type Rectangle, type Size } from '../geometry/rectangles.js';
import { decoderKernels, FINISHED } from '../kernels/decoder.js';
import type { Plane } from '../kernels/instance.js';
import { loadFilter } from '../kernels/networks.js';
import { type Channels, colourChannels, type Picture, withAlpha } from '../picture.js';
import type { Task } from '../work.js';
import type { Attractor } from './attractor.js';

/** How many samples beyond a tile the filter reads, at most. */
export const FILTER_BORDER = 8;

/** A plane as it will be shown, or one with a border that is still to be filtered. */
type Unfinished = { plane: Plane } | { plane: Plane; grain: Plane; quantiser: number; strength: number };

interface FinishInput {
  size: Size;
  layout: Layout;
  planes: Unfinished[];
  /** With a border, if chroma's filter sees it. */
  luma?: Plane;
  exact?: Uint8Array;
}

/** The samples of `area`, from the planes of the tiles around it. Past the picture, its edge repeats. */
function gather(area: Rectangle, pieces: { x: number; y: number; plane: Plane }[]): Plane {
  const samples = new Int16Array(area.width * area.height);
  const right = Math.max(...pieces.map(({ x, plane }) => x + plane.width));
  const bottom = Math.max(...pieces.map(({ y, plane }) => y + plane.height));
  for (const { x, y, plane } of pieces) {
    const first = Math.max(area.x, x);
    const end = Math.min(area.x + area.width, x + plane.width);
    for (let row = 0; row < area.height; row++) {
      const planeRow = Math.min(Math.max(area.y + row, 0), bottom - 1) - y;
      if (planeRow < 0 || planeRow >= plane.height) continue;
      const from = planeRow * plane.width - x;
      const to = row * area.width - area.x;
      samples.set(plane.samples.subarray(from + first, from + end), to + first);
      if (first === 0) samples.fill(samples[to], to + area.x, to);
      if (end === right) samples.fill(samples[to + end - 1], to + end, to + area.x + area.width);
    }
  }
  return { width: area.width, height: area.height, samples };
}

/** `around` holds the attractors of the tile and of those that touch it. */
export function prepareFinish(
  tile: CodedTile,
  around: Map<CodedTile, Attractor>,
  filter: boolean,
): FinishInput {
  const { layout, exact } = tile;
  const collect = (
    index: number,
    border: number,
    pick: (attractor: Attractor) => Plane | undefined,
  ): Plane => {
    const spacing = spacingOf(layout, index);
    const own = { x: tile.x / spacing, y: tile.y / spacing, ...planeSize(tile, layout, index) };
    const pieces = [...around].flatMap(([{ x, y }, attractor]) => {
      const plane = pick(attractor);
      return plane ? [{ x: x / spacing, y: y / spacing, plane }] : [];
    });
    return gather(grow(own, border), pieces);
  };
  const planes = tile.planes.map(({ quantiser, strength }, index): Unfinished => {
    if (!filter || strength === 0) return { plane: collect(index, 0, ({ planes }) => planes[index]) };
    const plane = collect(index, FILTER_BORDER, ({ planes }) => planes[index]);
    return {
      plane,
      grain: collect(index, FILTER_BORDER, ({ grains }) => grains[index]),
      quantiser,
      strength,
    };
  });
  const seesLuma = planes.some((plane, index) => 'grain' in plane && isGuided(layout, index));
  const luma = seesLuma ? collect(1, FILTER_BORDER, (attractor) => attractor.luma) : undefined;
  return { size: { width: tile.width, height: tile.height }, layout, planes, luma, exact };
}

/** Leaves the colour planes in the kernels' `FINISHED` buffers. */
function filterPlanes({ size, layout, planes, luma }: FinishInput): void {
  const k = decoderKernels();
  if (luma) k.writePlane('LUMA', luma, FILTER_BORDER);
  planes.slice(0, colourChannels(layout.channels)).forEach((unfinished, index) => {
    if ('grain' in unfinished) {
      sizePlane(k, size, layout, index, unfinished.quantiser);
      loadFilter(k, filterOf(layout, index), unfinished.quantiser);
      k.writePlane('PICTURE', unfinished.plane, FILTER_BORDER);
      k.writePlane('GRAIN', unfinished.grain, FILTER_BORDER);
      k.filter(k.addressOf(FINISHED[index]), unfinished.strength);
    } else {
      k.writePlane(FINISHED[index], unfinished.plane);
    }
  });
}

function finish(input: FinishInput): Picture {
  const { size, layout, planes, exact } = input;
  const stored = exact && decodeExact(exact, { ...size, channels: countExactChannels(layout) as Channels });
  if (stored && layout.lossless) return stored;

  const k = decoderKernels();
  filterPlanes(input);
  if (layout.version === 1) {
    const finished = planes.map((unfinished, index) =>
      'grain' in unfinished ? k.copyPlane(FINISHED[index], planeSize(size, layout, index)) : unfinished.plane,
    );
    return toPixels(finished, size, layout);
  }
  const channels = colourChannels(layout.channels);
  if (channels === 1) k.drawGrey(size.width, size.height);
  else k.drawColours(size.width, size.height, layout.halfChroma);
  const colours = {
    ...size,
    channels,
    data: k.view('PIXELS', Uint8Array).slice(0, size.width * size.height * channels),
  };
  return stored ? withAlpha(colours, stored) : colours;
}

export const finishTask: Task<FinishInput, Picture> = { name: 'finish', perform: finish };
