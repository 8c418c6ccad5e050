import type { Rectangle, Shape } from '../shape.js';

/** An 8-connected component of a shape, and its bounding box. */
export interface Component extends Rectangle {
  /** Their indices in the mask. */
  pixels: Int32Array;
}

export function connectedComponents({ width, height, mask }: Shape): Component[] {
  const left = mask.slice();
  const queue = new Int32Array(mask.length);
  const components: Component[] = [];
  for (let seed = 0, end = 0; seed < mask.length; seed++) {
    if (!left[seed]) continue;
    const start = end;
    const [min, max] = [
      [width, height],
      [0, 0],
    ];
    left[seed] = 0;
    queue[end++] = seed;
    for (let next = start; next < end; next++) {
      const x = queue[next] % width;
      const y = (queue[next] - x) / width;
      min[0] = Math.min(min[0], x);
      min[1] = Math.min(min[1], y);
      max[0] = Math.max(max[0], x);
      max[1] = Math.max(max[1], y);
      for (let v = Math.max(0, y - 1); v <= Math.min(height - 1, y + 1); v++) {
        for (let u = Math.max(0, x - 1); u <= Math.min(width - 1, x + 1); u++) {
          if (left[v * width + u]) queue[end++] = v * width + u;
          left[v * width + u] = 0;
        }
      }
    }
    const pixels = queue.subarray(start, end);
    components.push({
      pixels,
      left: min[0],
      top: min[1],
      width: max[0] - min[0] + 1,
      height: max[1] - min[1] + 1,
    });
  }
  return components;
}
