import { ADOBE_RGB } from '../colour/primaries.js';
import { tagsSaySrgb } from '../colour/source.js';
import type { ColourTags } from '../colour/stored.js';
import { saysAdobeRgb } from '../containers/exif.js';

const ADOBE_TAGS: ColourTags = { primaries: ADOBE_RGB, transfer: (v) => v ** (563 / 256) };

/**
 * A camera that is set to Adobe RGB says so only in its EXIF. Converters carry that into any format, and add the
 * tags for sRGB that they write by default.
 */
export const tagsWithExif = (
  tags: ColourTags | undefined,
  exif: Uint8Array | undefined,
): ColourTags | undefined =>
  exif && saysAdobeRgb(exif) && (!tags || (!tags.outranks && tagsSaySrgb(tags))) ? ADOBE_TAGS : tags;
