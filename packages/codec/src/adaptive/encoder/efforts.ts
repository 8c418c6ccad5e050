// What each effort spends its time on.

import type { Tune } from '../../container/layout.js';

/** A pass plans each root block's tree by estimates, and then tries the plan and its near rivals at their true costs. */
export interface Pass {
  /** How many bits behind the plan a way of dividing may be, and still be tried. */
  margin: number;
  /** Both directions are tried for nodes that are planned to cost up to this many bits. */
  forkBits: number;
  /** What the plan charges for dividing a node. More than the true 1.3 leaves fewer nodes to try. */
  splitBits: number;
  /** Blocks from this size up may get a centred 2:1 map. Without it, none does. */
  minCentredLogArea?: number;
}

/** The passes over each plane. The first takes its domains from the original, and later ones from the decoded picture. */
export interface Efforts {
  luma: Pass[];
  chroma: Pass[];
  /** For alpha. The lossless coder has a scale of its own. */
  lossless: number;
}

/** The plan as it is: enough to learn what the filter will do. */
const DRAFT: Pass = { margin: 0, forkBits: 0, splitBits: 1.3, minCentredLogArea: 3 };

/** From effort 1. Trying more trees pays best, about 2% for twice the time. In chroma, luma maps replace 2:1 maps. */
const LADDER: Omit<Efforts, 'lossless'>[] = [
  {
    luma: [{ margin: 0.8, forkBits: 0, splitBits: 4.5 }],
    chroma: [{ margin: 0.8, forkBits: 0, splitBits: 4 }],
  },
  {
    luma: [{ margin: 3.5, forkBits: 12, splitBits: 3, minCentredLogArea: 4 }],
    chroma: [{ margin: 2, forkBits: 10, splitBits: 2.5 }],
  },
  {
    luma: [{ margin: 3.5, forkBits: 22, splitBits: 2.7, minCentredLogArea: 3 }],
    chroma: [{ margin: 3, forkBits: 25, splitBits: 2 }],
  },
  {
    luma: [{ margin: 3.5, forkBits: 42, splitBits: 2.2, minCentredLogArea: 3 }],
    chroma: [{ margin: 3, forkBits: 40, splitBits: 1.6 }],
  },
  {
    luma: [{ margin: 3.6, forkBits: 68, splitBits: 1.9, minCentredLogArea: 3 }],
    chroma: [{ margin: 3, forkBits: 60, splitBits: 1.5 }],
  },
  {
    luma: [{ margin: 4, forkBits: 140, splitBits: 1.6, minCentredLogArea: 3 }],
    chroma: [{ margin: 3.5, forkBits: 140, splitBits: 1.3 }],
  },
  {
    luma: [DRAFT, { margin: 4.5, forkBits: 260, splitBits: 1.4, minCentredLogArea: 3 }],
    chroma: [{ margin: 4, forkBits: 200, splitBits: 1.3, minCentredLogArea: 3 }],
  },
  {
    luma: [
      { margin: 1.5, forkBits: 25, splitBits: 1.3, minCentredLogArea: 3 },
      { margin: 5.5, forkBits: 500, splitBits: 1.3, minCentredLogArea: 3 },
    ],
    chroma: [{ margin: 5, forkBits: 400, splitBits: 1.3, minCentredLogArea: 3 }],
  },
  {
    luma: [
      { margin: 3, forkBits: 60, splitBits: 1.3, minCentredLogArea: 3 },
      { margin: 7, forkBits: 1200, splitBits: 1.3, minCentredLogArea: 3 },
    ],
    chroma: [{ margin: 6.5, forkBits: 900, splitBits: 1.3, minCentredLogArea: 3 }],
  },
];

/** Squared error gains 1% from a pass that learns what the filter will do, and perceived error too little. */
const ANTICIPATING_EFFORT = 4;

export function effortsFor(effort: number, tune: Tune): Efforts {
  const { luma, chroma } = LADDER[effort - 1];
  const anticipates = tune === 'psnr' && effort >= ANTICIPATING_EFFORT && luma.length === 1;
  return { luma: anticipates ? [DRAFT, ...luma] : luma, chroma, lossless: effort };
}

/** A quick encode, to learn how a picture responds to the step. */
export const PROBE = effortsFor(1, 'perceptual');
