// Reads one exactly coded tile. docs/format-exact.md specifies the stream.
import { compileEmbedded } from '@fic/ifs-core/internal';
import { FicError } from '../errors.js';
import type { Rectangle } from '../geometry/rectangles.js';
import type { Picture } from '../picture.js';
import { WASM_BASE64 } from '../wasm/exact-decoder.generated.js';

export type TileShape = Omit<Picture, 'data'>;

/** A range block that is a copy of an earlier domain block. */
export interface ExactMap extends Rectangle {
  source: Rectangle;
}

export interface ExactSummary {
  maps: ExactMap[];
  /** The colours in the tile's palette, or 0 if it has none. */
  palette: number;
  mapBits: number;
  /** All the bits that are not the maps'. */
  sampleBits: number;
}

/** Each is explained where it is defined, in assembly/exact. */
interface Kernels extends Record<'STREAM' | 'MAPS' | 'mapCount' | 'mapBits' | 'colours', { value: number }> {
  memory: { buffer: ArrayBuffer };
  beginTile(width: number, height: number, channels: number): void;
  readHeader(bytes: number): number;
  readPixels(): void;
}

/** The fields of `CopyMap` in assembly/exact/maps.ts. */
const MAP_FIELDS = 6;

let instance: Kernels | undefined;

const sampleCount = ({ width, height, channels }: TileShape): number => width * height * channels;

/** Reads a stream up to its pixels. One as long as the tile's samples is those samples, and gives nothing. */
function open(stream: Uint8Array, shape: TileShape): Kernels | undefined {
  const samples = sampleCount(shape);
  if (stream.length > samples)
    throw new FicError('damaged', `a tile of ${samples} samples is stored in ${stream.length} bytes`);
  if (stream.length === samples) return undefined;
  instance ??= new WebAssembly.Instance(compileEmbedded(WASM_BASE64)).exports as unknown as Kernels;
  new Uint8Array(instance.memory.buffer).set(stream, instance.STREAM.value);
  instance.beginTile(shape.width, shape.height, shape.channels);
  if (!instance.readHeader(stream.length))
    throw new FicError('damaged', 'a same-size map overlaps another, or copies what is not yet drawn');
  return instance;
}

export function decodeExact(stream: Uint8Array, shape: TileShape): Picture {
  const { width, height, channels } = shape;
  const kernels = open(stream, shape);
  kernels?.readPixels();
  const samples = kernels
    ? new Uint8Array(kernels.memory.buffer, kernels.STREAM.value, sampleCount(shape))
    : stream;
  return { width, height, channels, data: new Uint8Array(samples) };
}

/** What a stream holds. Its pixels are not decoded. */
export function inspectExact(stream: Uint8Array, shape: TileShape): ExactSummary {
  const bits = 8 * stream.length;
  const kernels = open(stream, shape);
  if (!kernels) return { maps: [], palette: 0, mapBits: 0, sampleBits: bits };
  const fields = new Int32Array(kernels.memory.buffer, kernels.MAPS.value);
  const maps = Array.from({ length: kernels.mapCount.value }, (_, index) => {
    const [x, y, width, height, dx, dy] = fields.subarray(MAP_FIELDS * index, MAP_FIELDS * (index + 1));
    return { x, y, width, height, source: { x: x + dx, y: y + dy, width, height } };
  });
  const mapBits = maps.length > 0 ? Math.min(bits, Math.round(kernels.mapBits.value)) : 0;
  return { maps, palette: kernels.colours.value, mapBits, sampleBits: bits - mapBits };
}
