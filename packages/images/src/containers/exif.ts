// EXIF is a TIFF without a picture.
import { nameAt } from './bytes.js';
import { type Directory, TAG, Tiff } from './tiff.js';

export const COLOUR_SPACE = { srgb: 1, other: 0xffff };
/** The interoperability directory's first tag names the camera's colour space. */
const INDEX_TAG = 1;
export const INDEX = { srgb: 'R98', adobeRgb: 'R03' };
/** Containers put up to this much before the TIFF header. */
const MAX_PREFIX_BYTES = 16;

/** Undefined if the bytes are not EXIF. */
export function openExif(exif: Uint8Array): Tiff | undefined {
  const start = nameAt(exif, 0, MAX_PREFIX_BYTES).search(/II\*\0|MM\0\*/);
  return start < 0 ? undefined : new Tiff(exif.subarray(start));
}

export const indexOf = (first: Directory): Uint8Array | undefined =>
  first.child(TAG.exif)?.child(TAG.interoperability)?.bytes(INDEX_TAG);

export const orientationOf = (exif: Uint8Array): number =>
  openExif(exif)?.first.number(TAG.orientation, 1) ?? 1;

export function saysAdobeRgb(exif: Uint8Array): boolean {
  const first = openExif(exif)?.first;
  const index = first?.child(TAG.exif)?.number(TAG.colourSpace) === COLOUR_SPACE.other && indexOf(first);
  return !!index && nameAt(index, 0, 3) === INDEX.adobeRgb;
}
