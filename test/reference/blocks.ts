// "Blocks"
import { clamp, div, len, toSample } from './arithmetic.js';
import type { Plane } from './container.js';
import { type Bits, Decisions, netsOf } from './decisions.js';
import type { Block, Grid } from './grid.js';
import type { Guides } from './guides.js';
import {
  blankContexts,
  type Contexts,
  type Family,
  inputs,
  type Surroundings,
  surroundings,
} from './inputs.js';
import { readStepMap, stepOf } from './steps.js';
import { exactPrediction } from './version-1.js';

const LEFT_AND_RIGHT = -1;
const WHOLE = 0;
const TOP_AND_BOTTOM = 1;

export const LUMA_GAINS = [1, 2, 3, 5, 8, 12, 19];

/** A 2:1 map. */
export interface Shrink {
  kind: 'shrink';
  gain: number;
  isometry: number;
  dx: number;
  dy: number;
}

export interface LumaMap {
  kind: 'luma';
  gain: number;
}

/** `(dx, dy)` is its offset. */
export interface Copy {
  kind: 'copy';
  dx: number;
  dy: number;
}

export type BlockMap = Shrink | LumaMap | Copy;

export interface RangeBlock extends Block {
  q: number;
  level: number;
  mean: number;
  map?: BlockMap;
}

/** What a chroma plane of version 2 takes from the planes before it. */
export interface Earlier {
  cells: Grid;
  guides: Guides;
}

export function readBlocks(plane: Plane, bits: Bits, earlier?: Earlier, nets = netsOf(plane)) {
  const read = new Decisions(bits, nets);
  const cells = earlier?.cells ?? readStepMap(bits, plane);
  const reader = new BlockReader(plane, read, cells, earlier?.guides);
  for (let y = 0; y < plane.H; y += 64) {
    for (let x = 0; x < plane.W; x += 64) reader.block({ x, y, a: 6, b: 6 }, { parent: 0 });
  }
  return { blocks: reader.rangeBlocks, cells };
}

class BlockReader {
  readonly rangeBlocks: RangeBlock[] = [];
  private readonly contexts: Contexts;
  private lastCopy: Copy = { kind: 'copy', dx: 0, dy: 0 };

  constructor(
    private readonly plane: Plane,
    private readonly read: Decisions,
    private readonly cells: Grid,
    private readonly guides?: Guides,
  ) {
    this.contexts = blankContexts(plane);
  }

  /** Reads a block and everything in it. Returns its direction. */
  block(block: Block, family: Family): number {
    const { x, y, a, b } = block;
    const { W, H } = this.plane;
    if (x >= W || y >= H) return WHOLE;
    if (x + 2 ** a > W) return this.halves(block, LEFT_AND_RIGHT);
    if (y + 2 ** b > H) return this.halves(block, TOP_AND_BOTTOM);

    const around = surroundings(block, this.contexts, stepOf(block, this.cells, this.plane), this.guides);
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

  private rangeBlock(block: Block, around: Surroundings): void {
    const { plane, read } = this;
    const { x, y, a, b } = block;
    const { T, L, base, q, step, guided } = around;
    const area = 2 ** (a + b);
    const prediction = plane.lossless
      ? exactPrediction(around)
      : toSample(base + ((clamp(read.output(0), -8192, 8192) * step + 64) >> 7));
    let level = 0;
    let map: BlockMap | undefined;
    if (plane.copies && area >= 32 && read.decision(47)) {
      map = this.copy(block);
    } else {
      level = this.level();
      if (plane.iterations > 0 && area >= 8 && read.decision(level === 0 ? 13 : 14)) {
        map = guided && read.decision(50) ? this.lumaMap() : this.shrink();
      }
    }
    const mean = toSample(prediction + level * step + Math.sign(level) * (step >> 4));
    this.rangeBlocks.push({ x, y, a, b, q, level, mean, map });

    const context = [mean, mean - L, mean - T, guided ? guided.G[0] : mean - prediction];
    context.push(64 * (a + 1), 64 * (b + 1), this.mapContext(map), 64 * len(Math.abs(level)));
    this.contexts.columns.fill(context, x, x + 2 ** a);
    this.contexts.rows.fill(context, y, y + 2 ** b);
  }

  /** Number 6 of a context. */
  private mapContext(map?: BlockMap): number {
    if (!map) return 0;
    if (this.plane.version === 1) return 128;
    if (this.plane.chroma) return map.kind === 'luma' ? 16 * map.gain : 0;
    return map.kind === 'copy' ? -128 : 128;
  }

  private copy({ x, y, a, b }: Block): Copy {
    const { read } = this;
    const [lastU, lastV] = [this.plane.W - 2 ** a, this.plane.H - 2 ** b];
    let [u, v] = [x + this.lastCopy.dx, y + this.lastCopy.dy];
    if (!read.decision(48)) {
      v = read.decision(49) ? y : read.bypass(len(Math.min(64 * div(y, 64) + 63, lastV)));
      u = read.bypass(len(lastU));
    }
    this.lastCopy = { kind: 'copy', dx: clamp(u, 0, lastU) - x, dy: clamp(v, 0, lastV) - y };
    return this.lastCopy;
  }

  private level(): number {
    if (!this.read.decision(3)) return 0;
    const negative = this.read.decision(4);
    const level = this.read.decision(5 + negative) ? 2 + this.read.golomb(7, 6, 12) : 1;
    return negative ? -level : level;
  }

  private lumaMap(): LumaMap {
    const negative = this.read.decision(51);
    const gain = LUMA_GAINS[this.read.unary(52 + 6 * negative, 6, 6)];
    return { kind: 'luma', gain: negative ? -gain : gain };
  }

  private shrink(): Shrink {
    const { read } = this;
    if (read.decision(15))
      return { kind: 'shrink', gain: 32 - 8 * read.unary(16, 3, 3), isometry: 0, dx: 0, dy: 0 };
    const gain = this.signed(32 - 8 * read.unary(19, 3, 3), 22);
    let path = 1;
    for (let i = 0; i < 3; i++) path = 2 * path + read.decision(22 + path);
    const dx = this.signed(read.golomb(30, 5, 5), 45);
    const dy = this.signed(read.golomb(Math.abs(dx) > 3 ? 40 : 35, 5, 5), 46);
    return { kind: 'shrink', gain, isometry: path - 8, dx, dy };
  }

  private signed(magnitude: number, slot: number): number {
    return magnitude !== 0 && this.read.decision(slot) ? -magnitude : magnitude;
  }
}
