import type { Metadata } from '@fic/codec';
import type { Notify } from '../notes.js';
import { refreshExif } from './exif.js';
import { refreshXmp } from './xmp.js';

/** The metadata made true of an upright picture of this size: no orientation, no thumbnail, no stale colour space. */
export function refreshMetadata(
  { exif, xmp, icc }: Metadata,
  { width, height }: { width: number; height: number },
  note: Notify,
): Metadata {
  const described = { width, height, hasProfile: icc !== undefined };
  const fresh: Metadata = {};
  const freshExif = exif && refreshExif(exif, described);
  if (freshExif) fresh.exif = freshExif;
  else if (exif) note('metadata-dropped', 'its EXIF is damaged, and is left out');
  if (xmp?.length) fresh.xmp = refreshXmp(xmp, described);
  if (icc) fresh.icc = icc;
  return fresh;
}
