// Why a browser gave no picture for a file, which it does not say itself.

interface Format {
  name: string;
  /** Matches the file's first bytes, as Latin-1. */
  signature: RegExp;
  /** Who reads it besides some browsers: all of them, `fic encode`, or neither. */
  reader: 'browser' | 'command' | 'none';
}

const FORMATS: Format[] = [
  { name: 'PNG', signature: /^\x89PNG/, reader: 'browser' },
  { name: 'JPEG', signature: /^\xff\xd8\xff/, reader: 'browser' },
  { name: 'GIF', signature: /^GIF8[79]a/, reader: 'browser' },
  { name: 'WebP', signature: /^RIFF.{4}WEBP/s, reader: 'browser' },
  { name: 'BMP', signature: /^BM.{4}\0{4}/s, reader: 'command' },
  { name: 'AVIF', signature: /^.{4}ftyp(?:.{4}){0,8}avi[fs]/s, reader: 'command' },
  { name: 'HEIC', signature: /^.{4}ftyp(?:he[iv][cxms]|m[is]f1)/s, reader: 'command' },
  { name: 'TIFF', signature: /^(?:II[*+]\0|MM\0[*+])/, reader: 'command' },
  { name: 'PBM', signature: /^P[14]\s+[\d#]/, reader: 'command' },
  { name: 'PGM', signature: /^P[25]\s+[\d#]/, reader: 'command' },
  { name: 'PPM', signature: /^P[36]\s+[\d#]/, reader: 'command' },
  { name: 'JPEG XL', signature: /^(?:\xff\n|.{4}JXL )/s, reader: 'none' },
  { name: 'JPEG 2000', signature: /^(?:\xffO\xffQ|.{4}jP {2})/s, reader: 'none' },
  { name: 'SVG', signature: /^[^<]{0,8}(?:<[?!][^>]*>\s*)*<svg\b/, reader: 'none' },
];
/** Most of these begin as a TIFF does. */
const CAMERA_RAW = /\.(dng|nef|cr[23]|arw|raf|orf|rw2)$/i;
const SIGNATURE_BYTES = 512;

const textAt = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

const formatOf = (bytes: Uint8Array): Format | undefined =>
  FORMATS.find(({ signature }) => signature.test(textAt(bytes, 0, SIGNATURE_BYTES)));

/** Why the browser gave no picture for a file that begins so, and what to do. Nothing if it is no image. */
export function whyUnread(head: Uint8Array, fileName: string): string | undefined {
  if (CAMERA_RAW.test(fileName)) return 'it is camera raw; develop it to a PNG or JPEG first';
  const { name, reader } = formatOf(head) ?? {};
  if (reader === 'browser') return `this ${name} is damaged, cut short, or too large for the browser`;
  if (reader === 'none') return `this browser cannot read ${name} here; save it as a PNG first`;
  if (reader === 'command')
    return `this browser cannot read this ${name}, but the command “fic encode” can, and its .fic opens here`;
  return undefined;
}
