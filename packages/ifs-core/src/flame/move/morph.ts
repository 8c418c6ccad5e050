import { checkRange } from '../../errors.js';
import { affine } from '../../maps/affine.js';
import { interpolateMaps, lerpAll, lerpAngle } from '../../maps/interpolate.js';
import { lerp, range, sum } from '../../numbers.js';
import { spline } from '../draw/curves.js';
import {
  type Coefficients,
  type Curve,
  type Flame,
  NEUTRAL,
  type Tone,
  type Transform,
  type Variation,
} from '../flame.js';
import { checkFlame, withSettings } from '../settings.js';
import { fullName, isAdded } from '../variations.js';

/** The points of a blend of two tone curves. */
const KNOTS = 17;

/**
 * The flame that is `t` of the way, from 0 to 1, from one to another, at the first one's size. Transforms are paired
 * in their order, and their maps turn the shorter way round.
 */
export function morphFlames(from: Flame, target: Flame, t: number): Flame {
  [from, target].forEach(checkFlame);
  const to = withSettings(target, { size: { width: from.width, height: from.height } });
  if (checkRange('the share of the way', t, 0, 1) % 1 === 0) return t === 0 ? from : to;
  const [a, b] = [paddedTransforms(from, to), paddedTransforms(to, from)];
  const finalOf = (flame: Flame, other: Flame): Transform =>
    flame.final ?? { ...NEUTRAL, colour: other.final?.colour ?? 0 };
  const geometric = (key: 'scale' | 'quality'): number => from[key] * (to[key] / from[key]) ** t;
  return {
    ...(t < 0.5 ? from : to),
    name: `${from.name}+${to.name}`,
    transforms: a.map((transform, i) => blendTransforms(transform, b[i], t)),
    ...((from.final || to.final) && { final: blendTransforms(finalOf(from, to), finalOf(to, from), t) }),
    centre: lerpAll(from.centre, to.centre, t),
    scale: geometric('scale'),
    rotation: lerpAngle(from.rotation, to.rotation, t, 360),
    quality: geometric('quality'),
    filter: lerp(from.filter, to.filter, t),
    estimator: lerpFields(from.estimator, to.estimator, t),
    palette: from.palette.map((colour, i) => lerpAll(colour, to.palette[i], t)),
    background: lerpAll(from.background, to.background, t),
    tone: blendTones(from.tone, to.tone, t),
  };
}

const lerpFields = <T extends Record<keyof T, number>>(from: T, to: T, t: number): T =>
  Object.fromEntries(
    Object.entries<number>(from).map(([key, value]) => [key, lerp(value, to[key as keyof T], t)]),
  ) as T;

/** A flame's transforms, with weights that sum to 1. Those that only the other has are there with no weight. */
function paddedTransforms({ transforms }: Flame, other: Flame): Transform[] {
  const total = sum(transforms.map(({ weight }) => weight));
  return [
    ...transforms.map((transform) => ({ ...transform, weight: transform.weight / total })),
    ...other.transforms.slice(transforms.length).map((transform) => ({ ...transform, weight: 0 })),
  ];
}

function blendTransforms(from: Transform, to: Transform, t: number): Transform {
  const chaos = range(Math.max(from.chaos.length, to.chaos.length));
  return {
    ...(t < 0.5 ? from : to),
    weight: lerp(from.weight, to.weight, t),
    pre: blendMaps(from.pre, to.pre, t),
    variations: blendVariations(from.variations, to.variations, t),
    post: blendMaps(from.post, to.post, t),
    colour: lerp(from.colour, to.colour, t),
    colourSpeed: lerp(from.colourSpeed, to.colourSpeed, t),
    opacity: lerp(from.opacity, to.opacity, t),
    chaos: chaos.map((i) => lerp(from.chaos[i] ?? 1, to.chaos[i] ?? 1, t)),
  };
}

function blendMaps(from: Coefficients, to: Coefficients, t: number): Coefficients {
  const mapOf = ([a, b, c, d, e, f]: Coefficients) => affine(a, b, d, e, c, f);
  const { matrix, translation } = interpolateMaps(mapOf(from), mapOf(to), t);
  return [matrix[0], matrix[1], translation[0], matrix[2], matrix[3], translation[1]];
}

/** A variation that only one has fades: by its weight where it is added, and else towards leaving the point alone. */
function blendVariations(from: readonly Variation[], to: readonly Variation[], t: number): Variation[] {
  const faded = (variation: Variation, share: number): Variation =>
    variation.stage === 'sum' || isAdded(variation)
      ? { ...variation, weight: share * variation.weight }
      : { ...variation, weight: share * variation.weight, kept: 1 - share };
  const unpaired = [...to];
  const paired = from.map((variation) => {
    const at = unpaired.findIndex((other) => fullName(other) === fullName(variation));
    if (at < 0) return faded(variation, 1 - t);
    const [{ weight, parameters }] = unpaired.splice(at, 1);
    return {
      ...variation,
      weight: lerp(variation.weight, weight, t),
      parameters: lerpFields(variation.parameters, parameters, t),
    };
  });
  return [...paired, ...unpaired.map((variation) => faded(variation, t))];
}

function blendTones({ curves: first, ...from }: Tone, { curves: last, ...to }: Tone, t: number): Tone {
  const blendCurves = (channel: number): Curve => {
    const [a, b] = [first, last].map((curves) => (curves ? spline(curves[channel]) : (x: number) => x));
    return range(KNOTS).map((i) => [i / (KNOTS - 1), lerp(a(i / (KNOTS - 1)), b(i / (KNOTS - 1)), t)]);
  };
  return {
    ...lerpFields(from, to, t),
    // It is the exponent that shows, and artists take gamma into the thousands.
    gamma: 1 / lerp(1 / from.gamma, 1 / to.gamma, t),
    ...((first || last) && { curves: range(4).map(blendCurves) }),
  };
}
