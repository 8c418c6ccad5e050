// Chooses a plane's quadtrees, in coding order, so that each block is costed in its true context.
import type { Steps } from '../../work.js';
import type { Block, PlaneRules } from '../blocks.js';
import type { Model } from '../model.js';
import { Syntax } from '../syntax.js';
import type { Candidates } from './candidates.js';
import { type Choice, MapChooser } from './choose.js';
import type { Matcher } from './matcher.js';
import { BitCounter, Writer } from './write.js';

export interface Splitting extends Choice {
  /** Split while the RMS collage error is over this. Without it, the tree is pruned by error + λ × bits. */
  tolerance?: number;
}

/** `model` gives the symbols' costs, and learns from each quadtree as soon as that is chosen. */
export function* partition(
  matcher: Matcher,
  candidates: Candidates,
  rules: PlaneRules,
  model: Model,
  splitting: Splitting,
): Steps<Block[]> {
  const blocks: Block[] = [];
  const syntax = new Syntax(rules);
  const counter = new BitCounter(model);
  const chooser = new MapChooser(matcher, candidates, rules, syntax, counter, splitting);
  const tree = new Quadtree(blocks, chooser, rules, syntax, counter, splitting);
  const [chosen, trainer] = [new Syntax(rules), new Writer(model)];
  const side = 1 << rules.maxLog;
  for (let y = 0; y < rules.height; y += side) {
    for (let x = 0; x < rules.width; x += side) {
      const first = blocks.length;
      tree.cover(x, y, rules.maxLog);
      chosen.codeTree(trainer, x, y, rules.maxLog, blocks, first);
      chooser.clearBitCosts();
      if (x % 64 === 0) yield;
    }
  }
  return blocks;
}

class Quadtree {
  constructor(
    private readonly blocks: Block[],
    private readonly chooser: MapChooser,
    private readonly rules: PlaneRules,
    private readonly syntax: Syntax,
    private readonly counter: BitCounter,
    private readonly splitting: Splitting,
  ) {}

  /** Adds the blocks that cover a square, and returns their cost. */
  cover(x: number, y: number, log: number): number {
    const { blocks, syntax } = this;
    const { tolerance } = this.splitting;
    if (x >= this.rules.width || y >= this.rules.height) return 0;
    if (!syntax.fits(x, y, log)) return this.split(x, y, log, Infinity);

    const whole = this.chooser.choose(x, y, log);
    const cost = this.chooser.cost + this.costOfSplit(x, y, log, false);
    if (log > this.rules.minLog) {
      const first = blocks.length;
      if (tolerance === undefined) {
        const costOfParts = this.split(x, y, log, cost);
        if (costOfParts < cost) return costOfParts;
        while (blocks.length > first) blocks.pop();
      } else if (cost > (tolerance * (1 << log)) ** 2) return this.split(x, y, log, Infinity);
    }
    blocks.push(whole);
    syntax.record(whole);
    return cost;
  }

  /** Covers a square's quarters. It gives up once they cannot come under `limit`, even at a bit for each. */
  private split(x: number, y: number, log: number, limit: number): number {
    const half = 1 << (log - 1);
    let cost = this.costOfSplit(x, y, log, true);
    for (let child = 0; child < 4; child++) {
      if (cost + (4 - child) * this.splitting.lambda >= limit) return Infinity;
      cost += this.cover(x + (child & 1) * half, y + (child >> 1) * half, log - 1);
    }
    return cost;
  }

  private costOfSplit(x: number, y: number, log: number, split: boolean): number {
    this.syntax.codeSplit(this.counter, x, y, log, split);
    return this.splitting.lambda * this.counter.take();
  }
}
