// AVIF and HEIC: one container, with AV1 or HEVC inside. libheif crops, turns and mirrors, and converts to RGB.
import { findBox } from '../../containers/boxes.js';
import { asBuffer, Bits, startsWith } from '../../containers/bytes.js';
import { plainLayout, type Stored } from '../../meaning/stored.js';
import type { Samples } from '../../pixels/samples.js';
import {
  CUT_SHORT,
  damage,
  framesNotes,
  GAIN_MAP_NOTE,
  type OpenImage,
  paddedToClaim,
  unsupported,
} from '../format.js';
import { describe, orDamaged, readHeader, readSamples } from '../libvips.js';
import { av1ColourTags } from './av1.js';
import { type Coded, hevcColourTags, isSoundHevc } from './hevc.js';
import { countFrames, dataOf, type Heif, type Item, readHeif, tilesOf } from './items.js';
import { decodeHevc, inTurn } from './libheif.js';
import { asStillPicture, eachAsPrimary, metaWithAlphaFollowing } from './mend.js';

const BRANDS: Record<string, string | undefined> = { av01: 'avif', hvc1: 'heic' };
const OTHER_CODECS: Record<string, string | undefined> = {
  avc1: 'H.264',
  j2k1: 'JPEG 2000',
  jpeg: 'JPEG',
  unci: 'uncompressed',
  vvc1: 'VVC',
};
const ALPHA = /auxiliary:alpha|hevc:2015:auxid:1\0/;

function primaryOf({ primary, boxes }: Heif, format: string): Item {
  if (primary) return primary;
  const hasMeta = findBox(boxes, 'meta');
  if (!hasMeta && findBox(boxes, 'moov'))
    throw unsupported(`a film in ${format} with no still picture`, 'save a frame as PNG');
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

const codedOf = (file: Buffer, tile: Item): Coded => ({
  configuration: findBox(tile.properties, 'hvcC') ?? Buffer.alloc(0),
  data: dataOf(file, tile),
});

/** A grid may leave its colours to its tiles to say, and a tile may leave them to its coded data. */
async function colourOf(file: Buffer, primary: Item, tile: Item): Promise<Pick<Stored, 'icc' | 'tags'>> {
  const boxes = [primary, tile].flatMap(({ properties }) => properties.filter(({ type }) => type === 'colr'));
  const content = (...kinds: string[]): Buffer | undefined =>
    boxes.find(({ data }) => kinds.some((kind) => startsWith(data, kind)))?.data.subarray(4);
  const [icc, nclx] = [content('prof', 'rICC'), content('nclx')];
  if (nclx) {
    const bits = new Bits(nclx);
    return { icc, tags: { primaries: bits.take(16), transfer: bits.take(16) } };
  }
  if (icc) return { icc };
  const coded = codedOf(file, tile);
  return {
    tags: tile.type === 'av01' ? av1ColourTags(coded.data) : await inTurn(() => hevcColourTags(coded)),
  };
}

function pixelAspectOf({ properties }: Item): number {
  const bits = new Bits(findBox(properties, 'pasp') ?? new Uint8Array());
  return bits.take(32) / bits.take(32);
}

/** Repeats each deep sample's high bits in its low ones, which are zero, so that white is all ones. */
function fillLowBits({ data }: Samples, bits: number): void {
  if (data instanceof Uint16Array) for (let i = 0; i < data.length; i++) data[i] |= data[i] >> bits;
}

/** libheif leaves a grid's broken tile blank, and libvips does not pass on its warning. */
async function checkTiles(file: Buffer, tiles: Item[], format: string): Promise<void> {
  const isSound = (tile: Item): boolean => tile.type !== 'hvc1' || isSoundHevc(codedOf(file, tile));
  if (!tiles.every(isSound)) throw damage(format, 'its coded data is corrupt');
  const av1 = tiles.filter(({ type }) => type === 'av01');
  for (const single of eachAsPrimary(file, av1)) await readSamples(single, format, 'error');
}

export async function openHeif(bytes: Uint8Array, name: string): Promise<OpenImage> {
  const heif = readHeif(asBuffer(bytes));
  const primary = primaryOf(heif, name);
  const auxiliaries = heif.items.filter(({ references }) => references.get('auxl')?.includes(primary));
  const alpha = auxiliaries.find(({ properties }) =>
    ALPHA.test(findBox(properties, 'auxC')?.toString('latin1') ?? ''),
  );
  const tiles = [primary, ...(alpha ? [alpha] : [])].flatMap(tilesOf);
  const brand = brandOf(tiles[0], name);
  const format = brand.toUpperCase();

  const end = tiles.flatMap(({ extents }) => extents).reduce((most, { end }) => Math.max(most, end), 0);
  const file = asStillPicture(
    paddedToClaim(asBuffer(bytes), end),
    brand,
    alpha && metaWithAlphaFollowing(heif, primary, alpha),
  );
  const header = await readHeader(file, format);
  const { hasAlpha, bitsPerSample: bits = 8, pages = 1 } = header;

  const notes = framesNotes('frame', countFrames(heif));
  if (pages > 1) notes.push({ code: 'part-dropped', message: `only the main picture of ${pages} is taken` });
  if (auxiliaries.some((item) => item !== alpha) || heif.items.some(({ type }) => type === 'tmap'))
    notes.push(GAIN_MAP_NOTE);
  const isGrid = tiles[0] !== primary;
  return {
    ...describe(header),
    // HEIF's own properties turn the picture, and the EXIF only repeats them.
    orientation: 1,
    notes,
    allOrNothing: brand === 'avif' && !isGrid,
    async read(salvage) {
      if (!salvage && end > bytes.length) throw damage(format, CUT_SHORT);
      if (!salvage && (isGrid || brand === 'heic')) await checkTiles(file, tiles, format);
      const samples =
        brand === 'avif'
          ? await readSamples(file, format, 'error')
          : await orDamaged(format, decodeHevc(file, { hasAlpha, isDeep: bits > 8 }, salvage));
      fillLowBits(samples, bits);
      const colour = await orDamaged(format, colourOf(file, primary, tiles[0]));
      const stored = { ...samples, ...plainLayout(samples.channels), ...colour, bits };
      if (stored.extras.length > 0 && primary.references.has('prem')) stored.extras = ['premultiplied alpha'];
      return { ...stored, mayBeGrey: true, pixelAspect: pixelAspectOf(primary) };
    },
  };
}
