// Reads one exactly coded tile. docs/format-lossless.md specifies the stream.
import { FicError } from '../errors.js';
import type { Rectangle } from '../geometry/rectangles.js';
import { instancePool } from '../instance-pool.js';
import type { Picture } from '../picture.js';
import { WASM_BASE64 } from '../wasm/lossless-decoder.generated.js';
import { runToEnd, type Steps } from '../work.js';
import { eachRow } from './rows.js';

export type TileShape = Omit<Picture, 'data'>;

/** A range block that is a copy of an earlier domain block. */
export interface LosslessMap extends Rectangle {
  source: Rectangle;
}

export interface LosslessSummary {
  maps: LosslessMap[];
  /** What its pixels are coded as differences from: 0 for nothing, 1 the pixel before, 2 a plane through three. */
  basis: number;
  /** The colours in the tile's palette, or 0 if it has none, or one of differences. */
  palette: number;
  mapBits: number;
  /** All the bits that are not the maps'. */
  sampleBits: number;
}

/** Each is explained where it is defined, in assembly/lossless. */
interface Reader
  extends Record<'STREAM' | 'MAPS' | 'mapCount' | 'mapBits' | 'basis' | 'colours', { value: number }> {
  memory: { buffer: ArrayBuffer };
  beginTile(width: number, height: number, channels: number): void;
  readHeader(bytes: number): number;
  codeRow(y: number): void;
  storeSamples(): void;
}

/** The fields of `CopyMap` in assembly/lossless/maps.ts. */
const MAP_FIELDS = 6;

const withReader = /* @__PURE__ */ instancePool<Reader>(WASM_BASE64);

const sampleCount = ({ width, height, channels }: TileShape): number => width * height * channels;

/** A stream as long as the tile's samples is those samples. */
function isStored(stream: Uint8Array, shape: TileShape): boolean {
  const samples = sampleCount(shape);
  if (stream.length > samples)
    throw new FicError('damaged', `a tile of ${samples} samples is stored in ${stream.length} bytes`);
  return stream.length === samples;
}

function readHeader(k: Reader, stream: Uint8Array, shape: TileShape): void {
  new Uint8Array(k.memory.buffer).set(stream, k.STREAM.value);
  k.beginTile(shape.width, shape.height, shape.channels);
  if (!k.readHeader(stream.length))
    throw new FicError('damaged', 'a same-size map overlaps another, or copies what is not yet drawn');
}

export function* decodeLossless(stream: Uint8Array, shape: TileShape): Steps<Picture> {
  const { width, height, channels } = shape;
  if (isStored(stream, shape)) return { width, height, channels, data: new Uint8Array(stream) };
  return yield* withReader(function* (k) {
    readHeader(k, stream, shape);
    yield* eachRow(height, k.codeRow);
    k.storeSamples();
    const data = new Uint8Array(k.memory.buffer, k.STREAM.value, sampleCount(shape)).slice();
    return { width, height, channels, data };
  });
}

function summarise(k: Reader, bits: number): LosslessSummary {
  const fields = new Int32Array(k.memory.buffer, k.MAPS.value);
  const maps = Array.from({ length: k.mapCount.value }, (_, index) => {
    const [x, y, width, height, dx, dy] = fields.subarray(MAP_FIELDS * index, MAP_FIELDS * (index + 1));
    return { x, y, width, height, source: { x: x + dx, y: y + dy, width, height } };
  });
  const mapBits = maps.length > 0 ? Math.min(bits, Math.round(k.mapBits.value)) : 0;
  const basis = k.basis.value;
  return { maps, basis, palette: basis ? 0 : k.colours.value, mapBits, sampleBits: bits - mapBits };
}

/** What a stream holds. Its pixels are not decoded. */
export function inspectLossless(stream: Uint8Array, shape: TileShape): LosslessSummary {
  const bits = 8 * stream.length;
  if (isStored(stream, shape)) return { maps: [], basis: 0, palette: 0, mapBits: 0, sampleBits: bits };
  return runToEnd(
    withReader(function* (k) {
      yield readHeader(k, stream, shape);
      return summarise(k, bits);
    }),
  );
}
