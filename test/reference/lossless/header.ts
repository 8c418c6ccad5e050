// "The header"
import type { Model } from './model.js';
import { type Shape, sample } from './tile.js';

export class DamagedStream extends Error {}

export interface CopyMap {
  x: number;
  y: number;
  w: number;
  h: number;
  dx: number;
  dy: number;
}

export interface Header {
  palette: number[];
  threshold: number;
  fourContexts: number;
  rate: number;
  /** For each pixel, the map whose range it is in. */
  mapOf: (CopyMap | undefined)[];
}

export const readFilter = (model: Model) => model.number(1, 0, 2);

export function readPalette(model: Model, C: number): number[] {
  const colours = model.number(1, 1, 256);
  const palette: number[] = [];
  while (palette.length < colours) {
    const d: number[] = [];
    let colour = 0;
    for (let c = 0; c < C; c++) {
      d[c] = model.signed(2, 2 * c + Number(c > 0 && d[c - 1] !== 0), 128);
      const withGreen = C > 2 && (c === 1 || c === 2) ? d[0] : 0;
      colour |= ((sample(palette.at(-1) ?? 0, c) + d[c] + withGreen) & 255) << (8 * c);
    }
    palette.push(colour);
  }
  return palette;
}

function readMaps(model: Model, { width: W, height: H }: Shape, filter: number): CopyMap[] {
  const count = model.number(3, 0, filter === 0 ? 4095 : 0);
  const maps: CopyMap[] = [];
  let [x, y] = [0, 0];
  for (let k = 0; k < count; k++) {
    const down = model.number(4, 0, H - 1 - y);
    y += down;
    if (down > 0) x = 0;
    x += model.number(5, Number(down === 0), W - 1 - x);
    const w = 1 + model.number(6, 0, W - 1 - x);
    const h = 1 + model.number(7, 0, H - 1 - y);
    const age = model.number(8, 0, Math.min(k, 15));
    const dy = age ? maps[k - age].dy : -model.number(9, 0, y);
    const dx = age ? maps[k - age].dx : model.signed(10, Number(dy === 0), W - w);
    if (x + dx < 0 || x + dx + w > W || y + dy < 0 || (dy === 0 && dx >= 0))
      throw new DamagedStream('bad domain');
    maps.push({ x, y, w, h, dx, dy });
    x = Math.min(x + w, W - 1);
  }
  return maps;
}

export function readHeader(model: Model, shape: Shape, filter: number, palette: number[]): Header {
  const [threshold, fourContexts, rate] = [
    model.number(1, 2, 16),
    model.number(1, 3, 1),
    model.number(1, 4, 3),
  ];
  const mapOf: Header['mapOf'] = new Array(shape.width * shape.height);
  for (const map of readMaps(model, shape, filter)) {
    for (let y = map.y; y < map.y + map.h; y++) {
      for (let x = map.x; x < map.x + map.w; x++) {
        if (mapOf[y * shape.width + x]) throw new DamagedStream('ranges overlap');
        mapOf[y * shape.width + x] = map;
      }
    }
  }
  return { palette, threshold, fourContexts, rate, mapOf };
}
