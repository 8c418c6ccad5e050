import type { Shape } from '@fic/node/internal';

/** Control characters, line breaks and bidirectional overrides: what could rewrite a terminal. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** A byte of a name that is not UTF-8, as `fromNative` holds it. */
const RAW_BYTE = /[\udc80-\udcff]/gu;

const hex = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, '0');

/** One line in which a file's or a user's text stays text. */
export const printable = (text: string): string =>
  text
    .replace(UNPRINTABLE, (character) => `\\u${hex(character)}`)
    .replace(RAW_BYTE, (byte) => `\\x${hex(byte).slice(2)}`);

export const plural = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export function formatBytes(bytes: number): string {
  if (bytes < 1e3) return `${bytes} B`;
  return bytes < 999_500
    ? `${(bytes / 1e3).toFixed(bytes < 99_950 ? 1 : 0)} kB`
    : `${(bytes / 1e6).toFixed(2)} MB`;
}

export const formatMs = (ms: number): string =>
  ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(2)} s`;

/** Aligns columns: the first to the left, the others, which hold figures, to the right. */
export function table(rows: string[][]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))))
      .join('  ')
      .trimEnd(),
  );
}

const CHANNEL_NAMES = ['grey', 'grey with alpha', 'colour', 'colour with alpha'];

export const formatShape = ({ width, height, channels }: Shape): string =>
  `${width}×${height} ${CHANNEL_NAMES[channels - 1]}`;

export const formatPsnr = (psnr: number): string => `${psnr === Infinity ? '∞' : psnr.toFixed(2)} dB`;

export const formatPercent = (share: number): string => `${(100 * share).toFixed(1)}%`;
