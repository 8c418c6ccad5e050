// The colours and neighbours that every section speaks of.

export interface Shape {
  width: number;
  height: number;
  channels: number;
}

export const sample = (colour: number, c: number) => (colour >>> (8 * c)) & 255;

// biome-ignore format: as in the specification
export const NEIGHBOURS = [
  [-1, 0], [0, -1], [-1, -1], [1, -1], [-2, 0], [0, -2], [-2, -1], [2, -1], [-1, -2], [1, -2],
  [-3, 0], [0, -3], [-2, -2], [2, -2], [-3, -1], [3, -1], [-1, -3], [1, -3], [-4, 0], [0, -4],
];

/** The pixels so far, and the place of the present one. */
export class Tile {
  readonly pixels: number[] = [];

  constructor(readonly width: number) {}

  get x(): number {
    return this.pixels.length % this.width;
  }

  get y(): number {
    return Math.floor(this.pixels.length / this.width);
  }

  P(i: number, j: number): number {
    const [x, y] = this.x + i < 0 ? [0, this.y + j - 1] : [Math.min(this.x + i, this.width - 1), this.y + j];
    return y < 0 ? 0 : this.pixels[y * this.width + x];
  }

  neighbours(): number[] {
    return NEIGHBOURS.map(([i, j]) => this.P(i, j));
  }
}
