import { IfsError, quote } from '../../errors.js';
import { checkMapCount } from '../../systems/system.js';
import type { Coefficients, Flame, Motion, Transform } from '../flame.js';
import { Attributes, type Reading } from './attributes.js';
import { symmetries } from './symmetry.js';
import { noteUnknown, OF_TRANSFORM, takeCurves, takeKnown } from './unhonoured.js';
import { liftsPoints, readVariations } from './variations.js';
import type { Element } from './xml.js';

/** In flam3, an opacity of 4 makes a point count a hundred times. */
const MOST_OPACITY = 4;
const WAVES = ['sin', 'triangle', 'hill'] as const;

/** Density shows by its logarithm, so for flam3 half the opacity is a tenth of the density. */
const fromFlam3Opacity = (opacity: number): number => 10 ** Math.log2(opacity);
export const toFlam3Opacity = (density: number): number => 2 ** Math.log10(density);

/** Reads the transforms among a flame's elements, in their order, which `chaos` and `soloxform` count by. */
export function readTransforms(elements: Element[], reading: Reading): Pick<Flame, 'transforms' | 'final'> {
  const transforms: Transform[] = [];
  const finals: Transform[] = [];
  let lifted = false;
  for (const element of elements) {
    const count = transforms.length;
    const isFinal = element.name === 'finalxform';
    const owner = element.name === 'xform' ? `xform ${count + 1}` : `the ${element.name}`;
    const attributes = new Attributes(element.attributes, owner, reading);
    if (element.name === 'symmetry') transforms.push(...symmetries(attributes));
    if (isFinal ? attributes.flag('enabled', true) : element.name === 'xform') {
      lifted ||= !isFinal && liftsPoints(attributes);
      const transform = readTransform(attributes, isFinal ? 'final' : count);
      (isFinal ? finals : transforms).push({ ...transform, motions: readMotions(element, owner, reading) });
    }
    if (transforms.length > count) checkMapCount(transforms.length);
  }
  if (finals.length > 1) reading.leaveOut('more than one finalxform');
  if (
    lifted &&
    [...transforms, ...finals].some((one) => one.variations.some(({ name }) => name === 'spherical3D'))
  )
    reading.leaveOut('the depth of points in "spherical3D"');
  if (!transforms.some(({ weight }) => weight > 0))
    throw new IfsError('bad-system', 'it has no xform with a weight above 0');
  const deadEnd = transforms.findIndex(
    ({ weight, chaos }) => weight > 0 && transforms.every((next, i) => next.weight === 0 || chaos[i] === 0),
  );
  if (deadEnd >= 0)
    reading.note(`by its chaos weights nothing may follow xform ${deadEnd + 1}; let anything follow it`);
  return { transforms, ...(finals[0] && { final: finals[0] }) };
}

/** Reads the transform with this index among the flame's, but for its motions. */
export function readTransform(attributes: Attributes, index: number | 'final'): Transform {
  const weight = attributes.number('weight', 0);
  const chaos = attributes.list('chaos') ?? [];
  if (weight < 0) throw attributes.fault('weight', `must not be negative, but is ${weight}`);
  if (chaos.some((factor) => factor < 0)) throw attributes.fault('chaos', 'must not be negative');
  const opacity = attributes.upTo('opacity', 1, 0, MOST_OPACITY);
  const isLinear = index === 'final' || attributes.reading.dialect !== 'flam3';
  // Old files give the colour's speed as `symmetry`, from 1 for none to −1 for the whole way.
  const symmetry = attributes.number('symmetry', 0);
  const colourSpeed = attributes.number('color_speed', (1 - symmetry) / 2);
  const fields = {
    weight,
    pre: readCoefficients(attributes, 'coefs'),
    post: readCoefficients(attributes, 'post'),
    // Old files give a second colour, which never had a use.
    colour: attributes.list('color')?.[0] ?? (index === 'final' ? 0 : index % 2),
    colourSpeed: attributes.says('color_type', 'none') ? 0 : colourSpeed,
    opacity: attributes.text('plotmode') === 'off' ? 0 : isLinear ? opacity : fromFlam3Opacity(opacity),
    chaos,
    animate: attributes.flag('animate', symmetry <= 0) && index !== 'final',
    motions: [],
  };
  takeCurves(attributes, OF_TRANSFORM);
  takeKnown(attributes, OF_TRANSFORM);
  const variations = readVariations(attributes);
  noteUnknown(attributes);
  return { ...fields, variations };
}

/** A file lists a map by columns. */
function readCoefficients(attributes: Attributes, name: string): Coefficients {
  const [a, d, b, e, c, f] = attributes.numbers(name, [1, 0, 0, 1, 0, 0]);
  return [a, b, c, d, e, f];
}

function readMotions({ children }: Element, owner: string, reading: Reading): Motion[] {
  return children.flatMap((element) => {
    if (element.name !== 'motion') {
      reading.leaveOut(`${quote(`<${element.name}>`)} in ${owner}`);
      return [];
    }
    const attributes = new Attributes(element.attributes, `the motion of ${owner}`, reading);
    const frequency = attributes.number('motion_frequency', 0);
    const wave = WAVES.find((name) => attributes.says('motion_function', name));
    // Fractorium has other waves, and phases.
    const other = ['motion_function', 'motion_offset'].find(
      (name) => Number(attributes.text(name) ?? 0) !== 0,
    );
    if (other) reading.note(`a loop leaves out the motion of ${owner}, for its ${other}`);
    const offsets = [...attributes.left.keys()].map((name) => [name, attributes.list(name)]);
    return other ? [] : [{ frequency, wave: wave ?? 'sin', offsets: Object.fromEntries(offsets) }];
  });
}
