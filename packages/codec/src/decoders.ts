import { adaptiveDecoder } from './adaptive/decoder/decoder.js';
import { FORMAT_1, FORMAT_2 } from './adaptive/trained.js';
import { classicDecoder } from './classic/decoder/decoder.js';
import { SIMD_DECODER } from './classic/decoder/simd.js';
import type { TileDecoder } from './coder.js';
import type { Layout } from './container/layout.js';

/** One for each version that the container reads, from 1. */
export const DECODERS: TileDecoder[] = [
  adaptiveDecoder(FORMAT_1),
  adaptiveDecoder(FORMAT_2),
  classicDecoder(SIMD_DECODER),
];

export const decoderOf = ({ version }: Layout): TileDecoder => DECODERS[version - 1];
