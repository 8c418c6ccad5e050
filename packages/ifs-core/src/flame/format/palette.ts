import { IfsError, quote } from '../../errors.js';
import { decodeText } from '../../formats/text.js';
import { clamp, range } from '../../numbers.js';
import { colourAt, type Rgba } from '../../picture/palette.js';
import { PALETTE_SIZE } from '../flame.js';
import { coloursOf } from '../settings.js';
import { Attributes, type Reading } from './attributes.js';
import { type Element, findElements } from './xml.js';

/** For a flame that brings no colours. */
const STAND_IN = 'spectrum';

/** Finds a palette in flam3's collection by its number. */
export type Collection = (number: number) => Element | undefined;

/** `load` is called at most once, and only if a palette is looked up. */
export function collectionOf(load?: () => Uint8Array | string | undefined): Collection {
  let palettes: Element[] | undefined;
  return (number) => {
    palettes ??= findElements(decodeText(load?.() ?? ''), ({ name }) => name === 'palette');
    return palettes.find(({ attributes }) => Number(attributes.get('number')) === number);
  };
}

/** A flame's colours: its own, or those that it numbers. flam3 prefers the latter, and the editors the former. */
export function readColours(flame: Attributes, elements: Element[], collection: Collection): readonly Rgba[] {
  const { reading } = flame;
  const [number, hue] = [flame.number('palette', -1), flame.number('hue', 0)];
  const own = coloursAmong(elements, reading);
  if (number >= 0 && (!own || reading.dialect === 'flam3')) {
    const element = collection(number);
    const numbered = element && coloursAmong([element], reading);
    if (numbered) return numbered.map((colour) => turnHue(colour, hue));
    if (own) reading.note("drawn in its own colours, and not in the palette of flam3's that it numbers");
    else reading.leaveOut(`palette ${number} of flam3's collection`);
  } else if (!own) reading.note(`it has no palette; drawn in the palette ${STAND_IN}`);
  return own ?? coloursOf(STAND_IN);
}

/** A `<color>` for each entry, or all of them in hexadecimal. */
function coloursAmong(elements: Element[], reading: Reading): Rgba[] | undefined {
  const given: (Rgba | undefined)[] = [];
  for (const element of elements) {
    const attributes = new Attributes(element.attributes, `the ${element.name} element`, reading);
    if (element.name === 'color') given[readIndex(attributes)] = readColour(attributes);
    if (element.name === 'palette' || element.name === 'colors')
      Object.assign(given, readHexadecimal(element, attributes));
  }
  return given.length > 0 ? fillGaps(given) : undefined;
}

/** Moves a colour round the HSV wheel by a share of a turn. */
function turnHue(colour: Rgba, turn: number): Rgba {
  const [r, g, b, alpha] = colour;
  const [most, chroma] = [Math.max(r, g, b), Math.max(r, g, b) - Math.min(r, g, b)];
  if (chroma === 0 || turn === 0) return colour;
  const sixths = most === r ? (g - b) / chroma : most === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  const turned = [5, 3, 1].map((phase) => {
    const place = (((phase + sixths + 6 * turn) % 6) + 6) % 6;
    return most - chroma * clamp(Math.min(place, 4 - place), 0, 1);
  });
  return [...turned, alpha];
}

function readIndex(attributes: Attributes): number {
  if (!attributes.has('index')) throw attributes.fault('index', 'is missing');
  const index = attributes.number('index', 0);
  if (Number.isInteger(index) && index >= 0 && index < PALETTE_SIZE) return index;
  throw attributes.fault('index', `must be a whole number from 0 to ${PALETTE_SIZE - 1}, not ${index}`);
}

function readColour(attributes: Attributes): Rgba {
  if (!attributes.has('rgb') && !attributes.has('rgba')) throw attributes.fault('rgb', 'is missing');
  const rgb = attributes.numbers('rgb', [0, 0, 0]);
  return attributes
    .numbers('rgba', [...rgb, attributes.number('a', 255)])
    .map((value) => clamp(value, 0, 255));
}

/** `<palette>` holds RRGGBB or RRGGBBAA as its text. The older `<colors>` holds 00RRGGBB as its `data`. */
function readHexadecimal(element: Element, attributes: Attributes): Rgba[] {
  const data = attributes.text('data');
  const format = attributes.text('format')?.toUpperCase() ?? 'RGB';
  if (format !== 'RGB' && format !== 'RGBA')
    throw attributes.fault('format', `must be RGB or RGBA, not ${quote(format)}`);
  const digits = (data ?? element.text).replace(/\s/g, '');
  const [skipped, size] = data === undefined ? [0, 2 * format.length] : [2, 8];
  const count = attributes.number('count', Math.ceil(digits.length / size));
  const stray = /[^\da-f]/i.exec(digits);
  if (stray)
    throw new IfsError('bad-system', `the palette holds ${quote(stray[0])}, which is not hexadecimal`);
  if (count > PALETTE_SIZE) throw attributes.fault('count', `must be at most ${PALETTE_SIZE}, not ${count}`);
  if (digits.length !== count * size || !Number.isInteger(count))
    throw new IfsError(
      'bad-system',
      `a palette of ${count} colours needs ${count * size} digits, not ${digits.length}`,
    );
  return range(count).map((i) => {
    const colour = `${digits.slice(i * size + skipped, (i + 1) * size)}ff`;
    return range(4).map((channel) => Number.parseInt(colour.slice(2 * channel, 2 * channel + 2), 16));
  });
}

/** Colours that are left out blend those on either side, with the last leading round to the first. */
function fillGaps(given: (Rgba | undefined)[]): Rgba[] {
  const stops = given.flatMap((colour, index) => (colour ? [{ colour, index }] : []));
  const palette: Rgba[] = [];
  stops.forEach(({ colour, index }, i) => {
    const next = stops[i + 1] ?? { ...stops[0], index: stops[0].index + PALETTE_SIZE };
    for (let at = index; at < next.index; at++)
      palette[at % PALETTE_SIZE] = colourAt([colour, next.colour], (at - index) / (next.index - index));
  });
  return palette;
}
