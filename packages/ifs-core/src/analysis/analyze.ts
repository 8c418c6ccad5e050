import { attractorOf, bounds } from '../attractor/attractor.js';
import type { Contraction } from '../attractor/contraction.js';
import { contractivity, type System } from '../systems/system.js';
import { affinityDimension, boxDimension, similarityDimension } from './dimension.js';
import { OVERLAP_TOLERANCE, type Overlap, overlap } from './overlap.js';

/** What can be said of a system's attractor. */
export interface Analysis {
  contractivity: number;
  contraction: Contraction;
  /** As `bounds` gives them. They come from a sample if the system contracts only on average. */
  bounds: number[];
  similarityDimension: number | null;
  /** True unless the maps are known not to overlap, which Moran's equation needs. */
  similarityIsUpperBound: boolean;
  /** Falconer's, which needs no similitudes. `null` if the system contracts only on average. */
  affinityDimension: number | null;
  boxDimension: number;
  overlap: Overlap;
  /** As a share of the attractor's size. */
  overlapTolerance: number;
}

/** Measures a system, which takes some tenths of a second. One that diverges throws. */
export function analyze(system: System): Analysis {
  const { contraction } = attractorOf(system);
  const [dimension, overlapping] = [similarityDimension(system), overlap(system)];
  return {
    contractivity: contractivity(system),
    contraction,
    bounds: bounds(system),
    similarityDimension: dimension,
    similarityIsUpperBound: dimension !== null && ['overlapping', 'undecided'].includes(overlapping),
    affinityDimension: affinityDimension(system),
    boxDimension: boxDimension(system),
    overlap: overlapping,
    overlapTolerance: OVERLAP_TOLERANCE,
  };
}
