// A plain decoder of docs/format-lossless.md, and the twin of the kernels in packages/codec/assembly/lossless.
import { undoDeltaFilter } from './delta-filter.js';
import { DamagedStream, readFilter, readHeader, readPalette } from './header.js';
import { Model } from './model.js';
import { readPixels } from './pixels.js';
import { type Shape, sample } from './tile.js';

function readColours(model: Model, shape: Shape, filter: number): number[] {
  const palette = readPalette(model, shape.channels);
  if (palette.length === 1) return new Array(shape.width * shape.height).fill(palette[0]);
  const values = readPixels(model, shape, readHeader(model, shape, filter, palette));
  return palette.length ? values.map((index) => palette[index]) : values;
}

/** The tile's samples, interleaved. */
export function decodeLosslessTile(stream: Uint8Array, shape: Shape): Uint8Array {
  const { width, height, channels } = shape;
  if (stream.length > width * height * channels) throw new DamagedStream('longer than its samples');
  if (stream.length === width * height * channels) return Uint8Array.from(stream);
  const model = new Model(stream, width * height);
  const filter = readFilter(model);
  const coded = readColours(model, shape, filter);
  const colours = filter === 0 ? coded : undoDeltaFilter(coded, shape, filter);
  const order = (channels > 2 ? [1, 0, 2, 3] : [0, 1]).slice(0, channels);
  return Uint8Array.from(colours.flatMap((colour) => order.map((c) => sample(colour, c))));
}
