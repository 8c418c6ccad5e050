// Reads one losslessly coded tile. docs/format-lossless.md specifies the stream.
import { FicError } from '../errors.js';
import type { Rectangle } from '../geometry/rectangles.js';
import { instancePool } from '../instance-pool.js';
import type { Picture } from '../picture.js';
import { WASM_BASE64 } from '../wasm/lossless-decoder.generated.js';
import { runToEnd, type Steps } from '../work.js';
import { DeltaFilter } from './constants.js';
import { eachRow } from './rows.js';

export type TileShape = Omit<Picture, 'data'>;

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

/** Each is explained where it is defined, in assembly/lossless. */
interface Reader {
  memory: { buffer: ArrayBuffer };
  STREAM: { value: number };
  beginTile(width: number, height: number, channels: number): void;
  readHeader(bytes: number): number;
  deltaFilter(): DeltaFilter;
  paletteSize(): number;
  countMaps(): number;
  mapAt(index: number): number;
  readRow(y: number): void;
  storeSamples(): void;
}

const withReader = /* @__PURE__ */ instancePool<Reader>(WASM_BASE64);

const sampleCount = ({ width, height, channels }: TileShape): number => width * height * channels;

/** A stream as long as the tile's samples is those samples. */
function isStored(stream: Uint8Array, shape: TileShape): boolean {
  const samples = sampleCount(shape);
  if (stream.length > samples)
    throw new FicError('damaged', `a tile of ${samples} samples is stored in ${stream.length} bytes`);
  return stream.length === samples;
}

/** Returns the bits that the maps took. */
function readHeader(k: Reader, stream: Uint8Array, shape: TileShape): number {
  new Uint8Array(k.memory.buffer).set(stream, k.STREAM.value);
  k.beginTile(shape.width, shape.height, shape.channels);
  const mapBits = k.readHeader(stream.length);
  if (mapBits < 0)
    throw new FicError('damaged', 'a same-size map overlaps another, or copies what is not yet drawn');
  return mapBits;
}

export function* decodeLossless(stream: Uint8Array, shape: TileShape): Steps<Picture> {
  const { width, height, channels } = shape;
  if (isStored(stream, shape)) return { width, height, channels, data: new Uint8Array(stream) };
  return yield* withReader(function* (k) {
    readHeader(k, stream, shape);
    yield* eachRow(height, k.readRow);
    k.storeSamples();
    const data = new Uint8Array(k.memory.buffer, k.STREAM.value, sampleCount(shape)).slice();
    return { width, height, channels, data };
  });
}

function readMap(k: Reader, index: number): LosslessMap {
  const [x, y, width, height, dx, dy] = new Int32Array(k.memory.buffer, k.mapAt(index));
  return { x, y, width, height, source: { x: x + dx, y: y + dy, width, height } };
}

function summarise(k: Reader, stream: Uint8Array, shape: TileShape): LosslessSummary {
  const bits = 8 * stream.length;
  const headerMapBits = Math.round(readHeader(k, stream, shape));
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
