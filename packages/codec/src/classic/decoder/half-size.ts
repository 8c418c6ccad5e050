// For thumbnails. Maps have no resolution of their own: halved, they draw the attractor's 2×2 means.
import type { CodedTile } from '../../container/container.js';
import type { Picture } from '../../picture.js';
import { halvePlane, LUMA_CHROMA, type Plane, toPixels } from '../../planes.js';
import { type DecoderKernels, Field, type Operator, operatorOf, RECORD } from '../kernels.js';
import { readPlane } from './read.js';

function halfPlane(kernels: DecoderKernels, tile: CodedTile, index: number): Plane {
  const { blocks, rules } = readPlane(tile, index);
  const { iterations } = tile.planes[index];
  // A domain must start on the coarser grid. A block of 2 becomes one sample, which only the mean form stores.
  if (rules.nearStep % 2 || rules.farStep % 2 || rules.form === 'offset')
    return halvePlane(kernels.iterate(operatorOf(blocks, rules), iterations));
  return kernels.iterate(halveOperator(operatorOf(blocks, rules)), iterations);
}

function halveOperator({ width, height, removesMeans, records }: Operator): Operator {
  for (let at = 0; at < records.length; at += RECORD) {
    records[at + Field.X] >>= 1;
    records[at + Field.Y] >>= 1;
    if (--records[at + Field.Log] === 0) records[at + Field.Contrast] = 0;
    records[at + Field.DomainX] >>= 1;
    records[at + Field.DomainY] >>= 1;
  }
  return { width: width / 2, height: height / 2, removesMeans, records };
}

export function drawHalfSize(kernels: DecoderKernels, tile: CodedTile): Picture {
  const planes = tile.planes.map((_, index) => halfPlane(kernels, tile, index));
  return toPixels(
    planes,
    { width: Math.ceil(tile.width / 2), height: Math.ceil(tile.height / 2) },
    LUMA_CHROMA,
  );
}
