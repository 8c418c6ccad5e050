// The first release's files: every channel is a plane, and there are no chunks.
import { colourChannels } from '../picture.js';
import { asChannels, LOSSLESS_FLAG, MAX_QUANTISER, MAX_STREAM_BYTES, type VersionReader } from './version.js';

/** The quantiser of alpha, and of all of a lossless picture: flat blocks in whole levels. */
export const LOSSLESS_QUANTISER = 1;

export const VERSION_1: VersionReader = {
  hasChunks: false,
  readLayout(reader) {
    const [byte] = reader.take(1);
    const channels = asChannels(byte & ~LOSSLESS_FLAG);
    const lossless = byte >= LOSSLESS_FLAG;
    return { version: 1, channels, planes: channels, lossless, tune: 'psnr', halfChroma: false };
  },
  readPlane(reader, { channels, lossless }, index) {
    const isLossless = lossless || index === colourChannels(channels);
    const quantiser = isLossless
      ? LOSSLESS_QUANTISER
      : reader.varint('a quantiser', LOSSLESS_QUANTISER + 1, MAX_QUANTISER);
    const [packed] = isLossless ? [0] : reader.take(1);
    const stream = reader.copy(reader.varint("a plane's length", 0, MAX_STREAM_BYTES));
    return { quantiser, iterations: packed >> 3, strength: packed & 7, copies: false, stream };
  },
};
