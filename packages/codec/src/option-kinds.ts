// The options of `encode` and `decode`, by name and kind.
import { type OptionKinds, WORK_OPTIONS } from '@fic/ifs-core/internal';
import type { DecodeOptions } from './draw.js';
import type { EncodeOptions } from './encode.js';

export const ENCODE_OPTIONS: OptionKinds<EncodeOptions> = {
  quality: 'number',
  targetSize: 'number',
  targetScore: 'number',
  targetPsnr: 'number',
  lossless: 'boolean',
  tune: 'string',
  effort: 'number',
  block: 'number',
  maps: 'boolean',
  metadata: 'object',
  maxPixels: 'number',
  ...WORK_OPTIONS,
};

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
