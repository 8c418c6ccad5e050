// Writes flam3's dialect, whatever the flame was read from.
import { checkOptions, describeValue, type OptionKinds } from '../../arguments.js';
import { IfsError, quote } from '../../errors.js';
import { cleanName } from '../../formats/text.js';
import { range } from '../../numbers.js';
import { hexOf, parseColour } from '../../picture/palette.js';
import type { System } from '../../systems/system.js';
import { DRAWN_BY_FLAM3 } from '../filters.js';
import { byColumn, type Coefficients, compose, type Flame, IDENTITY, type Transform } from '../flame.js';
import { FLAME_SETTINGS, type FlameSettings, isFlame, withSettings } from '../settings.js';
import { FLAM3_VARIATIONS, fullName } from '../variations.js';
import { listed } from './attributes.js';
import { flameOf } from './from-system.js';
import { CURVE_NAMES } from './picture.js';
import { toFlam3Opacity } from './transforms.js';

export interface WriteFlameOptions extends FlameSettings {
  /** Is told of what the file holds that flam3 will not draw. */
  onNote?: (note: string) => void;
}

const WRITE_OPTIONS: OptionKinds<WriteFlameOptions> = { ...FLAME_SETTINGS, onNote: 'function' };
const COLOURS_A_LINE = 8;
const SWAP: Coefficients = [0, 1, 0, 1, 0, 0];

type Values = Record<string, string | number | readonly number[]>;

/** The text of a flame file. A system in the plane is framed as `render` would frame it, and coloured by map. */
export function writeFlame(subject: Flame | System, options: WriteFlameOptions = {}): string {
  if (!isFlame(subject) && !Array.isArray(Object(subject).weights)) {
    const wanted = "a flame or a system, such as an entry's .flame or .system";
    throw new IfsError('bad-system', `expected ${wanted}, not ${describeValue(subject)}`);
  }
  checkOptions('writeFlame', options, WRITE_OPTIONS);
  if (options.background !== undefined && parseColour(options.background)[3] < 255)
    throw new IfsError('bad-option', "a flame's background is opaque; ask for transparency when you draw it");
  const flame = isFlame(subject)
    ? withSettings(subject, options)
    : withSettings(flameOf(subject, options), { ...options, size: undefined, view: undefined });
  const transforms = flame.transforms.map(withPlainFan2);
  const final = flame.final && withPlainFan2(flame.final);
  const all = [...transforms, ...(final ? [final] : [])];
  const fading = all.flatMap(({ variations }) => variations).find(({ kept }) => kept);
  if (fading)
    throw new IfsError(
      'bad-system',
      `no file can hold this frame of a morph, in which ${fullName(fading)} is fading`,
    );
  const beyond = [...all.flatMap(variationsBeyondFlam3), ...(flame.tone.curves ? ['the tone curves'] : [])];
  if (beyond.length > 0) options.onNote?.(`the file keeps ${listed(beyond)}, which flam3 does not draw`);
  return [
    `<flame ${attributesOf(flameValues(flame))}>`,
    ...transforms.flatMap((transform) => transformLines('xform', transform)),
    ...(final ? transformLines('finalxform', final) : []),
    ...paletteLines(flame.palette),
    '</flame>\n',
  ].join('\n');
}

/** Where Apophysis 7x's `fan2` is the only variation, its exchange of x and y can move into the second affine map. */
function withPlainFan2(transform: Transform): Transform {
  const [only, ...others] = transform.variations.filter(({ stage }) => stage !== 'pre');
  if (only?.name !== 'fan2_swapped' || only.stage !== 'sum' || others.length > 0) return transform;
  const variations = transform.variations.map((one) => (one === only ? { ...one, name: 'fan2' } : one));
  return { ...transform, variations, post: compose(transform.post, SWAP) };
}

/** A variation that comes again is numbered, as JWildfire does. */
function writtenNames({ variations }: Transform): string[] {
  const counts = new Map<string, number>();
  return variations.map(fullName).map((name) => {
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    return count > 0 ? `${name}#${count}#` : name;
  });
}

