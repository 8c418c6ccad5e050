// What an image file's own bytes say, where the browser will not: its format, and what reading it leaves behind.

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

/** Sentences on what is lost when the browser turns this file into 8-bit pixels. */
export function lossesOf(bytes: Uint8Array): string[] {
  const name = formatOf(bytes)?.name ?? '';
  return [
    ...(IS_ANIMATED[name]?.(bytes) ? ['It is an animation, and only its first frame is used.'] : []),
    ...(name === 'PNG' && bytes[24] === 16 ? ['Its 16-bit samples are rounded to 8 bits.'] : []),
  ];
}

const IS_ANIMATED: Record<string, ((bytes: Uint8Array) => boolean) | undefined> = {
  PNG: (bytes) => pngFrames(bytes) > 1,
  GIF: (bytes) => gifFrames(bytes) > 1,
  WebP: (bytes) => textAt(bytes, 12, 4) === 'VP8X' && (bytes[20] & 2) !== 0,
  AVIF: (bytes) => /^.{8}(?:.{4}){0,8}avis/s.test(textAt(bytes, 0, SIGNATURE_BYTES)),
};

function pngFrames(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    if (textAt(bytes, at + 4, 4) === 'acTL') return view.getUint32(at + 8);
  }
  return 1;
}

const GIF_IMAGE = 0x2c;
const GIF_EXTENSION = 0x21;

/** A GIF does not say how many frames it has, so its blocks are walked. */
function gifFrames(bytes: Uint8Array): number {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let [at, frames] = [13 + paletteBytes(bytes[10]), 0];
  while (bytes[at] === GIF_IMAGE || bytes[at] === GIF_EXTENSION) {
    if (bytes[at] === GIF_IMAGE) frames++;
    at += bytes[at] === GIF_IMAGE ? 11 + paletteBytes(bytes[at + 9]) : 2;
    while (bytes[at] > 0) at += 1 + bytes[at];
    at++;
  }
  return frames;
}
