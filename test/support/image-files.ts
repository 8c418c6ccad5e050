// Builds image files field by field, in forms that no encoder at hand will write.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { pngChunk } from '../../packages/ifs-core/src/png-chunks.js';
import { srgb } from '../../packages/images/src/colour/curves.js';
import { writeProfile } from '../../packages/images/src/colour/icc-writer.js';
import { PRIMARIES, toXyz } from '../../packages/images/src/colour/primaries.js';
import { toBox } from '../../packages/images/src/containers/boxes.js';
import { asBuffer } from '../../packages/images/src/containers/buffer.js';
import { bigEndian, latin1 } from '../../packages/images/src/containers/bytes.js';
import { dataOf, readHeif } from '../../packages/images/src/containers/heif.js';
import { appendDirectory, blob, toHeader } from '../../packages/images/src/containers/tiff-writer.js';

export const sampleFile = (name) =>
  readFileSync(new URL(`../../packages/images/test/files/${name}`, import.meta.url));

function toValue(value) {
  if (typeof value === 'number') return [value];
  if (typeof value === 'string') return blob(latin1(`${value}\0`), 2);
  if (ArrayBuffer.isView(value)) return blob(value);
  return Array.isArray(value) || value.data ? value : toEntries(value);
}
const toEntries = (tags) =>
  new Map(Object.entries(tags).map(([tag, value]) => [Number(tag), toValue(value)]));

/** A TIFF directory, as in EXIF. A tag's value is a number, numbers, text, bytes, or the tags of another directory. */
export const directory = (tags, { isLittle = true, body = [] } = {}) =>
  appendDirectory([toHeader(isLittle), ...body], toEntries(tags));

/** The tags of a row of pixels whose samples start at byte 8. */
export const rowTags = (samples, width = 1) => ({
  256: width,
  257: 1,
  258: 8 * samples.BYTES_PER_ELEMENT,
  262: 2,
  273: 8,
  277: samples.length / width,
  279: samples.byteLength,
  339: samples instanceof Float32Array ? 3 : 1,
});

export const tiff = (samples, tags = {}) =>
  directory({ ...rowTags(samples, tags[256]), ...tags }, { body: [asBuffer(samples)] });

/** Makes the file's first directory the second, behind one with these tags. */
export function withFirstDirectory(file, tags) {
  const linked = appendDirectory([file], toEntries(tags));
  linked.writeUInt32LE(file.readUInt32LE(4), linked.length - 4);
  return linked;
}

/** A PNG of one pixel, with chunks before and after it. */
export function png(samples, before = {}, after = {}) {
  const header = [
    bigEndian(4, 1, 1),
    Buffer.of(8 * samples.BYTES_PER_ELEMENT, [0, 4, 2, 6][samples.length - 1], 0, 0, 0),
  ];
  const row = Buffer.concat([Buffer.of(0), bigEndian(samples.BYTES_PER_ELEMENT, ...samples)]);
  const chunks = {
    IHDR: Buffer.concat(header),
    ...before,
    IDAT: deflateSync(row),
    ...after,
    IEND: Buffer.of(),
  };
  return Buffer.concat([
    latin1('\x89PNG\r\n\x1a\n'),
    ...Object.entries(chunks).map(([type, data]) => pngChunk(type, data)),
  ]);
}

export const iccp = (profile) => Buffer.concat([latin1('a\0\0'), deflateSync(profile)]);

/** A profile with the primaries of an H.273 code, or a grey one. Without a gamma its curve is sRGB's. */
export function profile({ primaries = 1, gamma, grey }) {
  return Buffer.from(
    writeProfile(
      { toXyz: toXyz(PRIMARIES[primaries]), curves: Array(3).fill(gamma ? (v) => v ** gamma : srgb) },
      grey ? 'grey' : 'rgb',
    ),
  );
}

export const box = (type, ...parts) =>
  toBox(
    type,
    parts.map((part) => (typeof part === 'string' ? latin1(part) : part)),
  );
const VERSION_0 = Buffer.alloc(4);

export const nclx = (primaries, transfer, matrix = 0) =>
  box('colr', 'nclx', bigEndian(2, primaries, transfer, matrix), Buffer.of(0x80));

/** The main picture of an AVIF or HEIC, with the properties that decode it and then these. */
export function itemOf(file, ...properties) {
  const { primary } = readHeif(file);
  const own = primary.properties.filter(({ type }) => ['av1C', 'hvcC', 'ispe'].includes(type));
  return {
    type: primary.type,
    data: Buffer.from(dataOf(primary)),
    properties: [...own.map(({ whole }) => whole), ...properties],
  };
}

export const auxiliary = (file, urn = 'urn:mpeg:mpegB:cicp:systems:auxiliary:alpha') => ({
  ...itemOf(file, box('auxC', VERSION_0, `${urn}\0`)),
  references: { auxl: [1] },
});

/** A grid of one row of 64×64 tiles, and the tiles. */
export const grid = (...tiles) => [
  {
    type: 'grid',
    data: Buffer.concat([Buffer.of(0, 0, 0, tiles.length - 1), bigEndian(2, 64 * tiles.length, 64)]),
    properties: [box('ispe', VERSION_0, bigEndian(4, 64 * tiles.length, 64))],
    references: { dimg: tiles.map((_, i) => i + 2) },
  },
  ...tiles.map((tile) => ({ ...tile, hidden: true })),
];

/** A HEIF file of these items, numbered from 1. The first is the main picture. */
export function heif(...items) {
  const brand = items.some(({ type }) => type === 'av01') ? 'avif' : 'heic';
  const start = box('ftyp', brand, VERSION_0, `mif1${brand}`);
  const each = (build) => items.flatMap((item, i) => build(item, bigEndian(2, i + 1)));
  const count = bigEndian(2, items.length);
  const meta = (from) => {
    let [at, index] = [from, 0];
    const locate = ({ data }, id) => {
      at += data.length;
      return [id, bigEndian(2, 0, 1), bigEndian(4, at - data.length, data.length)];
    };
    const entry = ({ type, hidden }, id) =>
      box('infe', Buffer.of(2, 0, 0, hidden ? 1 : 0), id, `\0\0${type}\0`);
    const refer = ({ references = {} }, id) =>
      Object.entries(references).map(([kind, to]) => box(kind, id, bigEndian(2, to.length, ...to)));
    const link = ({ properties }, id) => [
      id,
      Buffer.of(properties.length, ...properties.map(() => 0x80 | ++index)),
    ];
    return box(
      'meta',
      VERSION_0,
      box('hdlr', Buffer.alloc(8), 'pict', Buffer.alloc(13)),
      box('pitm', VERSION_0, bigEndian(2, 1)),
      box('iloc', VERSION_0, Buffer.of(0x44, 0), count, ...each(locate)),
      box('iinf', VERSION_0, count, ...each(entry)),
      box('iref', VERSION_0, ...each(refer)),
      box(
        'iprp',
        box('ipco', ...each(({ properties }) => properties)),
        box('ipma', Buffer.alloc(6), count, ...each(link)),
      ),
    );
  };
  return Buffer.concat([
    start,
    meta(start.length + meta(0).length + 8),
    box('mdat', ...each(({ data }) => [data])),
  ]);
}
