import { readHeader } from '@fic/codec';
import { readInput } from './input.js';

const SIGNATURE = Buffer.from('\x89FIC', 'latin1');

export const isFic = (bytes: Uint8Array): boolean => SIGNATURE.equals(bytes.subarray(0, SIGNATURE.length));

/** The bytes of a .fic file. A long input of another kind gets the codec's refusal before it has been read. */
export const readFic = (path: string): Promise<Uint8Array> =>
  readInput(path, (head) => isFic(head) || readHeader(head));
