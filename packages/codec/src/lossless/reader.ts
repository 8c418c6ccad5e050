// Reads one losslessly coded tile, which docs/format-lossless.md specifies. It is given its kernels, so that a page need
// not fetch them until a file has alpha or is lossless.
import { FicError } from '../errors.js';
import { instancePool, type WithInstance } from '../instance-pool.js';
import type { Picture } from '../picture.js';
import type { Steps } from '../work.js';
import type { DeltaFilter } from './constants.js';
import { eachRow } from './rows.js';

export type TileShape = Omit<Picture, 'data'>;
export type DecodeLossless = (stream: Uint8Array, shape: TileShape) => Steps<Picture>;

/** Each is explained where it is defined, in assembly/lossless. */
export interface Reader {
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

/** From the base64 of assembly/modules/lossless-decoder.ts. */
export const readerPool = (kernels: string): WithInstance<Reader> => instancePool(kernels);

const sampleCount = ({ width, height, channels }: TileShape): number => width * height * channels;

/** A stream as long as the tile's samples is those samples. */
export function isStored(stream: Uint8Array, shape: TileShape): boolean {
  const samples = sampleCount(shape);
  if (stream.length > samples)
    throw new FicError('damaged', `a tile of ${samples} samples is stored in ${stream.length} bytes`);
  return stream.length === samples;
}

/** Loads a stream and reads its header. Returns the bits that the maps took. */
export function beginReading(k: Reader, stream: Uint8Array, shape: TileShape): number {
  new Uint8Array(k.memory.buffer).set(stream, k.STREAM.value);
  k.beginTile(shape.width, shape.height, shape.channels);
  const mapBits = k.readHeader(stream.length);
  if (mapBits < 0)
    throw new FicError('damaged', 'a same-size map overlaps another, or copies what is not yet drawn');
  return mapBits;
}

export const losslessDecoder = (withReader: WithInstance<Reader>): DecodeLossless =>
  function* (stream, shape) {
    const { width, height, channels } = shape;
    if (isStored(stream, shape)) return { width, height, channels, data: new Uint8Array(stream) };
    return yield* withReader(function* (k) {
      beginReading(k, stream, shape);
      yield* eachRow(height, k.readRow);
      k.storeSamples();
      const data = new Uint8Array(k.memory.buffer, k.STREAM.value, sampleCount(shape)).slice();
      return { width, height, channels, data };
    });
  };
