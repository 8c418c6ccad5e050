import { readPacket } from './packet.js';
import type { Described } from './placement.js';
import { moveRegions } from './regions.js';

/** Previews, and pointers to what was appended to the original file: gain maps, depth maps, videos and more XMP. */
const STALE =
  /^(xmp:(Thumbnails|PageInfo)$|xmpNote:HasExtendedXMP$|GCamera:(MotionPhoto|MicroVideo)|(Container|Device|GDepth|GImage|hdrgm|HDRGainMap):)/;

/** A copy that is true of this upright picture. Undefined if the XMP is unreadable. */
export async function refreshXmp(xmp: Uint8Array, described: Described): Promise<Uint8Array | undefined> {
  const { width, height, hasProfile, origin } = described;
  const packet = await readPacket(xmp);
  if (!packet) return undefined;
  const values = new Map([
    ['tiff:Orientation', 1],
    ['tiff:ImageWidth', width],
    ['tiff:ImageLength', height],
    ['exif:PixelXDimension', width],
    ['exif:PixelYDimension', height],
  ]);
  if (!hasProfile) values.set('exif:ColorSpace', 1);
  for (const property of packet.properties) {
    const value = values.get(property.name);
    if (value !== undefined) packet.set(property, value);
    if (STALE.test(property.name) || (!hasProfile && property.name === 'photoshop:ICCProfile'))
      packet.remove(property);
  }
  if (origin) moveRegions(packet, origin, described);
  return packet.toBytes();
}
