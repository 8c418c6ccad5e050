import { LIMITS } from '@fic/ifs-core';
import { cellValue } from '@fic/ifs-core/internal';
import type { Clip, Listing, Opened } from '../../shared/files.js';
import { tablesAsText } from './html-tables.js';
import { listSystems, openText } from './systems.js';

/** Markup takes many times the room of the text in it. Beyond this, only the plain text is read. */
const LONGEST_HTML = 4 * LIMITS.fileBytes;

const tablesIn = ({ html }: Clip): string => (html.length <= LONGEST_HTML ? tablesAsText(html) : '');

/** Reads the HTML's tables, or else the plain text: a page may show a file's text in a table of numbered lines. */
function readClip<T>(clip: Clip, read: (bytes: Uint8Array) => T): T {
  const readText = (text: string): T => read(new TextEncoder().encode(text));
  const tables = tablesIn(clip);
  if (!tables && !clip.text.trim()) throw new Error('the clipboard holds no text; copy a table first');
  try {
    return readText(tables || clip.text);
  } catch (complaint) {
    try {
      return readText(clip.text);
    } catch {
      throw complaint;
    }
  }
}

export const openPasted = (clip: Clip, name: string): Opened =>
  readClip(clip, (bytes) => openText(bytes, name));

export const listPasted = (clip: Clip, name: string): Listing[] =>
  readClip(clip, (bytes) => listSystems(bytes, name));

/** The clipboard's cells, if they are a rectangle with a number in each. */
export function numbersIn(clip: Clip): string[][] | undefined {
  const rows = (tablesIn(clip) || clip.text)
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(line.includes('\t') ? '\t' : /[,;]? +/).map((cell) => cell.trim()));
  const isFull = (row: string[]): boolean =>
    row.length === rows[0].length && row.every((cell) => Number.isFinite(cellValue(cell, false)));
  return rows.every(isFull) ? rows : undefined;
}
