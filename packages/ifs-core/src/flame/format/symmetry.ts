import { LIMITS } from '../../limits.js';
import { range } from '../../numbers.js';
import { type Coefficients, NEUTRAL, type Transform } from '../flame.js';
import type { Attributes } from './attributes.js';

const MIRROR: Coefficients = [-1, 0, 0, 0, 1, 0];

/** The transforms that `<symmetry kind="n">` stands for: the turns by 1/n of a circle, and a mirror if n is negative. */
export function symmetries(attributes: Attributes): Transform[] {
  const kind = attributes.number('kind', 1);
  const order = Math.abs(kind);
  if (!Number.isInteger(kind) || order > LIMITS.maps)
    throw attributes.fault(
      'kind',
      `must be a whole number from -${LIMITS.maps} to ${LIMITS.maps}, not ${kind}`,
    );
  if (kind === 0) attributes.reading.note('a symmetry of kind 0 asks for one at random; drawn with none');
  const turns = range(order)
    .slice(1)
    .map((step): Coefficients => {
      const angle = (2 * Math.PI * step) / order;
      return [Math.cos(angle), -Math.sin(angle), 0, Math.sin(angle), Math.cos(angle), 0];
    });
  // Each copy keeps the colours of the original, and stands still in a loop.
  return [...(kind < 0 ? [MIRROR] : []), ...turns].map((pre) => ({ ...NEUTRAL, pre }));
}
