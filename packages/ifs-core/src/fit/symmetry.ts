import { range } from '../numbers.js';
import { areaOf, forEachPixel } from '../shapes/shape.js';
import { spill } from './copy.js';
import { chain, type Row } from './row.js';
import type { Target } from './target.js';

const MOST_ORDER = 12;
const MIRRORS = 360;
/** A symmetry's copy spills no more than this, with a hundredth of the shape's side as the tolerance. */
const MOST_SPILL = 0.03;

/** The turns about the shape's centre, and the mirror, that leave it as it is. Each comes as a list of its powers. */
export function symmetriesOf(target: Target): Row[][] {
  const [x, y] = centreOf(target);
  const about = (angle: number, flip: number): Row => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return chain([cos, -flip * sin, sin, flip * cos, x, y], [1, 0, 0, 1, -x, -y]);
  };
  const sampling = { tolerance: target.span / 100, strictness: 1, spillSamples: 128, reachSamples: 0 };
  const mirrors = range(MIRRORS).map((i) => about((2 * Math.PI * i) / MIRRORS, -1));
  const spills = mirrors.map((mirror) => spill(target, mirror, sampling));
  const turns = range(MOST_ORDER - 1).map((i) =>
    range(i + 2).map((k) => about((2 * Math.PI * k) / (i + 2), 1)),
  );
  return [[about(0, 1), mirrors[spills.indexOf(Math.min(...spills))]], ...turns].filter(
    (powers) => spill(target, powers[1], sampling) <= MOST_SPILL,
  );
}

function centreOf(target: Target): number[] {
  const sums = [0, 0];
  forEachPixel(target, (x, y) => {
    sums[0] += Math.floor(x) - (target.width >> 1);
    sums[1] += Math.floor(y) - (target.height >> 1);
  });
  const area = areaOf(target);
  return sums.map((total) => total / area);
}
