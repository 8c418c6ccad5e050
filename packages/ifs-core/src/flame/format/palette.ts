import { IfsError, quote } from '../../errors.js';
import { clamp, range } from '../../numbers.js';
import { colourAt, inksOf, parsePalette, type Rgba } from '../../picture/palette.js';
import { PALETTE_SIZE, type Rgb } from '../flame.js';
import { Attributes, type Note } from './attributes.js';
import type { Element } from './xml.js';

/** For a flame that brings no colours. */
const STAND_IN = 'spectrum';

/** The palette among a flame's elements: a `<color>` for each entry, or all of them in hexadecimal. */
export function readPalette(elements: Element[], numbered: boolean, note: Note): Rgb[] {
  const given: (Rgba | undefined)[] = [];
  for (const element of elements) {
    const attributes = new Attributes(element, `the ${element.name} element`, note);
    if (element.name === 'color') given[readIndex(attributes)] = readColour(attributes);
    if (element.name === 'palette' || element.name === 'colors')
      Object.assign(given, readHexadecimal(element, attributes));
  }
  if (given.length === 0) {
    const cause = numbered ? "its palette is only a number in flam3's collection" : 'it has no palette';
    note(`${cause}; drawn in the palette ${STAND_IN}`);
    return inksOf(parsePalette(STAND_IN), PALETTE_SIZE).map((colour) => colour.slice(0, 3));
  }
  if (numbered) note("drawn in its own colours, and not in the palette of flam3's that it numbers");
  if (given.some((colour) => colour && colour[3] < 255)) note("drawn without its palette's transparency");
  return fillGaps(given).map((colour) => colour.slice(0, 3));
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
