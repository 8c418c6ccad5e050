/** Stands where a figure is not known. */
export const UNKNOWN = '–';

export function formatSize(bytes: number): string {
  const [unit, digits, suffix] = bytes < 1e3 ? [1, 0, 'B'] : bytes < 1e6 ? [1e3, 1, 'kB'] : [1e6, 2, 'MB'];
  return `${(bytes / unit).toFixed(digits)} ${suffix}`;
}

export const formatPsnr = (psnr: number): string => (psnr === Infinity ? 'exact' : `${psnr.toFixed(2)} dB`);

export function formatZoom(zoom: number): string {
  if (zoom >= 1e5) return `${zoom.toExponential(0).replace('+', '')}×`;
  return `${zoom >= 10 ? Math.round(zoom) : Number(zoom.toPrecision(2))}×`;
}

/** `koch-snowflake` as `Koch snowflake`. */
export const titled = (name: string): string =>
  name.replaceAll('-', ' ').replace(/^.|\b3d\b/g, (letters) => letters.toUpperCase());
