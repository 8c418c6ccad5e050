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

export const formatDensity = ({ bpp, ratio }: Compression): string =>
  `${ratio.toFixed(ratio < 1 ? 2 : 1)}:1 of raw, ${bpp.toFixed(3)} bpp`;

export const formatCompression = (compression: Compression): string =>
  `${formatBytes(compression.bytes)}, ${formatDensity(compression)}`;

/** Such as "353 kB → 159 kB, −55%". Rounding never claims that nothing changed, or that nothing is left. */
export function formatChange(before: number, after: number): string {
  const percent = Math.abs(100 * (after / before - 1));
  const shown = Math.min(Math.round(percent), after < before ? 99 : Infinity);
  const change = after === before ? '0' : `${after < before ? '−' : '+'}${shown || percent.toPrecision(1)}`;
  return `${formatBytes(before)} → ${formatBytes(after)}, ${change}%`;
}
