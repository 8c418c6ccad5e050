// What differs between the container's versions: the layout's fields, and those before each plane's stream.
import type { Channels } from '../picture.js';
import { damaged, type Reader } from './bytes.js';
import type { Layout } from './layout.js';

export const MAX_QUANTISER = 16383;
/** What the kernels' buffers hold: 4 bytes for each sample of the largest tile. */
export const MAX_STREAM_BYTES = 2 ** 20;
/** In the layout's byte. */
export const LOSSLESS_FLAG = 0x80;

export interface CodedPlane {
  /** The finest step of a one-sample block's mean, in sixteenths of a level. */
  quantiser: number;
  /** How often the decoder applies the maps. At 0 the plane has none. */
  iterations: number;
  /** The filter's strength. At 0 there is no filter. */
  strength: number;
  /** Whether it has same-size maps. */
  copies: boolean;
  stream: Uint8Array;
}

export interface VersionReader {
  hasChunks: boolean;
  readLayout(reader: Reader): Layout;
  readPlane(reader: Reader, layout: Layout, index: number): CodedPlane;
}

export interface VersionWriter extends VersionReader {
  writeLayout(layout: Layout): number[];
  writePlaneHeader(plane: CodedPlane): number[];
}

export function asChannels(count: number): Channels {
  if (count < 1 || count > 4) throw damaged(`it has ${count} channels, not 1 to 4`);
  return count as Channels;
}
