// Which of a HEIF file's items are pictures to look at, and what their properties say.
import type { ColourSpace } from '../colour/stored.js';
import { findBox } from '../containers/boxes.js';
import { Bits, nameAt, startsWith } from '../containers/bytes.js';
import { type Heif, type Item, tilesOf } from '../containers/heif.js';
import { tracksOf } from '../containers/tracks.js';
import type { Signal } from './av1.js';

const ALPHA = /auxiliary:alpha|hevc:2015:auxid:1\0/;
const PICTURE_TYPES = ['av01', 'hvc1', 'grid', 'iden', 'iovl'];

/** The main picture and then the others. Thumbnails, tiles, alpha, maps and other codings of a picture do not count. */
export function picturesOf({ items, primary, alternatives }: Heif): Item[] {
  const parts = new Set(items.flatMap(({ references }) => references.get('dimg') ?? []));
  const seen = new Set(primary ? alternatives.get(primary.id) : []);
  const others = items.filter((item) => {
    const { id, type, isHidden, references } = item;
    const isPart = isHidden || parts.has(item) || references.has('thmb') || references.has('auxl');
    if (item === primary || isPart || seen.has(id) || !PICTURE_TYPES.includes(type)) return false;
    for (const other of alternatives.get(id) ?? []) seen.add(other);
    return true;
  });
  return primary ? [primary, ...others] : others;
}

export const countFrames = ({ boxes }: Heif): number =>
  tracksOf(boxes).reduce((most, { frames }) => Math.max(most, frames), 0);

export function auxiliariesOf({ items }: Heif, picture: Item): { alpha?: Item; hasMaps: boolean } {
  const auxiliaries = items.filter(({ references }) => references.get('auxl')?.includes(picture));
  const alpha = auxiliaries.find(({ properties }) =>
    ALPHA.test(nameAt(findBox(properties, 'auxC') ?? new Uint8Array(), 0, 64)),
  );
  return {
    alpha,
    hasMaps: auxiliaries.some((item) => item !== alpha) || items.some(({ type }) => type === 'tmap'),
  };
}

/** A grid may leave its colours to its tiles to say. With no `signal`, they are left to the coded data. */
export function colourBoxesOf(item: Item): Pick<ColourSpace, 'icc'> & { signal?: Signal } {
  const boxes = [item, ...tilesOf(item).slice(0, 1)].flatMap(({ properties }) =>
    properties.filter(({ type }) => type === 'colr'),
  );
  const content = (...kinds: string[]): Uint8Array | undefined =>
    boxes.find(({ data }) => kinds.some((kind) => startsWith(data, kind)))?.data.subarray(4);
  const [icc, nclx] = [content('prof', 'rICC'), content('nclx')];
  if (!nclx) return { icc };
  const bits = new Bits(nclx);
  const [primaries, transfer, matrix, range] = [16, 16, 16, 1].map((count) => bits.take(count));
  return { icc, signal: { tags: { primaries, transfer }, matrix, isFullRange: range === 1 } };
}

/** The depth and chroma of a coded picture, from its decoder's configuration. */
export function codingOf({ type, properties }: Item): { bits: number; isMonochrome: boolean } {
  const configuration = findBox(properties, type === 'av01' ? 'av1C' : 'hvcC') ?? [];
  if (type !== 'av01')
    return { bits: 8 + (configuration[17] & 7), isMonochrome: (configuration[16] & 3) === 0 };
  const flags = configuration[2];
  return { bits: flags & 0x40 ? (flags & 0x20 ? 12 : 10) : 8, isMonochrome: (flags & 0x10) !== 0 };
}

/** YCgCo-Re and YCgCo-Ro, by their codes in H.273, are lossless by coding RGB in this many more bits. */
export const spareBitsOf = (signal?: Signal): number =>
  signal?.matrix === 16 ? 2 : signal?.matrix === 17 ? 1 : 0;
