// The adaptive coder's files, and lossless ones.
import { type Channels, colourChannels } from '../picture.js';
import { varint } from './bytes.js';
import type { Layout, Tune } from './layout.js';
import { asChannels, LOSSLESS_FLAG, MAX_QUANTISER, MAX_STREAM_BYTES, type VersionWriter } from './version.js';

const CHANNEL_BITS = 0x07;
const HALF_CHROMA_FLAG = 0x20;
const PSNR_FLAG = 0x40;

export const MAX_ITERATIONS = 31;

export function adaptiveLayout(channels: Channels, tune: Tune, halfChroma: boolean): Layout {
  return { version: 2, channels, planes: colourChannels(channels), lossless: false, tune, halfChroma };
}

export function losslessLayout(channels: Channels): Layout {
  return { version: 2, channels, planes: 0, lossless: true, tune: 'psnr', halfChroma: false };
}

export const VERSION_2: VersionWriter = {
  hasChunks: true,
  readLayout(reader) {
    const [byte] = reader.take(1);
    if (byte & LOSSLESS_FLAG) return losslessLayout(asChannels(byte & ~LOSSLESS_FLAG));
    const halfChroma = (byte & HALF_CHROMA_FLAG) > 0 && (byte & CHANNEL_BITS) >= 3;
    const channels = asChannels(byte & ~(PSNR_FLAG | (halfChroma ? HALF_CHROMA_FLAG : 0)));
    return adaptiveLayout(channels, byte & PSNR_FLAG ? 'psnr' : 'perceptual', halfChroma);
  },
  writeLayout({ channels, lossless, tune, halfChroma }) {
    if (lossless) return [channels | LOSSLESS_FLAG];
    return [channels | (tune === 'psnr' ? PSNR_FLAG : 0) | (halfChroma ? HALF_CHROMA_FLAG : 0)];
  },
  readPlane(reader) {
    const quantiser = reader.varint('a quantiser', 2, MAX_QUANTISER);
    const [packed] = reader.take(1);
    const field = reader.varint("a plane's length", 0, 2 * MAX_STREAM_BYTES + 1);
    const stream = reader.copy(field >> 1);
    return { quantiser, iterations: packed >> 3, strength: packed & 7, copies: field % 2 > 0, stream };
  },
  writePlaneHeader: ({ quantiser, iterations, strength, copies, stream }) => [
    ...varint(quantiser),
    8 * iterations + strength,
    ...varint(2 * stream.length + Number(copies)),
  ],
};
