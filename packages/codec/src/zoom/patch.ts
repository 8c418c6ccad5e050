// One patch of a scaled picture: doubled until it is large enough, then averaged down to its size.
import type { TileDecoder } from '../coder.js';
import type { Piece } from '../geometry/pieces.js';
import type { ColourAxes } from '../planes.js';
import { cover, doubled, octavesOf, type View } from '../view.js';
import type { Task } from '../work.js';
import { averageAreas } from './average.js';
import type { TileDetail } from './detail.js';
import { enlarge } from './enlarge.js';

interface PatchInput {
  view: View;
  /** The decoded pixels under and around the view's window. */
  base: Piece;
  details: TileDetail[];
}

function drawPatch({ view, base, details }: PatchInput, axes: ColourAxes): Piece {
  const { encoded, scaled, window } = view;
  const octaves = octavesOf(view);
  const largest = doubled(encoded, octaves);
  const large = octaves > 0 ? enlarge(base, details, octaves, cover(window, scaled, largest), axes) : base;
  if (largest.width === scaled.width && largest.height === scaled.height) return large;
  return averageAreas(large, { encoded: largest, scaled, window });
}

export const patchTask = ({ version, axes }: TileDecoder): Task<PatchInput, Piece> => ({
  name: `patch ${version}`,
  perform: (input) => drawPatch(input, axes),
});
