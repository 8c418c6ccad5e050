import { checkFicSignature } from '@fic/node/internal';
import { readInput } from './input.js';

/** The bytes of a .fic file. A long input of another kind is refused before it has been read. */
export const readFic = (path: string): Promise<Uint8Array> => readInput(path, checkFicSignature);
