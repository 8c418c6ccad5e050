import { IfsError } from '../errors.js';
import { LIMITS } from '../limits.js';

/** A line of a file, or part of one. Lines count from 1. */
export interface Line {
  number: number;
  text: string;
}

/** Fractint knows only `;`. The others are what people type, though `#REF!` is a spreadsheet's error. */
export const COMMENT = /;|^\s*#(?![A-Z/0]+[!?]|N\/A)|\s#\s|\/\//;

const CTRL_Z = '\x1a';
/** What is copied from a page in Markdown may come between these. */
const CODE_FENCE = /^```\w*$/gm;

/** The text of a file in any encoding that people save it in, with plain line feeds. */
export function decodeText(file: Uint8Array | string): string {
  if (file.length > LIMITS.fileBytes) {
    throw new IfsError('too-large', `the file is over the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`);
  }
  // DOS ends a text at Ctrl-Z, whatever follows.
  const [text] = (typeof file === 'string' ? file : decodeBytes(file)).split(CTRL_Z, 1);
  if (text.includes('\0'))
    throw new IfsError('syntax', 'this is not a text file; expected .ifs, a table or JSON');
  return text
    .replace(/[\uFEFF\u200B]/g, '')
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(CODE_FENCE, '');
}

function decodeBytes(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Node 20 decodes this as Latin-1, which lacks the dashes that word processors put for a minus.
    return new TextDecoder('windows-1252').decode(bytes).replace(/\x96/g, '–').replace(/\x92/g, '’');
  }
}

/** UTF-16 shows in its byte-order mark, or else in the zero byte of each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 256);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

const LONGEST_NAME = 200;

/** A name on one line, with nothing in it that a terminal would obey. */
export const cleanName = (name: string): string =>
  [
    ...name
      .slice(0, 4 * LONGEST_NAME)
      .replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ')
      .trim()
      .normalize(),
  ]
    .slice(0, LONGEST_NAME)
    .join('')
    .trim();
