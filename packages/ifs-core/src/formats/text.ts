import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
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

/** The text of a file, with plain line feeds. Bytes are UTF-8, unless a byte-order mark says UTF-16. */
export function decodeText(file: Uint8Array | string): string {
  if (file.length > LIMITS.fileBytes) {
    throw new IfsError('too-large', `the file is over the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`);
  }
  // DOS ends a text at Ctrl-Z, whatever follows.
  const [text] = (typeof file === 'string' ? file : legacyHookDecode(file)).split(CTRL_Z, 1);
  if (text.includes('\0'))
    throw new IfsError(
      'syntax',
      'this is not text in UTF-8, or in UTF-16 with a byte-order mark; expected .ifs, a table or JSON',
    );
  return text
    .replace(/[\uFEFF\u200B]/g, '')
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(CODE_FENCE, '');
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
