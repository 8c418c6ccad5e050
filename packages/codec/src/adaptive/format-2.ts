// Format 2, which the encoder writes: chroma is guided by luma, and has networks of its own.
import { isChromaPlane, type Tune } from '../container/layout.js';
import { LUMA_CHROMA } from '../planes.js';
import type { Format } from './format.js';
import type { Network } from './weights/network.js';

/** Each is a file in packages/codec/weights/2. A file calls for only one of the luma's two filters. */
export interface Format2Networks {
  lumaModel: Network;
  chromaModel: Network;
  lumaFilter(tune: Tune): Network;
  chromaFilter: Network;
}

export const format2 = ({ lumaModel, chromaModel, lumaFilter, chromaFilter }: Format2Networks): Format => ({
  version: 2,
  axes: LUMA_CHROMA,
  codingOf: (layout, index) =>
    isChromaPlane(layout, index)
      ? { guided: true, model: chromaModel, filter: chromaFilter, kind: -2 }
      : { guided: false, model: lumaModel, filter: lumaFilter(layout.tune), kind: -2 },
  isLossless: () => false,
  toPixels: (tile) => tile.toPixels(),
});
