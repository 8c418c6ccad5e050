import { ORTHOGONAL } from './adaptive/axes-1.js';
import { adaptiveDecoder } from './adaptive/decoder/decoder.js';
import type { TileDecoder } from './coder.js';
import type { Layout } from './container/layout.js';
import { LUMA_CHROMA } from './planes.js';

/** One for each version that the container reads, from 1. */
export const DECODERS: TileDecoder[] = [adaptiveDecoder(1, ORTHOGONAL), adaptiveDecoder(2, LUMA_CHROMA)];

export const decoderOf = ({ version }: Layout): TileDecoder => DECODERS[version - 1];
