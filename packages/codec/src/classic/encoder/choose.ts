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
import { KEPT } from '../constants.js';
import type { Syntax } from '../syntax.js';
import type { Candidates } from './candidates.js';
import { isometryOf, type Matcher, xOf, yOf } from './matcher.js';
import type { BitCounter } from './write.js';

export interface Choice {
  /** The squared error that a bit is worth. At 0, each block gets its least-error map. */
  lambda: number;
  /** How many lattice points from the centred domain the near ones are tried. At −1 there are none. */
  radius: number;
  /** The largest contrast, in steps. */
  maxContrast: number;
}

/** A block whose energy is worth no more bits than these gets no near map, or no far one. Halving them gains nothing. */
const NEAR_BITS = 8;
export const FAR_BITS = 28;
/** About the least that a contrast costs. */
const CONTRAST_BITS = 2;

export class MapChooser {
  /** Of the block that `choose` last returned. It includes the rounding of its value. */
  cost = 0;

  private energy = 0;
  private best = new Block(0, 0, 0);
  private bestCost = 0;
  /** By size and displacement, what a near domain's address costs; 0 until it is counted. */
  private readonly nearBits: Float32Array;

  constructor(
    private readonly matcher: Matcher,
    private readonly candidates: Candidates,
    private readonly rules: PlaneRules,
    private readonly syntax: Syntax,
    private readonly counter: BitCounter,
    private readonly choice: Choice,
  ) {
    this.nearBits = new Float32Array((rules.maxLog + 1) * (2 * choice.radius + 1) ** 2);
  }

  choose(x: number, y: number, log: number): Block {
    const { lambda } = this.choice;
    const flat = new Block(x, y, log);
    this.energy = this.matcher.selectRange(x, y, log);
    this.cost = this.energy + this.costOfValue(flat);
    if (!hasDomains(this.rules, log) || this.energy <= NEAR_BITS * lambda) return flat;

    // A mapped block's flag and value may cost less than the flat one's, so maps get a margin of one bit.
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

  /** Call this when the model has changed. */
  clearBitCosts(): void {
    this.nearBits.fill(0);
  }

  private tryNearDomains(trial: Block): void {
    const { width, height, nearStep: step } = this.rules;
    const { radius } = this.choice;
    const { log } = trial;
    const column = centredPoint(trial.x, width, log, step);
    const row = centredPoint(trial.y, height, log, step);
    const first = Math.max(column - radius, 0);
    const count = Math.min(column + radius, lastPoint(width, log, step)) + 1 - first;
    const lastRow = Math.min(row + radius, lastPoint(height, log, step));
    const span = 2 * radius + 1;
    trial.near = true;
    for (let down = Math.max(row - radius, 0); down <= lastRow; down++) {
      const measures = this.matcher.measure(first * step, down * step, 0, count, step);
      const firstCost = (log * span + down - row + radius) * span + first - column + radius;
      trial.domainY = down * step;
      for (let at = 0; at < count; at++) {
        trial.domainX = (first + at) * step;
        this.nearBits[firstCost + at] ||= this.bitsOfDomain(trial);
        this.tryMap(trial, measures[2 * at], measures[2 * at + 1], this.nearBits[firstCost + at]);
      }
    }
  }

  private tryFarDomains(trial: Block): void {
    trial.near = false;
    const bits = this.bitsOfDomain(trial);
    for (let rank = 0; rank < KEPT; rank++) {
      const domain = this.candidates.get(trial.x, trial.y, trial.log, rank);
      if (domain < 0) return;
      trial.domainX = xOf(domain);
      trial.domainY = yOf(domain);
      trial.isometry = isometryOf(domain);
      const measures = this.matcher.measure(trial.domainX, trial.domainY, trial.isometry, 1, 0);
      this.tryMap(trial, measures[0], measures[1], bits);
    }
  }

  private bitsOfDomain(trial: Block): number {
    this.syntax.codeDomain(this.counter, trial);
    return this.counter.take();
  }

  /** No contrast removes more error than the correlation's square over the energy, which rules most domains out. */
  private tryMap(trial: Block, correlation: number, energy: number, addressBits: number): void {
    const { lambda } = this.choice;
    const base = this.energy + lambda * addressBits;
    if (correlation * correlation > (base + lambda * CONTRAST_BITS - this.bestCost) * energy && energy > 0)
      this.tryContrasts(trial, correlation, energy, base);
  }

  private tryContrasts(trial: Block, correlation: number, energy: number, base: number): void {
    const { syntax, counter } = this;
    const { lambda, maxContrast } = this.choice;
    // Least squares gives the contrast, and the steps on both sides of it are costed.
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
