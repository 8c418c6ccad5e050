// One patch of a scaled picture: doubled until it is large enough, then averaged down to its size.
import type { Piece } from '../geometry/pieces.js';
import type { Task } from '../work.js';
import { averageAreas } from './average.js';
import type { TileDetail } from './detail.js';
import { enlarge } from './enlarge.js';
import { cover, doubled, octavesOf, type View } from './view.js';

interface PatchInput {
  view: View;
  /** The decoded pixels under and around the view's window. */
  base: Piece;
  details: TileDetail[];
  /** The file's format, whose colour axes the maps work on. */
  version: number;
}

function drawPatch({ view, base, details, version }: PatchInput): Piece {
  const { encoded, scaled, window } = view;
  const octaves = octavesOf(view);
  const largest = doubled(encoded, octaves);
  const large = octaves > 0 ? enlarge(base, details, octaves, cover(window, scaled, largest), version) : base;
  if (largest.width === scaled.width && largest.height === scaled.height) return large;
  return averageAreas(large, { encoded: largest, scaled, window });
}

export const patchTask: Task<PatchInput, Piece> = { name: 'patch', perform: drawPatch };
