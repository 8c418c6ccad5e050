// A HEIF file lists items (pictures, tiles, alpha, metadata), each with properties and references to others.
import { type Box, boxesIn, findBox, openBox, VERSION_BYTES } from './boxes.js';
import { Bits, concat, nameAt } from './bytes.js';

export interface Property extends Box {
  /** Its number in the file's list, from 1. */
  index: number;
  essential: boolean;
}

export interface Item {
  id: number;
  type: string;
  isHidden: boolean;
  properties: Property[];
  /** The items that it refers to, by the kind of reference. */
  references: Map<string, Item[]>;
  /** What its extents lie in: the file, or for a few bytes that describe a grid, a box in `meta`. */
  holder: Uint8Array;
  extents: { start: number; end: number }[];
}

export interface Heif {
  boxes: Box[];
  /** The boxes in `meta`. */
  meta: Box[];
  items: Item[];
  primary?: Item;
  /** For an item's number, those of all the items that are codings of the same picture. */
  alternatives: Map<number, number[]>;
}

type ItemOf = (id: number) => Item | undefined;

export function itemEntries(meta: Box[]): Box[] {
  const info = findBox(meta, 'iinf');
  return boxesIn(info, VERSION_BYTES + (info?.[0] ? 4 : 2));
}

function readItems(file: Uint8Array, meta: Box[]): Item[] {
  return itemEntries(meta).map(({ data }) => {
    const { bits, version, flags } = openBox(data);
    const id = bits.take(version < 3 ? 16 : 32);
    const at = bits.position / 8 + 2;
    return {
      id,
      type: nameAt(data, at),
      isHidden: (flags & 1) === 1,
      properties: [],
      references: new Map(),
      holder: file,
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

function readReferences(list: Uint8Array | undefined, itemOf: ItemOf): void {
  const idBits = list?.[0] ? 32 : 16;
  for (const { type, data } of boxesIn(list, VERSION_BYTES)) {
    const bits = new Bits(data);
    const from = itemOf(bits.take(idBits));
    from?.references.set(type, bits.list(bits.take(16), () => itemOf(bits.take(idBits)) ?? []).flat());
  }
}

function readLocations(meta: Box[], itemOf: ItemOf): void {
  const { bits, version } = openBox(findBox(meta, 'iloc'));
  const [offsetBits, lengthBits, baseBits, indexBits] = [0, 1, 2, 3].map(() => 8 * bits.take(4));
  const inMeta = findBox(meta, 'idat') ?? new Uint8Array();
  const idBits = version < 2 ? 16 : 32;
  bits.list(bits.take(idBits), () => {
    const item = itemOf(bits.take(idBits));
    const isInFile = version === 0 || bits.take(16) === 0;
    bits.skip(16);
    const base = bits.take(baseBits);
    const count = bits.take(16);
    const extents = bits.list(lengthBits > 0 ? count : Math.min(count, 1), () => {
      if (version > 0) bits.skip(indexBits);
      const start = base + bits.take(offsetBits);
      return { start, end: start + bits.take(lengthBits) };
    });
    if (!item) return;
    item.extents = extents;
    if (!isInFile) item.holder = inMeta;
  });
}

function readAlternatives(meta: Box[]): Map<number, number[]> {
  const groups = boxesIn(findBox(meta, 'grpl')).filter(({ type }) => type === 'altr');
  return new Map(
    groups.flatMap(({ data }) => {
      const { bits } = openBox(data);
      bits.skip(32);
      const ids = bits.list(bits.take(32), () => bits.take(32));
      return ids.map((id) => [id, ids] as const);
    }),
  );
}

export function readHeif(file: Uint8Array): Heif {
  const boxes = boxesIn(file);
  const meta = boxesIn(findBox(boxes, 'meta'), VERSION_BYTES);
  const items = readItems(file, meta);
  const byId = new Map(items.map((item) => [item.id, item]));
  const itemOf: ItemOf = (id) => byId.get(id);
  readProperties(boxesIn(findBox(meta, 'iprp')), itemOf);
  readReferences(findBox(meta, 'iref'), itemOf);
  readLocations(meta, itemOf);
  const { bits, version } = openBox(findBox(meta, 'pitm'));
  return {
    boxes,
    meta,
    items,
    alternatives: readAlternatives(meta),
    primary: itemOf(bits.take(version === 0 ? 16 : 32)),
  };
}

/** The coded pictures that an item is made of: itself, or the tiles of a grid. */
export function tilesOf(item: Item): Item[] {
  const reached = new Set([item]);
  for (const { references } of reached) for (const part of references.get('dimg') ?? []) reached.add(part);
  return [...reached].filter(({ references }) => !references.has('dimg'));
}

/** Valid extents do not overlap, so together they are no longer than what holds them. */
export function dataOf({ holder, extents }: Item): Uint8Array {
  let length = 0;
  const parts = extents.map(({ start, end }) => holder.subarray(start, end));
  return concat(
    parts.filter((part) => {
      length += part.length;
      return length <= holder.length;
    }),
  );
}
