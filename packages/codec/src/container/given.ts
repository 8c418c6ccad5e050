import { type BytesLike, viewBytes } from '@fic/ifs-core/internal';
import { FicError } from '../errors.js';

/** A file's bytes, in whichever form a caller has them. */
export function asFile(given: BytesLike): Uint8Array {
  const bytes = viewBytes(given);
  if (bytes) return bytes;
  throw new FicError('not-fic', 'a .fic file must be given as a Uint8Array, an ArrayBuffer or a DataView');
}
