import type { Compression } from '@fic/node/internal';
import { formatBytes } from './text.js';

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
