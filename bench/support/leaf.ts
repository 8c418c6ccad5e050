import type { Raster } from '../../packages/ifs-core/src/index.js';

/** The lobes' directions in degrees from straight up, their lengths and their half-widths. */
// biome-ignore format: a table
const LOBES = [[0, 0.66, 0.17], [-48, 0.56, 0.14], [48, 0.56, 0.14], [-100, 0.38, 0.1], [100, 0.38, 0.1], [180, 0.26, 0.012]];

/** A maple-like leaf with toothed lobes, dark on light. It is no attractor: it is made of sine arches. */
export function leaf(side: number): Raster {
  const covers = (x: number, y: number): boolean =>
    LOBES.some(([degrees, length, width]) => {
      const angle = (degrees * Math.PI) / 180;
      const along = (x * Math.sin(angle) + y * Math.cos(angle)) / length;
      const teeth = 1 - 0.18 * ((6 * (1 - along)) % 1);
      return (
        along >= 0 &&
        along <= 1 &&
        Math.abs(x * Math.cos(angle) - y * Math.sin(angle)) <=
          width * teeth * Math.sin(Math.PI * (0.12 + 0.88 * along))
      );
    });
  const data = new Uint8Array(side * side).map((_, i) =>
    covers((i % side) / side - 0.5, 0.7 - Math.floor(i / side) / side) ? 30 : 250,
  );
  return { width: side, height: side, channels: 1, data };
}