const variationsBeyondFlam3 = (transform: Transform): string[] =>
  writtenNames(transform)
    .filter((name) => !FLAM3_VARIATIONS.includes(name))
    .map(quote);

function flameValues(flame: Flame): Values {
  const { estimator, tone } = flame;
  return {
    name: cleanName(flame.name),
    ...flame.credits,
    size: [flame.width, flame.height],
    center: flame.centre,
    scale: flame.scale,
    rotate: flame.rotation,
    quality: flame.quality,
    supersample: flame.supersample,
    filter: flame.filter,
    filter_shape:
      Object.entries(DRAWN_BY_FLAM3).find(([, drawn]) => drawn === flame.filterShape)?.[0] ??
      flame.filterShape,
    estimator_radius: estimator.radius,
    estimator_minimum: estimator.minimum,
    estimator_curve: estimator.curve,
    temporal_samples: 1,
    palette_mode: flame.smoothPalette ? 'linear' : 'step',
    background: flame.background.map((value) => value / 255),
    brightness: tone.brightness,
    gamma: tone.gamma,
    gamma_threshold: tone.gammaThreshold,
    vibrancy: tone.vibrancy,
    highlight_power: tone.highlightPower,
    ...Object.fromEntries(tone.curves?.map((curve, i) => [CURVE_NAMES[i], curve.flat()]) ?? []),
  };
}

/** A transform's attributes. Those at their defaults are there too, as a motion may add to them. */
export function transformValues(transform: Transform, isFinal: boolean): Record<string, readonly number[]> {
  const names = writtenNames(transform);
  const variations = transform.variations.flatMap(({ weight, parameters }, i) => [
    [names[i], [weight]],
    ...Object.entries(parameters).map(([key, value]) => [`${names[i]}_${key}`, [value]]),
  ]);
  return {
    ...(!isFinal && { weight: [transform.weight], animate: [Number(transform.animate)] }),
    color: [transform.colour],
    color_speed: [transform.colourSpeed],
    opacity: [isFinal ? transform.opacity : Number(toFlam3Opacity(transform.opacity).toPrecision(14))],
    ...Object.fromEntries(variations),
    coefs: byColumn(transform.pre),
    post: byColumn(transform.post),
    ...(!isFinal && transform.chaos.length > 0 && { chaos: transform.chaos }),
  };
}

function transformLines(tag: string, transform: Transform): string[] {
  const { post, ...others } = transformValues(transform, tag === 'finalxform');
  const start = `  <${tag} ${attributesOf(String(post) === String(byColumn(IDENTITY)) ? others : { ...others, post })}`;
  const motions = transform.motions.map(
    ({ frequency, wave, offsets }) =>
      `    <motion ${attributesOf({ motion_frequency: frequency, motion_function: wave, ...offsets })}/>`,
  );
  return motions.length > 0 ? [`${start}>`, ...motions, `  </${tag}>`] : [`${start}/>`];
}

/** Hexadecimal is shorter, but holds only whole numbers and opaque colours. */
function paletteLines(palette: Flame['palette']): string[] {
  if (palette.some((rgba) => rgba[3] < 255))
    return palette.map((rgba, index) => `  <color ${attributesOf({ index, rgba })}/>`);
  if (!palette.flat().every(Number.isInteger))
    return palette.map((rgba, index) => `  <color ${attributesOf({ index, rgb: rgba.slice(0, 3) })}/>`);
  const colours = palette.map((colour) => hexOf(colour).slice(1).toUpperCase());
  return [
    `  <palette count="${palette.length}" format="RGB">`,
    ...range(palette.length / COLOURS_A_LINE).map(
      (line) => `    ${colours.slice(line * COLOURS_A_LINE, (line + 1) * COLOURS_A_LINE).join('')}`,
    ),
    '  </palette>',
  ];
}

const attributesOf = (values: Values): string =>
  Object.entries(values)
    .map(([name, value]) => `${name}="${escaped([value].flat().join(' '))}"`)
    .join(' ');

/** XML has no way to hold most control characters, nor the last two code points of the basic plane. */
const escaped = (text: string): string =>
  text
    .replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/gu, '')
    .replace(/[&<>"\t\n]/g, (character) => `&#${character.charCodeAt(0)};`);
