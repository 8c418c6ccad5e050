// A HEIF file lists items (pictures, tiles, alpha, metadata), each with properties and references to others.
import { type Box, boxesIn, findBox, VERSION_BYTES } from '../../containers/boxes.js';
import { Bits } from '../../containers/bytes.js';

export interface Property extends Box {
  /** Its number in the file's list, from 1. */
  index: number;
  essential: boolean;
}

export interface Item {
  id: number;
  type: string;
  properties: Property[];
  /** The items that it refers to, by the kind of reference. */
  references: Map<string, Item[]>;
  /** Where in the file its data lies. */
  extents: { start: number; end: number }[];
}

export interface Heif {
  boxes: Box[];
  /** The boxes in `meta`. */
  meta: Box[];
  items: Item[];
  primary?: Item;
}

type ItemOf = (id: number) => Item | undefined;

/** A box's version and flags, and a reader for the rest. */
function openBox(data: Buffer = Buffer.alloc(0)): { bits: Bits; version: number; flags: number } {
  const bits = new Bits(data);
  return { bits, version: bits.take(8), flags: bits.take(24) };
}

export function itemEntries(meta: Box[]): Box[] {
  const info = findBox(meta, 'iinf');
  return boxesIn(info, VERSION_BYTES + (info?.[0] ? 4 : 2));
}

function readItems(meta: Box[]): Item[] {
  return itemEntries(meta).map(({ data }) => {
    const { bits, version } = openBox(data);
    const id = bits.take(version < 3 ? 16 : 32);
    const at = bits.position / 8 + 2;
    return {
      id,
      type: data.toString('latin1', at, at + 4),
      properties: [],
      references: new Map(),
      extents: [],
    };
  });
}

function readProperties(boxes: Box[], itemOf: ItemOf): void {
  const all = boxesIn(findBox(boxes, 'ipco'));
  for (const { data } of boxes.filter(({ type }) => type === 'ipma')) {
    const { bits, version, flags } = openBox(data);
    bits.list(bits.take(32), () => {
      const item = itemOf(bits.take(version < 1 ? 16 : 32));
      bits.list(bits.take(8), () => {
        const [essential, index] = [bits.take(1) === 1, bits.take(flags & 1 ? 15 : 7)];
        if (all[index - 1]) item?.properties.push({ ...all[index - 1], index, essential });
      });
    });
  }
}

function readReferences(list: Buffer | undefined, itemOf: ItemOf): void {
  const idBits = list?.[0] ? 32 : 16;
  for (const { type, data } of boxesIn(list, VERSION_BYTES)) {
    const bits = new Bits(data);
    const from = itemOf(bits.take(idBits));
    from?.references.set(type, bits.list(bits.take(16), () => itemOf(bits.take(idBits)) ?? []).flat());
  }
}

function readLocations(locations: Buffer | undefined, itemOf: ItemOf): void {
  const { bits, version } = openBox(locations);
  const [offsetBits, lengthBits, baseBits, indexBits] = [0, 1, 2, 3].map(() => 8 * bits.take(4));
  const idBits = version < 2 ? 16 : 32;
  bits.list(bits.take(idBits), () => {
    const item = itemOf(bits.take(idBits));
    // The other ways to hold data, inside `meta`, are used for a few bytes that describe a grid.
    const isInFile = version === 0 || bits.take(16) === 0;
    bits.skip(16);
    const base = bits.take(baseBits);
    const count = bits.take(16);
    const extents = bits.list(lengthBits > 0 ? count : Math.min(count, 1), () => {
      if (version > 0) bits.skip(indexBits);
      const start = base + bits.take(offsetBits);
      return { start, end: start + bits.take(lengthBits) };
    });
    if (item && isInFile) item.extents = extents;
  });
}

export function readHeif(file: Buffer): Heif {
  const boxes = boxesIn(file);
  const meta = boxesIn(findBox(boxes, 'meta'), VERSION_BYTES);
  const items = readItems(meta);
  const byId = new Map(items.map((item) => [item.id, item]));
  const itemOf: ItemOf = (id) => byId.get(id);
  readProperties(boxesIn(findBox(meta, 'iprp')), itemOf);
  readReferences(findBox(meta, 'iref'), itemOf);
  readLocations(findBox(meta, 'iloc'), itemOf);
  const { bits, version } = openBox(findBox(meta, 'pitm'));
  return { boxes, meta, items, primary: itemOf(bits.take(version === 0 ? 16 : 32)) };
}

/** The coded pictures that an item is made of: itself, or the tiles of a grid. */
export function tilesOf(item: Item): Item[] {
  const reached = new Set([item]);
  for (const { references } of reached) for (const part of references.get('dimg') ?? []) reached.add(part);
  return [...reached].filter(({ references }) => !references.has('dimg'));
}

export const dataOf = (file: Buffer, { extents }: Item): Buffer =>
  Buffer.concat(extents.map(({ start, end }) => file.subarray(start, end)));

/** The length of an image sequence, which a file holds as a film's track beside its still picture. */
export function countFrames({ boxes }: Heif): number {
  const tracks = boxesIn(findBox(boxes, 'moov')).filter(({ type }) => type === 'trak');
  const counts = tracks.map(({ data }) => {
    const { bits } = openBox(findBox(boxesIn(data), 'mdia', 'minf', 'stbl', 'stsz'));
    bits.skip(32);
    return bits.take(32);
  });
  return counts.reduce((most, count) => Math.max(most, count), 0);
}
