import { toBox, VERSION_BYTES } from './boxes.js';
import { bigEndian, concat } from './bytes.js';
import { dataOf, type Heif, type Item } from './heif.js';

const BOX_HEADER_BYTES = 8;

/** An item location box for data that lies in a row from `start`. */
function toLocations(contents: Map<Item, Uint8Array>, start: number): Uint8Array {
  let at = start;
  const rows = [...contents].map(([{ id }, { length }]) => {
    at += length;
    return concat([bigEndian(2, id, 0, 1), bigEndian(4, at - length, length)]);
  });
  return toBox('iloc', [
    new Uint8Array(VERSION_BYTES),
    Uint8Array.of(0x44, 0),
    bigEndian(2, rows.length),
    ...rows,
  ]);
}

/** The file as a still picture, with other data for some of its items. */
export function withItemData(heif: Heif, replacement: (item: Item) => Uint8Array | undefined): Uint8Array {
  const { boxes, meta, items } = heif;
  const contents = new Map(items.map((item) => [item, replacement(item) ?? dataOf(item)]));
  const headFor = (start: number): Uint8Array => {
    const parts = meta.map(({ type, whole }) => (type === 'iloc' ? toLocations(contents, start) : whole));
    return concat([boxes[0].whole, toBox('meta', [new Uint8Array(VERSION_BYTES), ...parts])]);
  };
  return concat([headFor(headFor(0).length + BOX_HEADER_BYTES), toBox('mdat', [...contents.values()])]);
}
