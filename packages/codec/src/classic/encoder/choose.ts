// Chooses one range block's map: none, a near domain or a far one, whichever has the least error + λ × bits.
import {
  Block,
  CONTRAST_UNIT,
  centredPoint,
  clampSample,
  contrastOf,
  hasDomains,
  lastPoint,
  type PlaneRules,
} from '../blocks.js';
import type { Syntax } from '../syntax.js';
import type { Candidates } from './candidates.js';
import { isometryOf, KEPT, type Matcher, xOf, yOf } from './matcher.js';
import type { BitCounter } from './write.js';

export interface Choice {
  /** The squared error that a bit is worth. At 0, each block gets its least-error map. */
  lambda: number;
  /** How many lattice points from the centred domain the near ones are tried. At −1 there are none. */
  radius: number;
  /** The largest contrast, in steps. */
  maxContrast: number;
}

/** About the least that a map costs, in bits. A block with no more energy than they are worth stays flat. */
const NEAR_BITS = 3;
export const FAR_BITS = 16;

export class MapChooser {
  /** Of the block that `choose` last returned. It includes the rounding of its value. */
  cost = 0;

  private energy = 0;
  private best = new Block(0, 0, 0);
  private bestCost = 0;

  constructor(
    private readonly matcher: Matcher,
    private readonly candidates: Candidates,
    private readonly rules: PlaneRules,
    private readonly syntax: Syntax,
    private readonly counter: BitCounter,
    private readonly choice: Choice,
  ) {}

  choose(x: number, y: number, log: number): Block {
    const { lambda } = this.choice;
    const flat = new Block(x, y, log);
    this.energy = this.matcher.selectRange(x, y, log);
    this.cost = this.energy + this.costOfValue(flat);
    if (!hasDomains(this.rules, log) || this.energy <= NEAR_BITS * lambda) return flat;

    // A map's flag and value may cost less than the flat block's, so it starts with that much in hand.
    this.best = flat;
    this.bestCost = this.energy + lambda;
    const trial = new Block(x, y, log);
    this.tryNearDomains(trial);
    if (this.energy > FAR_BITS * lambda) this.tryFarDomains(trial);
    if (this.best === flat) return flat;
    const cost = this.bestCost + this.costOfValue(this.best);
    if (cost >= this.cost) return flat;
    this.cost = cost;
    return this.best;
  }

  private tryNearDomains(trial: Block): void {
    const { width, height, nearStep: step } = this.rules;
    const { radius } = this.choice;
    const column = centredPoint(trial.x, width, trial.log, step);
    const row = centredPoint(trial.y, height, trial.log, step);
    const lastColumn = Math.min(column + radius, lastPoint(width, trial.log, step));
    const lastRow = Math.min(row + radius, lastPoint(height, trial.log, step));
    trial.near = true;
    for (let down = Math.max(row - radius, 0); down <= lastRow; down++) {
      for (let across = Math.max(column - radius, 0); across <= lastColumn; across++)
        this.tryDomain(trial, across * step, down * step, NEAR_BITS);
    }
  }

  private tryFarDomains(trial: Block): void {
    trial.near = false;
    for (let rank = 0; rank < KEPT; rank++) {
      const domain = this.candidates.get(trial.x, trial.y, trial.log, rank);
      if (domain < 0) return;
      trial.isometry = isometryOf(domain);
      this.tryDomain(trial, xOf(domain), yOf(domain), 0);
    }
  }

  /** Bits are only counted for a domain that could win at `leastBits`. */
  private tryDomain(trial: Block, x: number, y: number, leastBits: number): void {
    const { matcher, syntax, counter } = this;
    const { lambda, maxContrast } = this.choice;
    const correlation = matcher.correlation(x, y, trial.isometry);
    const energy = matcher.domainEnergy(x, y);
    if (
      correlation * correlation <= (this.energy + lambda * leastBits - this.bestCost) * energy ||
      energy === 0
    )
      return;

    trial.domainX = x;
    trial.domainY = y;
    syntax.codeDomain(counter, trial);
    const base = this.energy + lambda * counter.take();
    if (correlation * correlation <= (base - this.bestCost) * energy) return;

    // Least squares gives the contrast, and the steps on both sides of it are priced.
    const steps = (Math.abs(correlation) * CONTRAST_UNIT) / (energy * this.rules.contrastStep);
    const below = Math.min(steps, maxContrast) | 0;
    for (let size = Math.max(below, 1); size <= Math.min(below + 1, maxContrast); size++) {
      trial.contrast = correlation < 0 ? -size : size;
      const contrast = contrastOf(trial, this.rules);
      syntax.codeContrast(counter, trial);
      const cost = base - contrast * (2 * correlation - contrast * energy) + lambda * counter.take();
      if (cost >= this.bestCost) continue;
      this.bestCost = cost;
      this.best = trial.copy();
    }
  }

  /** Gives a block its quantised value, and returns what that and its map flag cost. */
  private costOfValue(block: Block): number {
    const { matcher, syntax, counter, rules } = this;
    let exact = matcher.rangeMean();
    if (rules.form === 'offset' && block.contrast !== 0)
      exact -= contrastOf(block, rules) * matcher.domainMean(block.domainX, block.domainY);
    block.value = clampSample(Math.round(exact)) | 0;
    syntax.codeMapped(counter, block);
    syntax.codeValue(counter, block);
    const error = block.value - exact;
    return error * error * (1 << (2 * block.log)) + this.choice.lambda * counter.take();
  }
}
