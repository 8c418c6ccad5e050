// "Blocks"
import { clamp, len, toSample } from './arithmetic.js';
import type { Plane } from './container.js';
import { Decisions, NETS, type Net } from './decisions.js';
import {
  type Block,
  blankNotes,
  type Family,
  inputs,
  type Notes,
  type Surroundings,
  surroundings,
} from './inputs.js';

const LEFT_AND_RIGHT = -1;
const WHOLE = 0;
const TOP_AND_BOTTOM = 1;

export interface BlockMap {
  contrast: number;
  isometry: number;
  dx: number;
  dy: number;
}

export interface RangeBlock extends Block {
  mean: number;
  map?: BlockMap;
}

export function readBlocks(plane: Plane, nets = NETS): RangeBlock[] {
  const reader = new BlockReader(plane, nets);
  for (let y = 0; y < plane.H; y += 64) {
    for (let x = 0; x < plane.W; x += 64) reader.block({ x, y, a: 6, b: 6 }, { parent: 0 });
  }
  return reader.rangeBlocks;
}

class BlockReader {
  readonly rangeBlocks: RangeBlock[] = [];
  private readonly read: Decisions;
  private readonly notes: Notes;

  constructor(
    private readonly plane: Plane,
    nets: Net[],
  ) {
    this.read = new Decisions(plane.stream, nets);
    this.notes = blankNotes(plane);
  }

  /** Reads a block and everything in it. Returns its direction. */
  block(block: Block, family: Family): number {
    const { x, y, a, b } = block;
    const { W, H, Q } = this.plane;
    if (x >= W || y >= H) return WHOLE;
    if (x + 2 ** a > W) return this.halves(block, LEFT_AND_RIGHT);
    if (y + 2 ** b > H) return this.halves(block, TOP_AND_BOTTOM);

    const around = surroundings(block, this.notes, Q);
    this.read.runHiddenLayer(a, b, inputs(block, around, family, this.plane));
    if (a + b > 0 && this.read.decision(1)) {
      const stacked = a > 0 && b > 0 ? this.read.decision(2) : a === 0;
      return this.halves(block, stacked ? TOP_AND_BOTTOM : LEFT_AND_RIGHT);
    }
    this.rangeBlock(block, around);
    return WHOLE;
  }

  private halves({ x, y, a, b }: Block, parent: number): number {
    const [first, second] =
      parent === LEFT_AND_RIGHT
        ? [x, x + 2 ** (a - 1)].map((x) => ({ x, y, a: a - 1, b }))
        : [y, y + 2 ** (b - 1)].map((y) => ({ x, y, a, b: b - 1 }));
    const firstHalf = this.block(first, { parent });
    this.block(second, { parent, firstHalf });
    return parent;
  }

  private rangeBlock({ x, y, a, b }: Block, { top, T, L, base, step }: Surroundings): void {
    const prediction = this.plane.exact
      ? clamp(L + top[0][1], Math.min(T, L), Math.max(T, L))
      : toSample(base + ((clamp(this.read.output(0), -8192, 8192) * step + 64) >> 7));
    const level = this.level();
    const mean = toSample(prediction + level * step + Math.sign(level) * (step >> 4));
    const mapped = this.plane.iterations > 0 && a + b >= 3 && this.read.decision(level === 0 ? 13 : 14);
    this.rangeBlocks.push({ x, y, a, b, mean, map: mapped ? this.map() : undefined });

    const note = [mean, mean - L, mean - T, mean - prediction];
    note.push(64 * (a + 1), 64 * (b + 1), mapped ? 128 : 0, 64 * len(Math.abs(level)));
    this.notes.columns.fill(note, x, x + 2 ** a);
    this.notes.rows.fill(note, y, y + 2 ** b);
  }

  private level(): number {
    if (!this.read.decision(3)) return 0;
    const negative = this.read.decision(4);
    const level = this.read.decision(5 + negative) ? 2 + this.read.golomb(7, 6, 12) : 1;
    return negative ? -level : level;
  }

  private map(): BlockMap {
    const { read } = this;
    if (read.decision(15)) return { contrast: 4 - read.unary(16, 3, 3), isometry: 0, dx: 0, dy: 0 };
    const contrast = this.signed(4 - read.unary(19, 3, 3), 22);
    let path = 1;
    for (let i = 0; i < 3; i++) path = 2 * path + read.decision(22 + path);
    const dx = this.signed(read.golomb(30, 5, 5), 45);
    const dy = this.signed(read.golomb(Math.abs(dx) > 3 ? 40 : 35, 5, 5), 46);
    return { contrast, isometry: path - 8, dx, dy };
  }

  private signed(magnitude: number, slot: number): number {
    return magnitude !== 0 && this.read.decision(slot) ? -magnitude : magnitude;
  }
}
