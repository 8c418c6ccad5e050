import { checkSignature, parseImage as parse, type ReadOptions, type Tagged } from '@fic/images';
import { blaming } from '@fic/node/files';
import { withFlags } from '../errors.js';
import { inputName, readInput } from '../io/input.js';
import type { NoteListener } from '../terminal/report.js';

interface Options extends Omit<ReadOptions, 'onNote'> {
  note?: NoteListener;
}

export const parseImage = (bytes: Uint8Array, { note, ...options }: Options = {}): Promise<Tagged> =>
  parse(bytes, { ...options, onNote: ({ code, message }) => note?.(withFlags(message), code) });

/** Reads an image file, or standard input for `-`. */
export function readImage(path: string, options: Options = {}): Promise<Tagged> {
  const name = inputName(path);
  const note: NoteListener = (text, code) => options.note?.(`${name}: ${text}`, code);
  return blaming(name, async () => parseImage(await readInput(path, checkSignature), { ...options, note }));
}
