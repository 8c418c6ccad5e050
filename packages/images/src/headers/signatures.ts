import { nameAt } from '../containers/bytes.js';
import { cameraRaw, ImageError, unsupported } from '../errors.js';

const SIGNATURE_BYTES = 64;
/** Each matches a file's first bytes, taken as Latin-1. */
const SIGNATURES = {
  PNG: /^\x89PNG/,
  JPEG: /^\xff\xd8\xff/,
  WebP: /^RIFF.{4}WEBP/s,
  AVIF: /^.{4}ftyp(.{4})*?avi[fs]/s,
  HEIC: /^.{4}ftyp(.{4})*?(he[iv][cxms]|m[is]f[123])/s,
  TIFF: /^(II[*+]\0|MM\0[*+])/,
  GIF: /^GIF8[79]a/,
  BMP: /^BM/,
  PNM: /^(\xef\xbb\xbf)?P[1-6][\s#]/,
};
export type FormatName = keyof typeof SIGNATURES;
const NAMES = Object.keys(SIGNATURES) as FormatName[];

export const formatOf = (bytes: Uint8Array): FormatName | undefined =>
  NAMES.find((name) => SIGNATURES[name].test(nameAt(bytes, 0, SIGNATURE_BYTES)));

/** CR2, CR3, CRW, IIQ, ORF, RW2, RAF, X3F and MRW. Other raw files start as any TIFF does. */
const CAMERA_RAW =
  /^(II\*\0.{4}CR|.{4}ftypcrx |II.{4}HEAPCCDR|II\*\0.{4}IIII.waR|IIR[OS]|MMOR|IIU\0|FUJIFILMCCD|FOVb|\0MRM)/s;

const UNSUPPORTED = Object.entries({
  'JPEG XL': /^(\xff\n|.{4}JXL )/s,
  'JPEG 2000': /^(\xffO\xffQ|.{4}jP {2})/s,
  "Photoshop's format": /^8BPS/,
  OpenEXR: /^v\/1/,
  PAM: /^P7\s/,
  PFM: /^P[Ff]\s/,
});

/** Finds the format from a file's first bytes, and refuses a file that is in none. */
export function checkSignature(bytes: Uint8Array): FormatName {
  if (bytes.length === 0) throw new ImageError('not-an-image', 'the file is empty');
  const head = nameAt(bytes, 0, SIGNATURE_BYTES);
  if (head.startsWith('\x89FIC'))
    throw new ImageError('not-an-image', 'is a .fic file; `fic decode` turns it into an image');
  if (CAMERA_RAW.test(head)) throw cameraRaw();
  const format = formatOf(bytes);
  if (format) return format;
  const [other] = UNSUPPORTED.find(([, signature]) => signature.test(head)) ?? [];
  if (other) throw unsupported(other);
  throw new ImageError('not-an-image', `not an image that fic reads (${NAMES.join(', ')})`);
}
