import type { View } from '@fic/ifs-core';

/** A picture, and the part of a stage's plane that it covers. */
export interface Layer {
  bitmap: ImageBitmap;
  view: View;
}
