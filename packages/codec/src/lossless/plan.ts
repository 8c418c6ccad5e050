// From a survey of a tile to a plan for writing it.
import type { Size } from '../geometry/rectangles.js';
import { DeltaFilter } from './constants.js';
import type { Effort, Plan } from './efforts.js';
import type { Writer } from './kernels.js';

/** What a survey shows of a tile's colours, or of its differences. */
export interface Survey {
  filter: DeltaFilter;
  /** How many colours it has, or 0 if they are too many for a palette. */
  colours: number;
  /** The share of pixels that differ from the ones to their left and above, and their number for each colour. */
  novelShare: number;
  paletteUses: number;
  hasManyGreys: boolean;
  /** Whether maps are allowed, and some block occurs twice. */
  repeats: boolean;
}

/** A delta filter is tried if it leaves less than this share of the pixels that a hashed predictor misses. */
const FILTERED_SHARE = 0.5;
/** A palette pays once each of its colours is needed this many times. */
const USES_OF_A_COLOUR = 4;
/** With more greys than this, a busy tile is taken for a photograph rather than for dithering. */
const MAX_DITHERED_GREYS = 32;
/** In a grey photograph neighbours are often equal by chance, so they must be so more often to mean a drawing. */
const GREY_THRESHOLD = 13;
/** With fewer novel pixels than this, a tile has no room for a photograph. */
const BARE_SHARE = 1 / 64;
/** A tile with fewer novel pixels than this is so quick to write that more changes can be tried. */
const LIGHT_SHARE = 1 / 8;

/** The delta filters to try, likeliest first. A good stream cuts the later attempt short. */
export function filtersToTry(k: Writer): DeltaFilter[] {
  k.loadPixels(DeltaFilter.None);
  const [plain, west, gradient] = [DeltaFilter.None, DeltaFilter.West, DeltaFilter.Gradient].map((filter) =>
    k.countMisses(filter),
  );
  if (Math.min(west, gradient) >= FILTERED_SHARE * plain) return [DeltaFilter.None];
  return [west <= gradient ? DeltaFilter.West : DeltaFilter.Gradient, DeltaFilter.None];
}

export function surveyTile(k: Writer, { width, height }: Size, filter: DeltaFilter, maps: boolean): Survey {
  k.loadPixels(filter);
  const colours = k.findPalette();
  const novel = colours === 1 ? 0 : k.countNovel();
  return {
    filter,
    colours,
    paletteUses: colours === 1 ? Infinity : colours && novel / colours,
    novelShare: novel / (width * height),
    hasManyGreys: colours > MAX_DITHERED_GREYS && k.isGreyPalette(colours) > 0,
    repeats: maps && filter === DeltaFilter.None && colours !== 1 && k.linkAnchors() > 0,
  };
}

function firstThreshold({ filter, colours, novelShare, hasManyGreys }: Survey, effort: Effort): number {
  if (filter !== DeltaFilter.None || novelShare < BARE_SHARE || (colours && !hasManyGreys)) return 0;
  if (novelShare < 1 / 2) return effort.drawing;
  return hasManyGreys ? Math.max(GREY_THRESHOLD, effort.photograph) : effort.photograph;
}

export function firstPlan(survey: Survey, effort: Effort): Plan {
  return {
    palette: survey.paletteUses >= USES_OF_A_COLOUR,
    threshold: firstThreshold(survey, effort),
    fourContexts: effort.fourContexts,
    learningRate: 1,
    maps: survey.repeats ? 'estimated' : 'none',
  };
}

export const countChanges = ({ novelShare }: Survey, effort: Effort): number =>
  novelShare < LIGHT_SHARE ? effort.lightChanges : effort.changes;

/** Whether a change can apply to the tile, and would alter the plan. */
export function isWorthTrying(change: Partial<Plan>, plan: Plan, { colours, repeats }: Survey): boolean {
  if (colours === 1 || (change.palette && !colours) || (change.maps && !repeats)) return false;
  return Object.entries(change).some(([field, value]) => plan[field as keyof Plan] !== value);
}
