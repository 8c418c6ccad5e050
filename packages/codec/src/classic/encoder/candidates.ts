// The far domains that the search has found for a plane's range blocks. A block is searched for once, when a step
// first makes it worth a map, so that a target needs no second search.
import type { Steps } from '../../work.js';
import { hasDomains, type PlaneRules } from '../blocks.js';
import { KEPT } from '../constants.js';
import { type Matcher, pack, type SearchSettings, xOf, yOf } from './matcher.js';

/** What one search gave, for some blocks of one size. It can pass between threads. */
export interface Finding {
  log: number;
  ranges: Int32Array;
  domains: Int32Array;
}

const UNSEARCHED = -2;

export class Candidates {
  /** By log, `KEPT` packed domains for each block, in rows from the top. */
  private readonly tables: Int32Array[] = [];

  /** More findings are added to the list as they are made. */
  constructor(
    private readonly rules: PlaneRules,
    private readonly findings: Finding[],
  ) {
    for (let log = rules.minLog; log <= rules.maxLog; log++)
      this.tables[log] = new Int32Array(KEPT * (rules.width >> log) * (rules.height >> log)).fill(UNSEARCHED);
    for (const finding of findings) this.enter(finding);
  }

  /** A packed domain, or a negative number if there are no more. */
  get(x: number, y: number, log: number, rank: number): number {
    return this.tables[log][this.indexOf(x, y, log) + rank];
  }

  /** Searches for every block that has more than `leastEnergy`, and has not been searched for. */
  *search(matcher: Matcher, leastEnergy: number, settings: SearchSettings): Steps<void> {
    const { rules } = this;
    for (let log = rules.minLog; log <= rules.maxLog && hasDomains(rules, log); log++) {
      const ranges = this.unsearched(matcher, log, leastEnergy);
      if (ranges.length === 0) continue;
      const finding = { log, ranges, domains: yield* matcher.search(ranges, log, rules, settings) };
      this.findings.push(finding);
      this.enter(finding);
    }
  }

  private unsearched(matcher: Matcher, log: number, leastEnergy: number): Int32Array {
    const side = 1 << log;
    const ranges: number[] = [];
    for (let y = 0; y + side <= this.rules.height; y += side) {
      for (let x = 0; x + side <= this.rules.width; x += side) {
        if (this.get(x, y, log, 0) === UNSEARCHED && matcher.selectRange(x, y, log) > leastEnergy)
          ranges.push(pack(x, y));
      }
    }
    return Int32Array.from(ranges);
  }

  private enter({ log, ranges, domains }: Finding): void {
    for (let index = 0; index < ranges.length; index++) {
      const first = this.indexOf(xOf(ranges[index]), yOf(ranges[index]), log);
      for (let rank = 0; rank < KEPT; rank++) this.tables[log][first + rank] = domains[KEPT * index + rank];
    }
  }

  private indexOf(x: number, y: number, log: number): number {
    return KEPT * ((y >> log) * (this.rules.width >> log) + (x >> log));
  }
}
