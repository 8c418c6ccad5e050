// "Linear prediction"
import { clamp, div, weightedSum, wrap } from '../arithmetic.js';
import { NEIGHBOURS, sample, type Tile } from './tile.js';

export class LinearPredictor {
  private readonly residuals: number[][] = [];
  private readonly weights = [0, 1, 2, 3].map((c) => new Array<number>(16 + 12 * c).fill(0));
  private readonly added: number[][] = [];
  private inputs: number[] = [];
  prediction = 0;
  expected = 0;

  constructor(
    private readonly tile: Tile,
    private readonly C: number,
    private readonly top: number,
    private readonly rate: number,
  ) {}

  E(i: number, j: number, c: number): number {
    const { x, y, width } = this.tile;
    return x + i < 0 || x + i >= width ? 0 : (this.residuals[(y + j) * width + x + i]?.[c] ?? 0);
  }

  predict(N: number[], c: number, known: number): void {
    const green = (colour: number) => (this.C > 2 && (c === 1 || c === 2) ? sample(colour, 0) : 0);
    const value = (colour: number) => sample(colour, c) - green(colour);
    const isTopRow = this.tile.y === 0;
    const base = value(N[0]) + value(isTopRow ? N[0] : N[1]);
    this.added[c] = [...N.slice(0, 10), N[12], N[13]].map((colour) => 2 * value(colour) - base);
    const residuals = [this.E(-1, 0, c), this.E(0, -1, c), this.E(0, 0, c - 1), this.E(0, 0, c - 2)];
    this.inputs = residuals.map((residual) => residual >> 2).concat(...this.added.slice(0, c + 1));
    if (isTopRow) this.inputs.fill(0);
    const sum = weightedSum(4096, this.weights[c], this.inputs) >> 13;
    this.prediction = clamp(8 * base + 16 * green(known) + sum, 0, 16 * this.top);

    const sizes = NEIGHBOURS.slice(0, 10).map(([i, j]) => Math.abs(this.E(i, j, c)));
    const activity = sizes.reduce((total, size, n) => total + size * (n < 2 ? 4 : n < 6 ? 2 : 1), 0);
    const fromCorner = (n: number) => Math.abs(sample(N[n], 0) - sample(N[2], 0));
    const more = c === 0 ? 16 * (fromCorner(0) + fromCorner(1)) : 3 * Math.abs(this.E(0, 0, c - 1));
    this.expected = (activity + more) >> 5;
  }

  update(c: number, value: number): void {
    const residual = 16 * value - this.prediction;
    const here = this.tile.pixels.length;
    this.residuals[here] = [...(this.residuals[here] ?? []), residual];
    const energy = this.inputs.reduce((sum, input) => sum + input * input, 0);
    const limit = this.expected + 16;
    const gain = Math.trunc((clamp(residual, -limit, limit) * 2 ** (15 + this.rate)) / (energy + 256));
    this.weights[c] = this.weights[c].map((weight, i) =>
      wrap(weight + div(this.inputs[i] * gain + 128, 256)),
    );
  }
}
