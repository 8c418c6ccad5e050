import { findName } from '../systems/names.js';
import type { Entry } from './entry.js';
import { parseIfs } from './ifs.js';
import { parseJson } from './json.js';
import { embeddedText, isPng } from './png.js';
import { cleanName, decodeText } from './text.js';

/** A `.ifs` entry may open with a bare brace too, but never with a quote after it. */
const LOOKS_LIKE_JSON = /^\s*(?:\{\s*["'}]|\[\s*[[{\]"\d])/;
/** JSON under a comment is not valid, but should be refused as JSON. */
const HAS_JSON_KEY = /^[^;\n]*"maps":|^\[\s*[[{]/m;

/**
 * Reads the entries of a `.ifs` file, a table, JSON or a PNG, which it tells apart by their content. It throws
 * only if there is no entry at all. `name` is for entries that have none.
 */
export function readSystems(file: Uint8Array | string, name = 'system'): Entry[] {
  const text = decodeText(typeof file !== 'string' && isPng(file) ? embeddedText(file) : file);
  return (LOOKS_LIKE_JSON.test(text) || HAS_JSON_KEY.test(text) ? parseJson : parseIfs)(
    text,
    cleanName(name) || 'system',
  );
}

/** The entry of that name, in any letter case. An unknown name throws, naming the nearest ones. */
export function findEntry(entries: readonly Entry[], name: string): Entry {
  const wanted = cleanName(name.replace(/\(3d\)\s*$/i, ''));
  return entries[
    findName(
      'entry',
      wanted,
      entries.map((entry) => entry.name),
    )
  ];
}
