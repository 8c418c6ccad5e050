import { isFlameFile, readSystems } from '@fic/ifs-core';
import { type Flame, readFlames } from '@fic/ifs-core/flame';
import { decodeText } from '@fic/ifs-core/internal';
import { type Listing, type Opened, stemOf } from '../../shared/files.js';

const WHAT_OPENS = 'the studio opens pictures, .fic files, flames, and systems as .ifs, JSON or a table';

/** Four numbers with only punctuation between them, as in any table of maps and in little prose. */
const ROW_OF_NUMBERS = /\d(?:[ \t,;|&]{1,40}[-−–]?[\d.][\d./%°]*){3}/;

/** The parser's complaint helps only someone who meant to bring a system. */
function complaintAbout(bytes: Uint8Array, fileName: string, error: unknown): unknown {
  if (/\.ifs$/i.test(fileName)) return error;
  let text: string;
  try {
    text = decodeText(bytes);
  } catch {
    return new Error(`it is no kind of file that is known here; ${WHAT_OPENS}`);
  }
  const isMeant = text.includes('"maps"') || ROW_OF_NUMBERS.test(text);
  return isMeant ? error : new Error(`it is text with no maps in it; ${WHAT_OPENS}`);
}

/** Throws unless at least one entry is whole. */
function listingsOf<Entry extends { name: string; notes: string[]; error?: Error }, T>(
  entries: Entry[],
  subjectOf: (entry: Entry) => T | undefined,
): Listing<T>[] {
  if (entries.every(({ error }) => error)) throw entries[0].error;
  return entries.map((entry) => ({
    name: entry.name,
    subject: subjectOf(entry),
    notes: entry.error ? [entry.error.message] : entry.notes,
  }));
}

const listFlames = (bytes: Uint8Array, fileName: string): Listing<Flame>[] =>
  listingsOf(readFlames(bytes, stemOf(fileName)), ({ flame }) => flame);

export function listSystems(bytes: Uint8Array, fileName: string): Listing[] {
  try {
    return listingsOf(readSystems(bytes, stemOf(fileName)), ({ system }) => system);
  } catch (error) {
    throw complaintAbout(bytes, fileName, error);
  }
}

export const openText = (bytes: Uint8Array, fileName: string): Opened =>
  isFlameFile(bytes)
    ? { kind: 'flames', listings: listFlames(bytes, fileName) }
    : { kind: 'systems', listings: listSystems(bytes, fileName) };

/** The systems that a picture carries, if it has any that are whole. */
export function systemsIn(picture: Uint8Array, fileName: string): Listing[] | undefined {
  try {
    return listSystems(picture, fileName);
  } catch {
    return undefined;
  }
}
