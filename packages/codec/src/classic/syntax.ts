// The syntax of a plane's stream, as docs/format-classic.md specifies it. It is written once: a `SymbolCoder` reads,
// writes or only counts bits, and each function here takes the value to write and returns the one that was coded.
import type { PlaneSymbol } from '../coder.js';
import { Block, centredPoint, clampSample, hasDomains, lastPoint, type PlaneRules } from './blocks.js';
import { CONTRAST, MAPPED, MAX_EXPONENT, NEAR, NEAR_X, NEAR_Y, SIGNED, SPLIT, VALUE } from './model.js';
import { Neighbours } from './neighbours.js';

export interface SymbolCoder {
  decision(context: number, bit: number): number;
  /** A number from 0 to `count − 1`, all equally likely. */
  uniform(count: number, value: number, symbol: PlaneSymbol): number;
}

/** An exponential Golomb code, whose first digit is modelled too. */
function codeSigned(coder: SymbolCoder, context: number, value: number, symbol: PlaneSymbol): number {
  if (!coder.decision(context, value === 0 ? 0 : 1)) return 0;
  const negative = coder.decision(context + 1, value < 0 ? 1 : 0);
  let size = Math.abs(value);
  let exponent = 0;
  while (exponent < MAX_EXPONENT && coder.decision(context + 2 + exponent, size >> (exponent + 1) ? 1 : 0))
    exponent++;
  if (exponent > 0) {
    const rest = 1 << (exponent - 1);
    const digit = coder.decision(context + 1 + MAX_EXPONENT + exponent, size & rest ? 1 : 0);
    size = (2 + digit) * rest + (rest > 1 ? coder.uniform(rest, size & (rest - 1), symbol) : 0);
  } else size = 1;
  return negative ? -size : size;
}

/** Sides of 2, of 4 and 8, and of more. */
const sizeClass = (log: number): number => Math.min(log >> 1, 2);

export class Syntax {
  private readonly neighbours = new Neighbours();

  constructor(private readonly rules: PlaneRules) {}

  /** Codes the quadtree under a square, and the blocks at its leaves. A writer's `blocks` start at `at`. */
  codeTree(coder: SymbolCoder, x: number, y: number, log: number, blocks: Block[], at: number): number {
    if (x >= this.rules.width || y >= this.rules.height) return at;
    if (this.codeSplit(coder, x, y, log, at < blocks.length && blocks[at].log < log)) {
      const half = 1 << (log - 1);
      for (let child = 0; child < 4; child++)
        at = this.codeTree(coder, x + (child & 1) * half, y + (child >> 1) * half, log - 1, blocks, at);
      return at;
    }
    if (at === blocks.length) blocks.push(new Block(x, y, log));
    const block = blocks[at];
    const mapped = this.codeMapped(coder, block);
    if (mapped) this.codeDomain(coder, block);
    if (mapped) this.codeContrast(coder, block);
    this.codeValue(coder, block);
    this.record(block);
    return at + 1;
  }

  fits(x: number, y: number, log: number): boolean {
    return x + (1 << log) <= this.rules.width && y + (1 << log) <= this.rules.height;
  }

  codeSplit(coder: SymbolCoder, x: number, y: number, log: number, split: boolean): boolean {
    if (log === this.rules.minLog) return false;
    if (!this.fits(x, y, log)) return true;
    return coder.decision(SPLIT + 3 * log + this.neighbours.countSmaller(x, y, log), split ? 1 : 0) > 0;
  }

  codeMapped(coder: SymbolCoder, block: Block): boolean {
    if (!hasDomains(this.rules, block.log)) return false;
    const context = MAPPED + 3 * block.log + this.neighbours.countMapped(block);
    return coder.decision(context, block.contrast === 0 ? 0 : 1) > 0;
  }

  codeDomain(coder: SymbolCoder, block: Block): void {
    const { width, height, nearStep, farStep, isometries } = this.rules;
    const { log } = block;
    block.near = coder.decision(NEAR + log, block.near ? 1 : 0) > 0;
    if (!block.near) {
      const columns = lastPoint(width, log, farStep) + 1;
      const rows = lastPoint(height, log, farStep) + 1;
      block.domainX = farStep * coder.uniform(columns, (block.domainX / farStep) | 0, 'offsets');
      block.domainY = farStep * coder.uniform(rows, (block.domainY / farStep) | 0, 'offsets');
      block.isometry = coder.uniform(isometries, block.isometry, 'isometries');
      return;
    }
    const column = centredPoint(block.x, width, log, nearStep);
    const row = centredPoint(block.y, height, log, nearStep);
    const dx = codeSigned(
      coder,
      NEAR_X + SIGNED * sizeClass(log),
      ((block.domainX / nearStep) | 0) - column,
      'offsets',
    );
    const context = NEAR_Y + SIGNED * (2 * sizeClass(log) + (dx === 0 ? 0 : 1));
    const dy = codeSigned(coder, context, ((block.domainY / nearStep) | 0) - row, 'offsets');
    block.domainX = nearStep * Math.min(Math.max(column + dx, 0), lastPoint(width, log, nearStep));
    block.domainY = nearStep * Math.min(Math.max(row + dy, 0), lastPoint(height, log, nearStep));
  }

  /** The sign, then three bits of the size less 1, each in the context of those before it. */
  codeContrast(coder: SymbolCoder, block: Block): void {
    const context = CONTRAST + 16 * ((block.near ? 2 : 0) + (block.log > 1 ? 1 : 0));
    const bits = (block.contrast < 0 ? 8 : 0) + Math.abs(block.contrast) - 1;
    let node = 1;
    for (let shift = 3; shift >= 0; shift--)
      node = 2 * node + coder.decision(context + node, (bits >> shift) & 1);
    block.contrast = node & 8 ? -1 - (node & 7) : 1 + (node & 7);
  }

  /** A writer's value is moved to the nearest that can be coded. */
  codeValue(coder: SymbolCoder, block: Block): void {
    const above = this.neighbours.meanAbove(block);
    const left = this.neighbours.meanLeft(block);
    const step = Math.max(this.rules.quantiser >> block.log, 1);
    const prediction = this.isOffset(block) ? 0 : (above + left) >> 1;
    const gap = 2 * Math.abs(above - left);
    const activity = gap < step ? 0 : gap < 3 * step ? 1 : gap < 6 * step ? 2 : gap < 12 * step ? 3 : 4;
    const context =
      VALUE + SIGNED * (5 * (2 * sizeClass(block.log) + (block.contrast === 0 ? 0 : 1)) + activity);
    const steps = codeSigned(coder, context, Math.round((block.value - prediction) / step) | 0, 'means');
    block.value = clampSample(prediction + steps * step);
  }

  /** An offset says nothing of its block's mean, so the blocks after it see its neighbours' instead. */
  record(block: Block): void {
    const { neighbours } = this;
    const mean = this.isOffset(block)
      ? (neighbours.meanAbove(block) + neighbours.meanLeft(block)) >> 1
      : block.value;
    neighbours.record(block, mean);
  }

  private isOffset(block: Block): boolean {
    return block.contrast !== 0 && this.rules.form === 'offset';
  }
}

/** Codes a plane's quadtrees, in rows from the top left. A reader gives an empty list, which is filled. */
export function codePlane(coder: SymbolCoder, rules: PlaneRules, blocks: Block[]): void {
  const syntax = new Syntax(rules);
  const side = 1 << rules.maxLog;
  for (let y = 0, at = 0; y < rules.height; y += side) {
    for (let x = 0; x < rules.width; x += side) at = syntax.codeTree(coder, x, y, rules.maxLog, blocks, at);
  }
}
