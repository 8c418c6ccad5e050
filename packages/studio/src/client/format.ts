import type { Size } from '../shared/geometry.js';

/** Stands where a figure is not known. */
export const UNKNOWN = '–';

/** A `rough` size has two figures, and claims no more. */
export function formatSize(bytes: number, rough = false): string {
  const [unit, digits, suffix] = bytes < 1e3 ? [1, 0, 'B'] : bytes < 1e6 ? [1e3, 1, 'kB'] : [1e6, 2, 'MB'];
  const count = bytes / unit;
  return `${rough ? Number(count.toPrecision(2)) : count.toFixed(digits)} ${suffix}`;
}

export const formatCount = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const formatSides = ({ width, height }: Size): string => `${width} × ${height}`;

/** With a true minus sign, and none on what rounds to 0. */
export const formatSigned = (value: number, digits: number): string =>
  Number(value.toFixed(digits)).toFixed(digits).replace('-', '−');

/** From one size to another, in per cent. A file that has all but vanished does not read −100%. */
export function formatChange(before: number, after: number): string {
  const percent = 100 * (after / before - 1);
  const digits = percent < -99 || Math.abs(percent) < 1 ? 1 : 0;
  return `${percent > 0 ? '+' : ''}${formatSigned(Math.max(percent, -99.9), digits)}%`;
}

export const formatPsnr = (psnr: number): string => `${psnr === Infinity ? '∞' : psnr.toFixed(2)} dB`;

export function formatZoom(zoom?: number): string {
  if (zoom === undefined) return UNKNOWN;
  if (zoom >= 1e5) return `${zoom.toExponential(0).replace('+', '')}×`;
  return `${zoom >= 10 ? Math.round(zoom) : Number(zoom.toPrecision(2))}×`;
}

/** `koch-snowflake` as `Koch snowflake`. */
export const titled = (name: string): string =>
  name.replaceAll('-', ' ').replace(/^.|\b3d\b/g, (letters) => letters.toUpperCase());
