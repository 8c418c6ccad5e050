import { type BytesLike, type OptionKinds, WORK_OPTIONS } from '@fic/ifs-core/internal';
import { copyMetadata } from './container/chunks.js';
import { readContainer } from './container/container.js';
import { asFile } from './container/given.js';
import { decoderOf } from './decoders.js';
import { type Decoded, type DecodeOptions, draw } from './draw.js';
import { checkOptions } from './options.js';
import { asPicture } from './picture.js';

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
  const start = typeof options.start === 'object' ? asPicture(options.start) : options.start;
  const decoded = await draw({ file, decoder: decoderOf(file) }, { ...options, start });
  return Object.keys(file.metadata).length > 0
    ? { ...decoded, metadata: copyMetadata(file.metadata) }
    : decoded;
}
