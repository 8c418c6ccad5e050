import { checkKind } from '../arguments.js';
import { type BytesLike, viewBytes } from '../bytes.js';
import { IfsError } from '../errors.js';
import { isPng } from '../png-chunks.js';
import { findName } from '../systems/names.js';
import type { Entry } from './entry.js';
import { parseIfs } from './ifs.js';
import { parseJson } from './json.js';
import { embeddedText } from './png.js';
import { cleanName, decodeText } from './text.js';

/** A `.ifs` entry may open with a bare brace too, but never with a quote after it. */
const LOOKS_LIKE_JSON = /^\s*(?:\{\s*["'}]|\[\s*[[{\]"\d])/;
/** JSON under a comment is not valid, but should be refused as JSON. */
const HAS_JSON_KEY = /^[^;\n]*"maps":|^\[\s*[[{]/m;

/** `<IFS>` is Chaotica's, which the reader of flames refuses by name. */
const holdsFlames = (text: string): boolean =>
  /^\s*</.test(text) && /<((jwf-)?flames?|IFS)[\s>/]/i.test(text);

/** The text of a file, or that which a PNG carries. */
export function textOf(given: BytesLike | string): string {
  const file = typeof given === 'string' ? given : (viewBytes(given) as Uint8Array);
  return decodeText(typeof file !== 'string' && isPng(file) ? embeddedText(file) : file);
}

/** Whether a file is one for `readFlames` of `fic/flame`. */
export function isFlameFile(file: BytesLike | string): boolean {
  checkKind('the file', file, ['bytes', 'string']);
  try {
    return holdsFlames(textOf(file));
  } catch {
    return false;
  }
}

/**
 * Reads the entries of a `.ifs` file, a table, JSON or a PNG, which it tells apart by their content. It throws
 * only if there is no entry at all. `name` is for entries that have none.
 */
export function readSystems(file: BytesLike | string, name = 'system'): Entry[] {
  checkKind('the file', file, ['bytes', 'string']);
  checkKind('the name', name, 'string');
  const text = textOf(file);
  if (holdsFlames(text))
    throw new IfsError(
      'bad-system',
      'a fractal flame can only be drawn, and on its own; this needs affine maps',
    );
  return (LOOKS_LIKE_JSON.test(text) || HAS_JSON_KEY.test(text) ? parseJson : parseIfs)(
    text,
    cleanName(name) || 'system',
  );
}

/** The entry of that name, in any letter case. An unknown name throws, naming the nearest ones. */
export function findEntry<Named extends { name: string }>(entries: readonly Named[], name: string): Named {
  const wanted = cleanName(name.replace(/\(3d\)\s*$/i, ''));
  return entries[
    findName(
      'entry',
      wanted,
      entries.map((entry) => entry.name),
    )
  ];
}
