// The twin of encoder/search.ts: every domain of the window in turn, at full precision.
import { clamp } from '../../../../../test/reference/arithmetic.js';
import { domain, samplesOf } from '../../../../../test/reference/attractor.js';
import type { Shrink } from '../../../../../test/reference/blocks.js';
import type { Block } from '../../../../../test/reference/grid.js';
import { globals, kernel } from '../harness.js';
import type { Scene } from './collage.js';
import { average, dot, less } from './nodes.js';

const { MAX_OFFSET } = globals;

export interface Candidate {
  /** Its gain is 0: the search leaves that open. */
  map: Shrink;
  /** The squared error left at the best scale from −1 to 1. */
  error: number;
  bits: number;
  cost: number;
}

/** All the candidates, cheapest first. Bit i of `isometries` admits isometry i. */
export function search(
  { target, shrunk, lambda }: Scene,
  block: Block,
  reach: number,
  isometries: number,
): Candidate[] {
  const range = centred(samplesOf(target, block));
  const flatError = dot(range, range);
  const candidates = [...window(reach, isometries)].map((map) => {
    const detail = centred(domain(shrunk, block, map));
    const [match, energy] = [dot(range, detail), dot(detail, detail)];
    const scale = energy > 0 ? clamp(match / energy, -1, 1) : 0;
    const error = Math.max(flatError - 2 * scale * match + scale * scale * energy, 0);
    const bits = kernel.isometryBits(map.isometry) + kernel.offsetBits(map.dx) + kernel.offsetBits(map.dy);
    return { map, error, bits, cost: error / lambda + bits };
  });
  return candidates.sort((first, second) => first.cost - second.cost);
}

const centred = (samples: number[]) => less(samples, average(samples));

/** The kernel tries sixteen columns at once, so its window is never narrower than that. */
function* window(reach: number, isometries: number): Generator<Shrink> {
  const across = Math.max(reach, 8);
  for (let isometry = 0; isometry < 8; isometry++) {
    if (!(isometries & (1 << isometry))) continue;
    for (let dy = -Math.min(reach, MAX_OFFSET); dy < reach; dy++) {
      for (let dx = -Math.min(across, MAX_OFFSET); dx < across; dx++)
        yield { kind: 'shrink', gain: 0, isometry, dx, dy };
    }
  }
}
