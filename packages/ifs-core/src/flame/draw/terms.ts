// Turns a transform's three stages of variations into one list of like steps.
import { sum } from '../../numbers.js';
import { type Coefficients, compose, IDENTITY, type Transform, type Variation } from '../flame.js';
import { isAdded } from '../variations.js';

/** The two buffers: the point that the sum's variations are given, and their sum. */
const [POINT, SUM] = [0, 1];

/** Sets the buffer `target` to `keep` × `base` + weight × variation(`source`). */
interface Term {
  variation: Variation;
  source: number;
  base: number;
  target: number;
  keep: number;
}

/** `pre` fills the first buffer, and `post` reads the last term's target. With no terms there is only `pre`. */
interface Program {
  pre: Coefficients;
  terms: Term[];
  post: Coefficients;
}

export function programOf({ pre, variations, post }: Transform): Program {
  const staged = (stage: Variation['stage']): Variation[] => variations.filter((one) => one.stage === stage);
  const inPlace = (buffer: number) => (variation: Variation) => ({
    variation,
    source: buffer,
    base: buffer,
    target: buffer,
    keep: isAdded(variation) ? 1 : (variation.kept ?? 0),
  });
  // `linear` is too common and too cheap to be a term: the first of the others keeps that much of the point.
  const linear = staged('sum').filter(({ name }) => name === 'linear');
  const others = staged('sum').filter(({ name }) => name !== 'linear');
  const scale = sum(linear.map(({ weight }) => weight));
  if (linear.length === variations.length)
    return { pre: compose(post, compose([scale, 0, 0, 0, scale, 0], pre)), terms: [], post: IDENTITY };
  const summed =
    others.length > 0 ? others : [{ name: 'linear', stage: 'sum', weight: 0, parameters: {} } as const];
  const terms = [
    ...staged('pre').map(inPlace(POINT)),
    ...summed.map((variation, i) => ({
      variation,
      source: POINT,
      target: SUM,
      ...(i === 0 ? { base: POINT, keep: scale } : { base: SUM, keep: 1 }),
    })),
    ...staged('post').map(inPlace(SUM)),
  ];
  return { pre, terms, post };
}
