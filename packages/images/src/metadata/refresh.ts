import type { Metadata } from '@fic/codec';
import type { Notify } from '../notes.js';
import { uprightSize } from '../pixels/orientation.js';
import type { Size } from '../pixels/samples.js';
import type { Details } from './details.js';
import { refreshExif } from './exif.js';
import { hasMoved, type Origin } from './placement.js';
import { resolutionInExif, withResolution } from './resolution.js';
import { textsOf, withTexts } from './texts.js';
import { refreshXmp } from './xmp.js';

/** The metadata made true of an upright picture of this size: no orientation, no thumbnail, no stale colour space. */
export async function refreshMetadata(
  { exif, xmp, icc }: Metadata,
  { width, height, origin }: Size & { origin?: Origin },
  note: Notify,
): Promise<Metadata> {
  const moved = origin && hasMoved(origin, { width, height }) ? origin : undefined;
  const described = { width, height, hasProfile: icc !== undefined, origin: moved };
  const freshExif = exif && refreshExif(exif, described);
  if (exif && !freshExif) note('metadata-dropped', 'its EXIF is damaged, and is left out');
  const freshXmp = xmp?.length ? await refreshXmp(xmp, described) : undefined;
  if (xmp?.length && !freshXmp) note('metadata-dropped', 'its XMP is damaged or too large, and is left out');
  return { ...(freshExif && { exif: freshExif }), ...(freshXmp && { xmp: freshXmp }), ...(icc && { icc }) };
}

/** All that a file says of its picture, as a .fic file carries it. `origin` is the picture as the file stores it. */
export async function gatherMetadata(
  found: Metadata & Details,
  origin: Origin,
  note: Notify,
): Promise<Metadata> {
  const { texts = [], dropped = [], resolution = resolutionInExif(found.exif) } = found;
  const { orientation = 1 } = origin;
  const metadata = await refreshMetadata(found, { ...uprightSize(origin, orientation), origin }, note);
  if (resolution) {
    const { width, height } = uprightSize({ width: resolution[0], height: resolution[1] }, orientation);
    metadata.exif = withResolution(metadata.exif, [width, height]);
  }
  if (texts.length > 0)
    metadata.xmp = await withTexts(metadata.xmp, [...(await textsOf(metadata.xmp)), ...texts]);
  for (const name of dropped) note('metadata-dropped', `its ${name} is not kept`);
  return metadata;
}
