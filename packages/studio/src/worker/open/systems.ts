import { type Entry, isFlameFile, readSystems } from '@fic/ifs-core';
import { type Flame, type FlameEntry, readFlames } from '@fic/ifs-core/flame';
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

const listingOf = <T>({ name, notes, error }: Entry | FlameEntry, subject: T | undefined): Listing<T> => ({
  name,
  subject,
  notes: error ? [error.message] : notes,
});

/** Throws unless at least one flame can be drawn, whole or in part. */
function listFlames(bytes: Uint8Array, fileName: string): Listing<Flame>[] {
  const read = (salvage: boolean): FlameEntry[] => readFlames(bytes, stemOf(fileName), { salvage });
  const entries = read(false);
  if (!entries.some(({ flame, salvageable }) => flame || salvageable)) throw entries[0].error;
  const parts = entries.some(({ salvageable }) => salvageable) ? read(true) : [];
  return entries.map((entry, i) => ({
    ...listingOf(entry, entry.flame),
    salvaged: entry.salvageable ? listingOf(parts[i], parts[i].flame) : undefined,
  }));
}

/** Throws unless at least one entry is whole. */
export function listSystems(bytes: Uint8Array, fileName: string): Listing[] {
  try {
    const entries = readSystems(bytes, stemOf(fileName));
    if (entries.every(({ error }) => error)) throw entries[0].error;
    return entries.map((entry) => listingOf(entry, entry.system));
  } catch (error) {
    throw complaintAbout(bytes, fileName, error);
  }
}

export const openText = (bytes: Uint8Array, fileName: string): Opened =>
  isFlameFile(bytes)
    ? { kind: 'flames', listings: listFlames(bytes, fileName) }
    : { kind: 'systems', listings: listSystems(bytes, fileName) };

/** The systems or flames that a picture carries, if it has any that are whole. */
export function carriedBy(picture: Uint8Array, fileName: string): Opened | undefined {
  try {
    return openText(picture, fileName);
  } catch {
    return undefined;
  }
}
