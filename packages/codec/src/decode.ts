import { type BytesLike, type OptionKinds, WORK_OPTIONS } from '@fic/ifs-core/internal';
import { copyMetadata } from './container/chunks.js';
import { readContainer } from './container/container.js';
import { asFile } from './container/given.js';
import { decoderOf } from './decoders.js';
import { type Decoded, type DecodeOptions, draw } from './draw.js';
import { checkOptions } from './options.js';

export type { Decoded, DecodeOptions };

export const DECODE_OPTIONS: OptionKinds<DecodeOptions> = {
  scale: 'number',
  width: 'number',
  height: 'number',
  crop: 'object',
  iterations: 'number',
  start: ['string', 'object'],
  filter: 'boolean',
  maxPixels: 'number',
  ...WORK_OPTIONS,
};

/** Turns the bytes of a `.fic` file into pixels: all of them or a crop, at any scale. */
export async function decode(bytes: BytesLike, options: DecodeOptions = {}): Promise<Decoded> {
  checkOptions('decode', options, DECODE_OPTIONS);
  const file = readContainer(asFile(bytes), options.maxPixels);
  const decoded = await draw({ file, decoder: decoderOf(file) }, options);
  return Object.keys(file.metadata).length > 0
    ? { ...decoded, metadata: copyMetadata(file.metadata) }
    : decoded;
}
