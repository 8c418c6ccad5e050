// A tile for a thumbnail: its attractor at half size, which half-size chroma has already.
import type { CodedTile } from '../../container/container.js';
import type { Picture } from '../../picture.js';
import type { Format } from '../format.js';
import { drawPixels } from './finish.js';
import { decoderKernels, FINISHED } from './kernels.js';
import { DecodedPlane } from './plane.js';

export function drawHalfSize(format: Format, tile: CodedTile): Picture {
  DecodedPlane.readEach(format, tile, (plane) => {
    plane.iterate(plane.coded.iterations);
    plane.finishAtHalfSize();
  });
  const size = { width: Math.ceil(tile.width / 2), height: Math.ceil(tile.height / 2) };
  const layout = { ...tile.layout, halfChroma: false };
  return format.toPixels({
    size,
    layout,
    planes: () => tile.planes.map((_, index) => decoderKernels().copyPlane(FINISHED[index], size)),
    toPixels: () => drawPixels({ size, layout }),
  });
}
