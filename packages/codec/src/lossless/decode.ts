// Decodes and inspects a losslessly coded tile, with the embedded kernels.
import type { Rectangle } from '../geometry/rectangles.js';
import { WASM_BASE64 } from '../wasm/lossless-decoder.generated.js';
import { runToEnd } from '../work.js';
import { DeltaFilter } from './constants.js';
import {
  beginReading,
  isStored,
  losslessDecoder,
  type Reader,
  readerPool,
  type TileShape,
} from './reader.js';

/** A range block that is a copy of an earlier domain block. */
export interface LosslessMap extends Rectangle {
  source: Rectangle;
}

export interface LosslessSummary {
  maps: LosslessMap[];
  filter: DeltaFilter;
  /** The colours in the tile's palette, or 0 if it has none, or one of differences. */
  palette: number;
  mapBits: number;
  /** All the bits that are not the maps'. */
  sampleBits: number;
}

const withReader = /* @__PURE__ */ readerPool(WASM_BASE64);

export const decodeLossless = /* @__PURE__ */ losslessDecoder(withReader);

function readMap(k: Reader, index: number): LosslessMap {
  const [x, y, width, height, dx, dy] = new Int32Array(k.memory.buffer, k.mapAt(index));
  return { x, y, width, height, source: { x: x + dx, y: y + dy, width, height } };
}

function summarise(k: Reader, stream: Uint8Array, shape: TileShape): LosslessSummary {
  const bits = 8 * stream.length;
  const headerMapBits = Math.round(beginReading(k, stream, shape));
  const maps = Array.from({ length: k.countMaps() }, (_, index) => readMap(k, index));
  const mapBits = maps.length > 0 ? Math.min(bits, headerMapBits) : 0;
  const filter = k.deltaFilter();
  const palette = filter === DeltaFilter.None ? k.paletteSize() : 0;
  return { maps, filter, palette, mapBits, sampleBits: bits - mapBits };
}

/** What a stream holds. Its pixels are not decoded. */
export function inspectLossless(stream: Uint8Array, shape: TileShape): LosslessSummary {
  if (isStored(stream, shape))
    return { maps: [], filter: DeltaFilter.None, palette: 0, mapBits: 0, sampleBits: 8 * stream.length };
  return runToEnd(
    withReader(function* (k) {
      yield;
      return summarise(k, stream, shape);
    }),
  );
}
