// A .fic file keeps a picture's resolution in its EXIF.
import { integers } from '../containers/bytes.js';
import { openExif } from '../containers/exif.js';
import { type Directory, INCH, TAG, TYPE } from '../containers/tiff.js';
import { appendDirectory, type Entries, toHeader } from '../containers/tiff-writer.js';
import { type Resolution, resolutionOf } from './details.js';

const UNITS = [undefined, undefined, 'inch', 'centimetre'] as const;

export function resolutionIn(directory: Directory): Resolution | undefined {
  const unit = UNITS[directory.number(TAG.resolutionUnit, INCH)];
  return unit && resolutionOf(directory.number(TAG.xResolution), directory.number(TAG.yResolution), unit);
}

export function resolutionInExif(exif: Uint8Array | undefined): Resolution | undefined {
  const tiff = exif && openExif(exif);
  return tiff && resolutionIn(tiff.first);
}

/** The EXIF, or a new one, with this resolution. Its first directory is written anew, and nothing else moves. */
export function withResolution(exif: Uint8Array | undefined, resolution: Resolution): Uint8Array {
  if (exif && resolutionInExif(exif)?.join() === resolution.join()) return exif;
  const tiff = exif && openExif(exif);
  const isLittle = tiff?.isLittle ?? true;
  const [x, y] = resolution.map((dpi) => {
    const unit = Number.isInteger(dpi) ? 1 : 1000;
    return { type: TYPE.rational, data: integers(isLittle, 4, [Math.round(dpi * unit), unit]) };
  });
  const entries: Entries = new Map(tiff?.first.fields);
  entries.set(TAG.xResolution, x).set(TAG.yResolution, y).set(TAG.resolutionUnit, [INCH]);
  return appendDirectory([tiff?.file ?? toHeader(isLittle)], entries);
}
