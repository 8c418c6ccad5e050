import { checkSignature, ImageError, parseImage as parse, type ReadOptions, type Tagged } from '@fic/images';
import { blaming } from '@fic/node/files';
import { withFlags } from '../errors.js';
import { inputName, readInput } from '../io/input.js';
import type { NoteListener } from '../terminal/report.js';

interface Options extends Omit<ReadOptions, 'onNote'> {
  note?: NoteListener;
}

export const parseImage = (bytes: Uint8Array, { note, ...options }: Options = {}): Promise<Tagged> =>
  parse(bytes, { ...options, onNote: ({ code, message }) => note?.(withFlags(message), code) });

/** The file's own samples, with their profile, if 8 bits hold them. Otherwise as `parseImage`. */
export const parseUnconverted = (bytes: Uint8Array, options: Options): Promise<Tagged> =>
  parseImage(bytes, { ...options, lossless: true }).catch((error) => {
    if (error instanceof ImageError && error.code === 'not-lossless') return parseImage(bytes, options);
    throw error;
  });

/** Reads an image file, or standard input for `-`. */
export function readImage(path: string, options: Options = {}): Promise<Tagged> {
  const name = inputName(path);
  const note: NoteListener = (text, code) => options.note?.(`${name}: ${text}`, code);
  return blaming(name, async () => parseImage(await readInput(path, checkSignature), { ...options, note }));
}
