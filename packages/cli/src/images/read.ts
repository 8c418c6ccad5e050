import { checkSignature, parseImage as parse, type ReadOptions, type Tagged } from '@fic/images';
import { blaming } from '../errors.js';
import { inputName, readInput } from '../io/input.js';

interface Options extends Omit<ReadOptions, 'onNote'> {
  /** Hears all the notes on a picture in one line. */
  note?: (text: string) => void;
}

export async function parseImage(bytes: Uint8Array, { note, ...options }: Options = {}): Promise<Tagged> {
  const notes: string[] = [];
  const picture = await parse(bytes, { ...options, onNote: ({ message }) => notes.push(message) });
  if (notes.length > 0) note?.(notes.join('; '));
  return picture;
}

/** Reads an image file, or standard input for `-`. */
export function readImage(path: string, options: Options = {}): Promise<Tagged> {
  const name = inputName(path);
  const note = (text: string): void => options.note?.(`${name}: ${text}`);
  return blaming(name, async () => parseImage(await readInput(path, checkSignature), { ...options, note }));
}
