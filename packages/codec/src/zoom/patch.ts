// One patch of a scaled picture: doubled until it is large enough, then averaged down to its size.
import type { TileDecoder } from '../coder.js';
import type { Piece } from '../geometry/pieces.js';
import type { Rectangle } from '../geometry/rectangles.js';
import { alphaOf, colourChannels, hasAlpha, withAlpha } from '../picture.js';
import { toPixels, toPlanes } from '../planes.js';
import { cover, doubled, octavesOf, type View } from '../view.js';
import type { Task } from '../work.js';
import { averageAreas } from './average.js';
import type { TileDetail } from './detail.js';
import { enlarge } from './enlarge.js';

interface PatchInput {
  view: View;
  /** The decoded pixels under and around the view's window. */
  base: Piece;
  /** Whether those were filtered. */
  filter: boolean;
  details: unknown[];
}

function enlargeBy(
  { magnifier, axes }: TileDecoder,
  { base, filter, details }: PatchInput,
  octaves: number,
  area: Rectangle,
): Piece {
  if (!magnifier) return enlarge(base, details as TileDetail[], octaves, area, axes);
  const { x, y, pixels } = base;
  const planes = toPlanes(pixels, axes)
    .slice(0, colourChannels(pixels.channels))
    .map((plane, index) =>
      magnifier.draw(details, index, area, octaves, filter ? { x, y, plane } : undefined),
    );
  const colours = toPixels(planes, area, axes);
  if (!hasAlpha(pixels.channels)) return { x: area.x, y: area.y, pixels: colours };
  // Alpha has no 2:1 maps, so it is enlarged as a lossless picture is.
  const alpha = enlarge({ x, y, pixels: alphaOf(pixels) }, [], octaves, area, axes);
  return { ...alpha, pixels: withAlpha(colours, alpha.pixels) };
}

function drawPatch(decoder: TileDecoder, input: PatchInput): Piece {
  const { encoded, scaled, window } = input.view;
  const octaves = octavesOf(input.view);
  const largest = doubled(encoded, octaves);
  const large = octaves > 0 ? enlargeBy(decoder, input, octaves, cover(window, scaled, largest)) : input.base;
  if (largest.width === scaled.width && largest.height === scaled.height) return large;
  return averageAreas(large, { encoded: largest, scaled, window });
}

export const patchTask = (decoder: TileDecoder): Task<PatchInput, Piece> => ({
  name: `patch ${decoder.version}`,
  perform: (input) => drawPatch(decoder, input),
});
