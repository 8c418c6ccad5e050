// The trained weights are part of the format: each name is a file in packages/codec/weights. Format 2's are always at
// hand. Format 1's are handed in, so that a web page loads them only for a file that needs them.
import { PACKED } from './format-2.generated.js';
import { type Layer, unpackLayers } from './unpack.js';

export type WeightsName =
  'model' | 'filter' | 'luma-model' | 'chroma-model' | 'luma-filter' | 'psnr-filter' | 'chroma-filter';

const packed = { ...PACKED };
const unpacked = new Map<WeightsName, Layer[]>();

export function addWeights(more: Record<string, string>): void {
  Object.assign(packed, more);
}

export function weightsOf(name: WeightsName): Layer[] {
  const layers = unpacked.get(name) ?? unpackLayers(packed[name]);
  unpacked.set(name, layers);
  return layers;
}

/** For training, which codes with what it has learned so far. */
export function replaceWeights(name: WeightsName, layers: Layer[]): void {
  unpacked.set(name, layers);
}
