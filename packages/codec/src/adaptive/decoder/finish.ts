// From a tile's attractor to its pixels.
import type { PlacedPlane } from '../../coder.js';
import type { CodedTile } from '../../container/container.js';
import { type Layout, planeSize, spacingOf } from '../../container/layout.js';
import type { Size } from '../../geometry/rectangles.js';
import { colourChannels, type Picture } from '../../picture.js';
import type { Plane } from '../../planes.js';
import type { Format } from '../format.js';
import { KernelPlane } from '../kernels/plane.js';
import type { Attractor } from './attractor.js';
import { withBorder, writeWithBorder } from './borders.js';
import { decoderKernels, FINISHED } from './kernels.js';

/** A plane as it will be shown, or one with a border that is still to be filtered. */
type Unfinished =
  | { plane: Plane }
  | { samples: PlacedPlane[]; quantiserMap: PlacedPlane[]; quantiser: number; strength: number };

export interface FinishInput {
  size: Size;
  layout: Layout;
  planes: Unfinished[];
  /** With a border, if chroma's filter sees it. */
  luma?: PlacedPlane[];
}

/** `around` holds the attractors of the tile and of those that touch it, in the file's order. */
export function prepareFinish(
  tile: CodedTile,
  around: Map<CodedTile, Attractor>,
  filter: boolean,
): FinishInput {
  const { layout } = tile;
  const collect = (index: number, pick: (attractor: Attractor) => Plane | undefined): PlacedPlane[] => {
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
  const attractor = around.get(tile);
  const planes = (attractor?.planes ?? []).map(({ samples }, index): Unfinished => {
    const { quantiser, strength } = tile.planes[index];
    if (!filter || strength === 0) return { plane: samples };
    return {
      samples: collect(index, ({ planes }) => planes[index].samples),
      quantiserMap: collect(index, ({ planes }) => planes[index].quantiserMap),
      quantiser,
      strength,
    };
  });
  const seesLuma = attractor?.luma && planes.slice(1).some((plane) => 'strength' in plane);
  const luma = seesLuma ? collect(1, ({ luma }) => luma) : undefined;
  return { size: { width: tile.width, height: tile.height }, layout, planes, luma };
}

/** Leaves the colour planes in the kernels' `FINISHED` buffers. */
function filterPlanes(format: Format, { size, layout, planes, luma }: FinishInput): void {
  const k = decoderKernels();
  if (luma) writeWithBorder('LUMA', luma);
  planes.slice(0, colourChannels(layout.channels)).forEach((unfinished, index) => {
    if ('strength' in unfinished) {
      new KernelPlane(k, { format, layout, tile: size, index, quantiser: unfinished.quantiser }).loadFilter();
      writeWithBorder('PICTURE', unfinished.samples);
      writeWithBorder('QUANTISER_MAP', unfinished.quantiserMap);
      k.filter(k.addressOf(FINISHED[index]), unfinished.strength);
    } else {
      k.writePlane(FINISHED[index], unfinished.plane);
    }
  });
}

/** From the kernels' `FINISHED` buffers. */
export function drawPixels({ size, layout }: Pick<FinishInput, 'size' | 'layout'>): Picture {
  const k = decoderKernels();
  const { width, height } = size;
  const channels = colourChannels(layout.channels);
  if (channels === 1) k.drawGrey(width, height);
  else k.drawColours(width, height, layout.halfChroma);
  return { width, height, channels, data: k.view('PIXELS', Uint8Array).slice(0, width * height * channels) };
}

export function finish(format: Format, input: FinishInput): Picture {
  const { size, layout, planes } = input;
  filterPlanes(format, input);
  const takeOut = (unfinished: Unfinished, index: number): Plane =>
    'plane' in unfinished
      ? unfinished.plane
      : decoderKernels().copyPlane(FINISHED[index], planeSize(size, layout, index));
  return format.toPixels({
    size,
    layout,
    planes: () => planes.map(takeOut),
    toPixels: () => drawPixels(input),
  });
}
