// The classic encoder's algorithm, for one plane of one tile.
import type { MapRules } from '../../container/layout.js';
import { type CodedPlane, MAX_QUANTISER } from '../../container/version.js';
import type { Plane } from '../../planes.js';
import type { Steps } from '../../work.js';
import { type Block, planeRules } from '../blocks.js';
import { MAX_CONTRAST } from '../constants.js';
import { withBorder } from '../decoder/border.js';
import { type DecoderKernels, type Operator, operatorOf, STRENGTH_UNIT } from '../kernels.js';
import { Model } from '../model.js';
import { Candidates, type Finding } from './candidates.js';
import { FAR_BITS } from './choose.js';
import { converge } from './converge.js';
import type { Matcher, SearchSettings } from './matcher.js';
import { partition } from './partition.js';
import { writePlane } from './write.js';

export interface PlaneSettings extends SearchSettings {
  rules: MapRules;
  maps: boolean;
  /** The step of a one-sample block's value, and the RMS error to split at, in sixteenths of a level. */
  step: number;
  tolerance?: number;
  /** Whether bits count in the choice of blocks and maps. If not, each block gets its least-error map. */
  prunes: boolean;
  /** See `Choice`. */
  radius: number;
  /** How often the blocks are chosen. */
  passes: number;
}

export type Kernels = DecoderKernels & { matcher: Matcher };

/** The squared error that a bit is worth, over the squared step. A quarter either way changes sizes by about 1%. */
const LAMBDA = 0.09;
/** Between passes the attractor is only a source of domains, and need not be exact. */
const DRAFT_ITERATIONS = 4;
/** How far a later pass goes by the draft, which its own choices will change. All the way costs 1%. */
const FEEDBACK = 0.7;

/** `findings` holds what earlier calls found for this plane, and is added to. */
export function* encodePlane(
  kernels: Kernels,
  original: Plane,
  settings: PlaneSettings,
  findings: Finding[],
): Steps<CodedPlane> {
  const { matcher } = kernels;
  const { step, maps, radius, tolerance } = settings;
  const quantiser = Math.min(Math.max(Math.round(step), 1), MAX_QUANTISER);
  const rules = planeRules(settings.rules, original, { quantiser, hasMaps: maps });
  const lambda = settings.prunes ? LAMBDA * step ** 2 : 0;

  const candidates = new Candidates(rules, findings);
  matcher.setPlanes(original, original, rules);
  yield* candidates.search(matcher, FAR_BITS * lambda, settings);

  // Maps with no single attractor are chosen again, weaker. This ends, as contrasts under ½ make a contraction.
  for (let maxContrast = MAX_CONTRAST; ; maxContrast--) {
    const model = new Model();
    const choose = (target: Plane, source: Plane): Steps<Block[]> => {
      matcher.setPlanes(target, source, rules);
      return partition(matcher, candidates, rules, model, { lambda, radius, maxContrast, tolerance });
    };
    // The Collage theorem: maps that nearly keep the original have an attractor near it.
    let blocks = yield* choose(original, original);
    // But the decoder's domains are the attractor's, and it filters. Later passes allow for both.
    for (let pass = 1; pass < settings.passes; pass++) {
      const operator = operatorOf(blocks, rules);
      const draft = kernels.iterate(operator, DRAFT_ITERATIONS);
      const { filtered } = chooseFilter(kernels, operator, draft, original);
      blocks = yield* choose(shifted(original, draft, filtered), shifted(original, draft, original));
    }
    const operator = operatorOf(blocks, rules);
    const attractor = converge(kernels, operator);
    if (!attractor) continue;
    const { strength } = chooseFilter(kernels, operator, attractor.plane, original);
    const iterations = maps ? attractor.iterations : 0;
    return { quantiser, iterations, strength, copies: false, stream: writePlane(blocks, rules) };
  }
}

/** `plane + FEEDBACK × (plus − minus)`. */
function shifted(plane: Plane, { samples: plus }: Plane, { samples: minus }: Plane): Plane {
  const samples = plane.samples.slice();
  for (let at = 0; at < samples.length; at++)
    samples[at] += Math.floor(FEEDBACK * (plus[at] - minus[at]) + 0.5);
  return { ...plane, samples };
}

/** Strengths to try, as multiples of the attractor's RMS error. A step far over that error is a true edge. */
const STRENGTHS = [1, 2.5];

/** The strength that leaves the least error. It goes by the picture, so a finer step never weakens the filter. */
function chooseFilter(
  kernels: DecoderKernels,
  operator: Operator,
  plane: Plane,
  original: Plane,
): { strength: number; filtered: Plane } {
  const bordered = withBorder(plane);
  const { rms } = kernels.distance(plane, original);
  let best = { strength: 0, filtered: plane, error: rms };
  for (const multiple of STRENGTHS) {
    const strength = Math.min(Math.round((multiple * rms) / STRENGTH_UNIT), 255);
    const filtered = kernels.deblock(operator, bordered, strength);
    const error = kernels.distance(filtered, original).rms;
    if (error < best.error) best = { strength, filtered, error };
  }
  return best;
}
