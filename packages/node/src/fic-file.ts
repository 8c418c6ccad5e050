import { readHeader } from '@fic/codec';

const SIGNATURE = Buffer.from('\x89FIC', 'latin1');

export const isFic = (bytes: Uint8Array): boolean => SIGNATURE.equals(bytes.subarray(0, SIGNATURE.length));

/** Gives the start of a file of another kind the codec's own refusal. */
export function checkFicSignature(head: Uint8Array): void {
  if (!isFic(head)) readHeader(head);
}
