// Reads as much of an ICC profile as it takes to choose what to do with it, and writes a simple one.
import { asBuffer, bigEndian, latin1, startsWith } from '../containers/bytes.js';
import { D50, type Matrix, SRGB_TO_XYZ, transpose } from './primaries.js';
import type { ColourTags, Curve, Model } from './stored.js';

const HEADER_BYTES = 128;
const TABLE_ROW_BYTES = 12;
const MODELS: Record<string, Model | undefined> = { GRAY: 'grey', 'RGB ': 'rgb', CMYK: 'cmyk' };
const DEVICE_CLASSES = ['scnr', 'mntr', 'prtr', 'spac'];
const COLOURANTS = ['rXYZ', 'gXYZ', 'bXYZ'];
const CURVES = ['rTRC', 'gTRC', 'bTRC'];
const ONE = 0x10000;

export interface Space {
  curve: Curve;
  toXyz: Matrix;
  narrowRange?: boolean;
}

export interface Profile {
  bytes: Uint8Array;
  model: Model;
  /** Newer profiles repeat themselves as tags, which alone can say HDR. */
  tags?: ColourTags;
  /** Present if one curve and a matrix are all there is to the profile. */
  space?: Space;
}

function readTable(file: Buffer): Map<string, Buffer> | undefined {
  const end = HEADER_BYTES + 4 + TABLE_ROW_BYTES * file.readUInt32BE(HEADER_BYTES);
  if (end > file.length) return undefined;
  const table = new Map<string, Buffer>();
  for (let at = HEADER_BYTES + 4; at < end; at += TABLE_ROW_BYTES) {
    const [start, length] = [file.readUInt32BE(at + 4), file.readUInt32BE(at + 8)];
    if (length >= 12 && start + length <= file.length) {
      table.set(file.toString('latin1', at, at + 4), file.subarray(start, start + length));
    }
  }
  return table;
}

const isXyz = (tag?: Buffer): tag is Buffer => !!tag && startsWith(tag, 'XYZ ') && tag.length >= 20;
const isLookUp = (tag?: Buffer): boolean =>
  !!tag && ['mft1', 'mft2', 'mAB '].some((type) => startsWith(tag, type));
const isCurve = (tag?: Buffer): tag is Buffer =>
  !!tag &&
  (startsWith(tag, 'curv')
    ? tag.length >= 12 + 2 * tag.readUInt32BE(8)
    : startsWith(tag, 'para') && tag.length >= 16);

function tableCurve(tag: Buffer): Curve {
  const points = Array.from({ length: tag.readUInt32BE(8) }, (_, i) => tag.readUInt16BE(12 + 2 * i));
  // One point is a gamma in 256ths, and none is a straight line.
  if (points.length < 2) return (v) => v ** ((points[0] ?? 256) / 256);
  return (v) => {
    const at = v * (points.length - 1);
    const below = Math.min(Math.floor(at), points.length - 2);
    return (points[below] + (at - below) * (points[below + 1] - points[below])) / 0xffff;
  };
}

/** The five kinds of formula, by the letters that the ICC gives their parameters. */
function formulaCurve(tag: Buffer): Curve {
  const kind = tag.readUInt16BE(8);
  const count = Math.min([1, 3, 4, 5, 7][kind] ?? 1, (tag.length - 12) >> 2);
  const [g, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = Array.from(
    { length: count },
    (_, i) => tag.readInt32BE(12 + 4 * i) / ONE,
  );
  const power: Curve = (v) => Math.max(a * v + b, 0) ** g;
  return kind < 3 ? (v) => power(v) + c : (v) => (v >= d ? power(v) + e : c * v + f);
}

const curveOf = (tag: Buffer): Curve => (startsWith(tag, 'curv') ? tableCurve(tag) : formulaCurve(tag));

/** Undefined for a profile that is damaged, or is not one of a picture. sharp would pass over it in silence. */
export function readProfile(bytes: Uint8Array): Profile | undefined {
  const file = asBuffer(bytes);
  const name = (at: number): string => file.toString('latin1', at, at + 4);
  if (file.length < HEADER_BYTES + 4 || name(36) !== 'acsp' || !DEVICE_CLASSES.includes(name(12)))
    return undefined;
  const [model, table] = [MODELS[name(16)], readTable(file)];
  if (!model || !table) return undefined;

  const cicp = table.get('cicp');
  const profile = { bytes, model, tags: cicp && { primaries: cicp[8], transfer: cicp[9] } };
  if (isLookUp(table.get('A2B0')) || isLookUp(table.get('A2B1'))) return profile;
  if (model === 'grey') {
    const tone = table.get('kTRC');
    if (!isCurve(tone)) return undefined;
    return name(20) === 'XYZ '
      ? { ...profile, space: { curve: curveOf(tone), toXyz: SRGB_TO_XYZ } }
      : profile;
  }
  const [colourants, curves] = [COLOURANTS, CURVES].map((tags) => tags.map((tag) => table.get(tag)));
  if (model !== 'rgb' || !colourants.every(isXyz) || !curves.every(isCurve)) return undefined;
  const columns = colourants.map((tag) => [8, 12, 16].map((at) => tag.readInt32BE(at) / ONE));
  if (!curves.every((curve) => curve.equals(curves[0]))) return profile;
  return { ...profile, space: { curve: curveOf(curves[0]), toXyz: transpose(columns) } };
}

const fixed = (values: number[]): Buffer => bigEndian(4, ...values.map((v) => Math.round(v * ONE) >>> 0));

function typed(type: string, ...parts: Buffer[]): Buffer {
  const data = Buffer.concat([latin1(type), Buffer.alloc(4), ...parts]);
  return Buffer.concat([data], Math.ceil(data.length / 4) * 4);
}

const text = (words: string): Buffer =>
  typed(
    'mluc',
    bigEndian(4, 1, 12),
    latin1('enUS'),
    bigEndian(4, 2 * words.length, 28),
    Buffer.from(words, 'utf16le').swap16(),
  );

/** A version 4 display profile of these primaries and sRGB's curve. */
export function writeProfile(toXyz: Matrix): Uint8Array {
  const curve = typed('para', bigEndian(2, 3, 0), fixed([2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045]));
  const tags = [
    { name: 'desc', data: text('Wide-gamut RGB with the sRGB curve') },
    { name: 'cprt', data: text('No copyright') },
    { name: 'wtpt', data: typed('XYZ ', fixed(D50)) },
    ...transpose(toXyz).map((column, i) => ({ name: COLOURANTS[i], data: typed('XYZ ', fixed(column)) })),
    ...CURVES.map((name) => ({ name, data: curve })),
  ];
  let length = HEADER_BYTES + 4 + TABLE_ROW_BYTES * tags.length;
  const rows = tags.flatMap(({ name, data }) => {
    length += data.length;
    return [latin1(name), bigEndian(4, length - data.length, data.length)];
  });
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32BE(length);
  header.write('\x04\x30\0\0mntrRGB XYZ ', 8);
  // A fixed date, so that one picture always gives one file.
  header.set(bigEndian(2, 2026, 1, 1), 24);
  header.write('acsp', 36);
  header.set(fixed(D50), 68);
  return Buffer.concat([header, bigEndian(4, tags.length), ...rows, ...tags.map(({ data }) => data)]);
}
