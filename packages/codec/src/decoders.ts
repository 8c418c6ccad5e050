import { adaptiveDecoder } from './adaptive/decoder/decoder.js';
import { FORMAT_1, FORMAT_2 } from './adaptive/trained.js';
import { classicDecoder } from './classic/decoder/decoder.js';
import { SIMD_DECODER } from './classic/decoder/simd.js';
import type { Layout } from './container/layout.js';
import { decodeLossless } from './lossless/decode.js';
import type { FileDecoder } from './tiles/tasks.js';

/** One for each version that the container reads, from 1. */
export const DECODERS: FileDecoder[] = [
  adaptiveDecoder(FORMAT_1),
  adaptiveDecoder(FORMAT_2),
  classicDecoder(SIMD_DECODER),
].map((decoder) => ({ ...decoder, lossless: decodeLossless }));

export const decoderOf = ({ version }: Layout): FileDecoder => DECODERS[version - 1];
