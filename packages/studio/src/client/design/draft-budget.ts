import type { Method, RenderOptions } from '@fic/ifs-core';
import { areaOf, inPixels, type Size, scaled } from '../../shared/geometry.js';

/** Drafts shrink or grow until they take this long, which is well inside a thirtieth of a second. */
const DRAFT_MS = 18;
const MOST_PIXELS = 1024 ** 2;
const POINTS_A_PIXEL = 0.8;
/** The budget changes by no more at once, so that one slow frame does not coarsen the next. */
const CHANGE = { least: 0.7, most: 1.1 };

/** How many pixels a draft can have on this machine and still keep up with a drag. */
class DraftBudget {
  private pixels: number;

  /** Below `least`, a draft's time goes on finding the attractor, and a coarser one would be no quicker. */
  constructor(private readonly least: number) {
    this.pixels = least;
  }

  optionsFor(full: Size): RenderOptions {
    const size = inPixels(scaled(full, Math.min(1, Math.sqrt(this.pixels / areaOf(full)))));
    return { size, points: Math.ceil(POINTS_A_PIXEL * areaOf(size)), antialias: 1 };
  }

  learn(ms: number): void {
    const change = Math.max(CHANGE.least, Math.min(CHANGE.most, Math.sqrt(DRAFT_MS / ms)));
    this.pixels = Math.max(this.least, Math.min(MOST_PIXELS, change * this.pixels));
  }
}

export const DRAFT_BUDGETS: Record<Method, DraftBudget> = {
  chaos: new DraftBudget(280 ** 2),
  hutchinson: new DraftBudget(160 ** 2),
  escape: new DraftBudget(80 ** 2),
};
