// The colour of a fully transparent pixel is never seen, so a lossy file makes it whatever costs least.

import { blankGrid, type Grid, mapGrid, shrinkGrid } from '../geometry/grid.js';
import { hasAlpha, type Picture } from '../picture.js';
import type { Plane } from '../planes.js';

/** 1 for each sample of a plane whose pixel can be seen, and 0 for the others. Nothing if all can. */
export function visibilityOf({ width, height, channels, data }: Picture, plane: Plane): Grid | undefined {
  if (!hasAlpha(channels)) return undefined;
  const visible = blankGrid(plane);
  let hidden = 0;
  for (let y = 0, to = 0; y < plane.height; y++) {
    const row = Math.min(y, height - 1) * width;
    for (let x = 0; x < plane.width; x++, to++) {
      if (data[(row + Math.min(x, width - 1) + 1) * channels - 1] > 0) visible.values[to] = 1;
      else hidden++;
    }
  }
  return hidden > 0 ? visible : undefined;
}

/** `sums` holds each place's value times its visibility. Gives each hidden place the mean of the nearest square that is not. */
function fillGrid(sums: Grid, visible: Grid): Float32Array {
  const { width, height } = sums;
  const coarse =
    width * height > 1 ? fillGrid(shrinkGrid(sums, 2), shrinkGrid(visible, 2)) : Float32Array.of(0);
  const filled = new Float32Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++)
      filled[at] =
        visible.values[at] > 0
          ? sums.values[at] / visible.values[at]
          : coarse[(y >> 1) * Math.ceil(width / 2) + (x >> 1)];
  }
  return filled;
}

/** The hidden samples of any block then lie at the mean of its visible ones, or near it. */
export function fillHidden({ samples }: Plane, visible: Grid): void {
  const filled = fillGrid(
    mapGrid(visible, (seen, at) => seen * samples[at]),
    visible,
  );
  for (let at = 0; at < samples.length; at++) samples[at] = Math.round(filled[at]);
}
