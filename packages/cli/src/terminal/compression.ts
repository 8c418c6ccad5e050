import { formatBytes, type Shape } from './text.js';

export interface Compression {
  bytes: number;
  /** The file's bits for each pixel. */
  bpp: number;
  /** The picture's samples for each byte of the file. */
  ratio: number;
}

export function compressionOf({ width, height, channels }: Shape, bytes: number): Compression {
  return { bytes, bpp: (8 * bytes) / (width * height), ratio: (width * height * channels) / bytes };
}

export const formatCompression = ({ bytes, bpp, ratio }: Compression): string =>
  `${formatBytes(bytes)}, ${ratio.toFixed(ratio < 1 ? 2 : 1)}:1, ${bpp.toFixed(3)} bpp`;
