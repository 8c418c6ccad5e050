import { IfsError } from '../../errors.js';
import { checkMapCount } from '../../systems/system.js';
import { PARAMETERS, VARIATIONS } from '../catalogue.js';
import type { Coefficients, Flame, Transform, Variation } from '../flame.js';
import { Attributes, listed, type Note, numbersIn } from './attributes.js';
import { symmetries } from './symmetry.js';
import type { Element } from './xml.js';

/** Other editors' names for a variation. */
const SPELLINGS = new Map([['linear3d', 'linear']]);

/** What changes no still picture: labels, animation, and the variations of 3D editors that move only z. */
const HARMLESS = /^(name|animate|motion_\w+|var_color|flatten|zblur|zcone|(pre_)?zscale|(pre_)?ztranslate)$/;

/** No variation's name is longer. */
const LONGEST_NAME = 64;

/** An opacity of 4 makes a point count a hundred times. */
const MOST_OPACITY = 4;

/** Reads the transforms among a flame's elements, in their order, which `chaos` and `soloxform` count by. */
export function readTransforms(elements: Element[], note: Note): Pick<Flame, 'transforms' | 'final'> {
  const transforms: Transform[] = [];
  const finals: Transform[] = [];
  const unknown: string[] = [];
  const read = (element: Element, owner: string, colour: number): Transform => {
    const attributes = new Attributes(element, owner, note);
    const transform = readTransform(attributes, colour);
    for (const name of unknownVariations(attributes)) unknown.push(name);
    return transform;
  };
  for (const element of elements) {
    const count = transforms.length;
    if (element.name === 'xform') transforms.push(read(element, `xform ${count + 1}`, count % 2));
    if (element.name === 'finalxform') finals.push(read(element, 'the finalxform', 0));
    if (element.name === 'symmetry')
      transforms.push(...symmetries(new Attributes(element, 'the symmetry', note)));
    if (transforms.length > count) checkMapCount(transforms.length);
  }
  if (unknown.length > 0) {
    const variations = new Set(unknown).size > 1 ? 'the variations' : 'the variation';
    throw new IfsError('bad-system', `it uses ${variations} ${listed(unknown)}, which fic does not have`);
  }
  if (finals.length > 1)
    throw new IfsError('bad-system', `it has ${finals.length} finalxforms, and may have one`);
  if (!transforms.some(({ weight }) => weight > 0))
    throw new IfsError('bad-system', 'it has no xform with a weight above 0');
  const deadEnd = transforms.findIndex(
    ({ weight, chaos }) => weight > 0 && transforms.every((next, i) => next.weight === 0 || chaos[i] === 0),
  );
  if (deadEnd >= 0)
    note(`by its chaos weights nothing may follow xform ${deadEnd + 1}; let anything follow it`);
  return { transforms, ...(finals[0] && { final: finals[0] }) };
}

function readTransform(attributes: Attributes, colour: number): Transform {
  const weight = attributes.number('weight', 0);
  const chaos = attributes.list('chaos') ?? [];
  if (weight < 0) throw attributes.fault('weight', `must not be negative, but is ${weight}`);
  if (chaos.some((factor) => factor < 0)) throw attributes.fault('chaos', 'must not be negative');
  const opacity = attributes.within('opacity', 1, 0, MOST_OPACITY);
  return {
    weight,
    pre: readCoefficients(attributes, 'coefs'),
    variations: readVariations(attributes),
    post: readCoefficients(attributes, 'post'),
    // Old files give a second colour, which never had a use.
    colour: attributes.list('color')?.[0] ?? colour,
    // Old files give the speed as `symmetry`, from 1 for none to −1 for the whole way.
    colourSpeed: attributes.number('color_speed', (1 - attributes.number('symmetry', 0)) / 2),
    opacity: attributes.text('plotmode') === 'off' ? 0 : opacity,
    chaos,
  };
}

/** A file lists a map by columns. */
function readCoefficients(attributes: Attributes, name: string): Coefficients {
  const [a, d, b, e, c, f] = attributes.numbers(name, [1, 0, 0, 1, 0, 0]);
  return [a, b, c, d, e, f];
}

function readVariations(attributes: Attributes): Variation[] {
  return [...attributes.left.keys()].flatMap((written) => {
    const name = SPELLINGS.get(written) ?? written;
    if (!VARIATIONS.includes(name)) return [];
    const weight = attributes.number(written, 0);
    const parameters = Object.entries(PARAMETERS[name] ?? {}).map(([parameter, fallback]) =>
      // Apophysis writes a Möbius map's parameters without the variation's name.
      attributes.number(
        `${name}_${parameter}`,
        name === 'mobius' ? attributes.number(parameter, fallback) : fallback,
      ),
    );
    return weight === 0 ? [] : [{ name, weight, parameters }];
  });
}

/** A parameter whose variation is absent does nothing. */
const PARAMETER_NAMES = new Set([
  ...Object.entries(PARAMETERS).flatMap(([name, all]) => Object.keys(all).map((one) => `${name}_${one}`)),
  ...Object.keys(PARAMETERS.mobius),
]);

/** Any number that is left is the weight of a variation, unless its name starts with another's: then it is a parameter. */
function unknownVariations({ left, owner, note }: Attributes): string[] {
  const isParameter = (name: string): boolean =>
    PARAMETER_NAMES.has(name) ||
    [...name.slice(0, LONGEST_NAME).matchAll(/_/g)].some(({ index }) => left.has(name.slice(0, index)));
  const variations: string[] = [];
  const others: string[] = [];
  for (const [name, text] of left) {
    const numbers = numbersIn(text);
    if (HARMLESS.test(name) || isParameter(name) || numbers.every((value) => value === 0)) continue;
    (numbers.length === 1 && !Number.isNaN(numbers[0]) ? variations : others).push(name);
  }
  if (others.length > 0) note(`drawn without ${listed(others)} of ${owner}`);
  return variations;
}
