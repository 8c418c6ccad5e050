// AVIF and HEIC: one container, with AV1 or HEVC inside. libheif crops, turns and mirrors, and converts to RGB.
import { findBox } from '../../containers/boxes.js';
import { asBuffer } from '../../containers/buffer.js';
import { Bits } from '../../containers/bytes.js';
import { type Heif, type Item, readHeif, tilesOf } from '../../containers/heif.js';
import { CUT_SHORT, damage, unsupported } from '../../errors.js';
import { auxiliariesOf, countFrames, picturesOf } from '../../headers/heif.js';
import { orientationAfter } from '../../pixels/orientation.js';
import {
  type ChoosePage,
  GAIN_MAP_NOTE,
  holdsVideo,
  type OpenImage,
  paddedToClaim,
  VIDEO_NOTE,
} from '../format.js';
import { orDamaged, readHeader, readSamples } from '../libvips.js';
import { isValidHevc } from './hevc.js';
import { decodeHevc } from './libheif.js';
import { asStillPicture, atFrame, eachAsPrimary, metaWithAlphaFollowing } from './mend.js';
import { asStored } from './samples.js';

const BRANDS: Record<string, string | undefined> = { av01: 'avif', hvc1: 'heic' };
const OTHER_CODECS: Record<string, string | undefined> = {
  avc1: 'H.264',
  j2k1: 'JPEG 2000',
  jpeg: 'JPEG',
  unci: 'uncompressed',
  vvc1: 'VVC',
};
/** Where Google and Samsung put a motion photo's video. */
const VIDEO_BOXES = ['mpvd', 'sefd'];

function primaryOf({ primary, boxes }: Heif, format: string): Item {
  if (primary) return primary;
  const hasMeta = findBox(boxes, 'meta');
  if (!hasMeta && findBox(boxes, 'moov'))
    throw unsupported(`a video in ${format} with no still picture`, 'save a frame as PNG');
  if (!hasMeta && findBox(boxes, 'mini')) throw unsupported(`${format} with a condensed header`);
  throw damage(format, 'it has no main picture');
}

function brandOf(tile: Item | undefined, format: string): string {
  const [brand, other] = [BRANDS, OTHER_CODECS].map((names) => names[tile?.type ?? '']);
  if (brand) return brand;
  throw other
    ? unsupported(`a HEIF of ${other} pictures`)
    : damage(format, 'its picture is of no known type');
}

function pixelAspectOf({ properties }: Item): number {
  const bits = new Bits(findBox(properties, 'pasp') ?? new Uint8Array());
  return bits.take(32) / bits.take(32);
}

/** HEIF's own properties turn the picture, and the EXIF only repeats them. */
const orientationOf = ({ properties }: Item): number =>
  properties.reduce((orientation, { type, data }) => {
    if (type === 'irot')
      return orientationAfter(orientation, { mirror: false, angle: 360 - 90 * (data[0] & 3) });
    return type === 'imir'
      ? orientationAfter(orientation, { mirror: true, angle: data[0] & 1 ? 0 : 180 })
      : orientation;
  }, 1);

/** libheif leaves a grid's broken tile blank, and libvips does not pass on its warning. */
async function checkTiles(file: Buffer, tiles: Item[], format: string): Promise<void> {
  const isValid = (tile: Item): boolean => tile.type !== 'hvc1' || isValidHevc(tile);
  if (!tiles.every(isValid)) throw damage(format, 'its coded data is corrupt');
  const av1 = tiles.filter(({ type }) => type === 'av01');
  for (const single of eachAsPrimary(file, av1)) await readSamples(single, format, 'error');
}

/** The file with the chosen picture or frame as its main picture. */
function atChosenPage(file: Uint8Array, choose: ChoosePage, name: string): Uint8Array {
  const heif = readHeif(file);
  const primary = primaryOf(heif, name);
  const frames = countFrames(heif);
  if (frames > 1) {
    const frame = choose(frames, 'frame');
    if (frame === 0) return file;
    if (primary.type !== 'av01') throw unsupported(`a later frame of this ${name}`, 'save the frame as PNG');
    return atFrame(file, heif, auxiliariesOf(heif, primary).alpha, frame);
  }
  const pictures = picturesOf(heif);
  const chosen = pictures[choose(pictures.length, 'picture')];
  const [copy = file] = chosen === primary ? [] : eachAsPrimary(file, [chosen]);
  return copy;
}

export async function openHeif(whole: Uint8Array, choose: ChoosePage, name: string): Promise<OpenImage> {
  const bytes = atChosenPage(whole, choose, name);
  const heif = readHeif(bytes);
  const primary = primaryOf(heif, name);
  const { alpha, hasMaps } = auxiliariesOf(heif, primary);
  const tiles = [primary, ...(alpha ? [alpha] : [])].flatMap(tilesOf);
  const brand = brandOf(tiles[0], name);
  const format = brand.toUpperCase();

  const end = tiles.flatMap(({ extents }) => extents).reduce((most, { end }) => Math.max(most, end), 0);
  const file = asStillPicture(
    paddedToClaim(asBuffer(bytes), end),
    brand,
    alpha && metaWithAlphaFollowing(heif, primary, alpha),
  );
  const { width, height, exif, xmp, hasAlpha, bitsPerSample = 8 } = await readHeader(file, format);
  const hasVideo = heif.boxes.some(
    ({ type, data }) => VIDEO_BOXES.includes(type) && holdsVideo(asBuffer(data)),
  );
  const isGrid = tiles[0] !== primary;
  return {
    width,
    height,
    orientation: orientationOf(primary),
    isUpright: true,
    exif,
    details: () => ({ xmp }),
    notes: [...(hasMaps ? [GAIN_MAP_NOTE] : []), ...(hasVideo ? [VIDEO_NOTE] : [])],
    allOrNothing: brand === 'avif' && !isGrid,
    async read(salvage) {
      if (!salvage && end > bytes.length) throw damage(format, CUT_SHORT);
      if (!salvage && (isGrid || brand === 'heic')) await checkTiles(file, tiles, format);
      const samples =
        brand === 'avif'
          ? await readSamples(file, format, 'error')
          : await orDamaged(format, decodeHevc(file, { hasAlpha, isDeep: bitsPerSample > 8 }, salvage));
      return {
        ...(await orDamaged(format, asStored(samples, primary, alpha))),
        pixelAspect: pixelAspectOf(primary),
      };
    },
  };
}
