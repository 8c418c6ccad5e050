// Reads the variations among a transform's attributes, in each program's spelling.
import { quote } from '../../errors.js';
import { sum } from '../../numbers.js';
import type { Variation } from '../flame.js';
import { defaultsOf, FLAM3_VARIATIONS, fullName, VARIATIONS } from '../variations.js';
import { type Attributes, numbersIn } from './attributes.js';
import { isZero } from './unhonoured.js';

type Kind = Pick<Variation, 'name' | 'stage'>;

/** By their names in a file, in lower case. `pre_blur` is flam3's own, and not a stage of `blur`. */
const KINDS = new Map<string, Kind>([
  ...Object.keys(VARIATIONS)
    .flatMap((name) => (['pre', 'sum', 'post'] as const).map((stage) => ({ name, stage })))
    .map((kind) => [fullName(kind).toLowerCase(), kind] as const),
  ['pre_blur', { name: 'pre_blur', stage: 'pre' }],
  ['linear3d', { name: 'linear', stage: 'sum' }],
]);

/** The default of each parameter, by its name in a file. */
export const PARAMETER_DEFAULTS = new Map<string, number>(
  [...KINDS].flatMap(([written, { name }]) =>
    Object.entries(defaultsOf(name)).map(([key, value]) => [`${written}_${key}`, value] as const),
  ),
);

/** Apophysis writes a Möbius map's parameters without its name, and old flam3 shortened `oscilloscope`. */
const OTHER_PREFIXES: Record<string, string> = { mobius: '', oscilloscope: 'oscope_' };
const OTHER_PARAMETERS = /^((re|im)_[a-d]|oscope_\w+)$/;

/** The variations of 3D editors that move only z, which a flat camera does not see. */
const ONLY_Z = /^((pre_|post_)?(flatten|zblur|zcone|zscale|ztranslate))$/;
/** Those that take a point off the plane. In a file that names no 3D editor, only those for z alone do. */
const LIFTING = /^(pre_|post_)?(zblur|zcone|ztranslate|hemisphere|bubble|cylinder)$/;
/** Other programs' parameters of variations that fic has: those for z, and those that only restate another. */
const IDLE_PARAMETERS = /(_(scale|freq)z|^splits_z|^auger_half_scale)$/;
/** These are variations, even beside `blur`. */
const OTHER_BLURS = /^(pre_|post_)?blur_[a-z]+$/;
/** JWildfire's stages. */
const PRIORITIES = new Map<number, Variation['stage']>([
  [-1, 'pre'],
  [0, 'sum'],
  [1, 'post'],
]);
/** No variation's name is longer. */
const LONGEST_NAME = 64;

/** Whether a transform, whose attributes are yet to be read, leaves points off the plane. */
export function liftsPoints({ left, reading }: Attributes): boolean {
  const used = [...left].filter(([, text]) => !isZero(text)).map(([name]) => name);
  const lifts = (name: string): boolean =>
    LIFTING.test(name) && (reading.dialect !== 'flam3' || ONLY_Z.test(name));
  return used.some(lifts) && !used.includes('flatten');
}

/** Takes all that may be a variation or its parameter. It should be the last to read the attributes. */
export function readVariations(attributes: Attributes): Variation[] {
  const names = new Set(attributes.left.keys());
  const variations = numbered(attributes);
  const used = new Set<string>();
  for (const written of names) {
    // JWildfire numbers a variation's repeats.
    const kind = KINDS.get(written.replace(/#\d+#$/, ''));
    if (!kind) continue;
    const variation = readVariation(attributes, written, kind);
    if (variation.weight === 0) continue;
    variations.push(variation);
    used.add(written);
  }
  // Any number that is left is the weight of a variation, unless its name starts with another's.
  for (const [name, text] of attributes.left) {
    const prefixes = [...name.slice(0, LONGEST_NAME).matchAll(/_/g)].map(({ index }) => name.slice(0, index));
    const owner = prefixes.findLast((prefix) => names.has(prefix));
    const numbers = numbersIn(text);
    if (owner === undefined && (numbers.length !== 1 || Number.isNaN(numbers[0]))) continue;
    attributes.text(name);
    if (isZero(text) || ONLY_Z.test(name) || PARAMETER_DEFAULTS.has(name) || OTHER_PARAMETERS.test(name))
      continue;
    if (owner === undefined || OTHER_BLURS.test(name))
      attributes.reading.leaveOut(`the variation ${quote(name)}`);
    else if (used.has(owner) && !isIdle(name, numbers[0])) attributes.reading.leaveOut(quote(name));
  }
  return merged(variations);
}

const isIdle = (name: string, value: number): boolean =>
  IDLE_PARAMETERS.test(name) || (name.endsWith('log_base') && Math.abs(value - Math.E) < 1e-4);

function readVariation(attributes: Attributes, written: string, { name, stage }: Kind): Variation {
  const other = OTHER_PREFIXES[written];
  const parameters = Object.entries(defaultsOf(name)).map(([key, fallback]) => [
    key,
    attributes.number(
      `${written}_${key}`,
      other === undefined ? fallback : attributes.number(other + key, fallback),
    ),
  ]);
  const priority = `${written}_fx_priority`;
  const moved = attributes.has(priority) ? PRIORITIES.get(attributes.number(priority, 0)) : stage;
  if (moved === undefined) attributes.reading.leaveOut(quote(priority));
  return {
    name: name === 'fan2' && attributes.reading.dialect === 'apophysis-7x' ? 'fan2_swapped' : name,
    stage: name === 'pre_blur' ? stage : (moved ?? stage),
    weight: attributes.number(written, 0),
    parameters: Object.fromEntries(parameters),
  };
}

/** The oldest files give all weights in order as `var`, or the number of the only variation as `var1`. */
function numbered(attributes: Attributes): Variation[] {
  const weights = (attributes.list('var') ?? []).map((weight, number) => [number, weight]);
  if (attributes.has('var1')) weights.push([attributes.number('var1', 0), 1]);
  return weights
    .filter(([, weight]) => weight !== 0)
    .map(([number, weight]) => {
      const written = FLAM3_VARIATIONS[number];
      const kind = KINDS.get(written);
      if (kind) return { ...readVariation(attributes, written, kind), weight };
      const last = FLAM3_VARIATIONS.length - 1;
      throw attributes.fault('numbered variation', `must be from 0 to ${last}, not ${number}`);
    });
}

/** Two spellings of `linear` are one term. */
function merged(variations: Variation[]): Variation[] {
  const isLinear = ({ name, stage }: Variation): boolean => name === 'linear' && stage === 'sum';
  const linear = variations.filter(isLinear);
  const weight = sum(linear.map((one) => one.weight));
  return variations.flatMap((one) => (one === linear[0] ? [{ ...one, weight }] : isLinear(one) ? [] : [one]));
}
