// A hard slanted edge, and how wide it has become in an enlargement.
import type { Picture } from '../../packages/codec/src/index.js';

const [DARK, LIGHT] = [40, 215];

/** A square with an edge through its middle, up to 45° off the vertical. Each pixel averages `samples`² points. */
export function drawEdge(side: number, degrees: number, samples: number): Picture {
  const slope = Math.tan((degrees * Math.PI) / 180);
  const data = Uint8Array.from({ length: side * side }, (_, pixel) => {
    let lit = 0;
    for (let point = 0; point < samples ** 2; point++) {
      const x = (pixel % side) + ((point % samples) + 0.5) / samples;
      const y = Math.floor(pixel / side) + (Math.floor(point / samples) + 0.5) / samples;
      if (x - side / 2 > slope * (y - side / 2)) lit++;
    }
    return Math.round(DARK + ((LIGHT - DARK) * lit) / samples ** 2);
  });
  return { width: side, height: side, channels: 1, data };
}

/** The distance from 10% to 90% of the step, in pixels along a row, averaged over the middle half of the rows. */
export function edgeWidth({ width, height, data }: Picture): number {
  let sum = 0;
  for (let y = height / 4; y < (3 * height) / 4; y++) {
    const row = data.subarray(y * width, (y + 1) * width);
    const crossing = (share: number): number => {
      const level = DARK + share * (LIGHT - DARK);
      const x = row.findIndex((value) => value >= level);
      return x - (row[x] - level) / (row[x] - row[x - 1]);
    };
    sum += crossing(0.9) - crossing(0.1);
  }
  return sum / (height / 2);
}
