import type { BytesLike } from '@fic/ifs-core/internal';
import { readContainer } from './container/container.js';
import { asFile } from './container/given.js';
import { decoderOf } from './decoders.js';
import { type Decoded, type DecodeOptions, draw } from './draw.js';

export type { Decoded, DecodeOptions };

/** Turns the bytes of a `.fic` file into pixels: all of them or a crop, at any scale. */
export async function decode(bytes: BytesLike, options: DecodeOptions = {}): Promise<Decoded> {
  const file = readContainer(asFile(bytes), options.maxPixels);
  return draw({ file, decoder: decoderOf(file) }, options);
}
