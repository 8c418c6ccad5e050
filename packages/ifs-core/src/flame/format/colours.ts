// Files of colours, for any system's palette.
import { checkKind, checkOptions } from '../../arguments.js';
import type { BytesLike } from '../../bytes.js';
import { IfsError, quote } from '../../errors.js';
import { isFlameFile, textOf } from '../../formats/read.js';
import { hexOf, type Rgba } from '../../picture/palette.js';
import { Attributes } from './attributes.js';
import { collectionOf, readColours } from './palette.js';
import type { ReadFlameOptions } from './read.js';
import { findElements } from './xml.js';

/** Fractint reads no more. */
const MOST_COLOURS = 256;

/** The colours of a Fractint `.map` file, or of a file's first flame, as a list that any `palette` option takes. */
export function readPalette(
  file: BytesLike | string,
  options: Pick<ReadFlameOptions, 'flam3Palettes'> = {},
): string {
  checkKind('the file', file, ['bytes', 'string']);
  checkOptions('readPalette', options, { flam3Palettes: 'function' });
  const colours = isFlameFile(file) ? coloursOfFlame(textOf(file), options) : coloursOfMap(textOf(file));
  return colours.map((colour) => hexOf(colour.map(Math.round))).join(',');
}

/** Only the colours are read, so they may come from a flame that fic cannot draw. */
function coloursOfFlame(text: string, { flam3Palettes }: ReadFlameOptions): readonly Rgba[] {
  const [flame] = findElements(text);
  const refuse = (why: string): never => {
    throw new IfsError('syntax', `its colours cannot be taken: ${why}`);
  };
  if (!flame) refuse('it holds no <flame> element');
  if (flame.fault) refuse(`its XML is badly formed: ${flame.fault}`);
  const reading = {
    dialect: 'apophysis',
    note: () => refuse('it has no palette'),
    leaveOut: (what: string) => refuse(`it uses ${what}, which fic does not have`),
  } as const;

  const layer = flame.children.find(({ name }) => name === 'layer')?.children ?? [];
  const attributes = new Attributes(flame.attributes, 'the flame', reading);
  return readColours(attributes, [...flame.children, ...layer], collectionOf(flam3Palettes));
}

/** Each line is red, green and blue from 0 to 255, and then any remark. */
function coloursOfMap(text: string): Rgba[] {
  const colours = text.split('\n').flatMap((line, i) => {
    if (/^\s*([;#].*)?$/.test(line)) return [];
    const colour = /^\s*(\d+)[\s,;]+(\d+)[\s,;]+(\d+)(?![.\d])/.exec(line)?.slice(1).map(Number);
    if (colour?.every((value) => value <= 255)) return [[...colour, 255]];
    const wanted = 'three whole numbers from 0 to 255';
    throw new IfsError(
      'syntax',
      `line ${i + 1} of a .map file must begin with ${wanted}, not ${quote(line)}`,
    );
  });
  if (colours.length === 0) throw new IfsError('syntax', 'the file holds no colours');
  return colours.slice(0, MOST_COLOURS);
}
