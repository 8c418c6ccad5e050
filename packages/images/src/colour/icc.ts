// Reads as much of an ICC profile as it takes to choose what to do with it.
import { nameAt, startsWith, uintAt, viewOf } from '../containers/bytes.js';
import { SRGB_TO_XYZ, transpose } from './primaries.js';
import type { ColourTags, Curve, Model, Space } from './stored.js';

export const HEADER_BYTES = 128;
export const TABLE_ROW_BYTES = 12;
const MODELS: Record<string, Model | undefined> = { GRAY: 'grey', 'RGB ': 'rgb', CMYK: 'cmyk' };
const DEVICE_CLASSES = ['scnr', 'mntr', 'prtr', 'spac'];
export const COLOURANTS = ['rXYZ', 'gXYZ', 'bXYZ'];
export const CURVES = ['rTRC', 'gTRC', 'bTRC'];
/** The unit of the profile's fixed-point numbers. */
export const ONE = 0x10000;

export interface Profile {
  bytes: Uint8Array;
  model: Model;
  /** From the `cicp` tag of a newer profile, which is its only way to signal HDR. */
  tags?: ColourTags;
  /** Present if curves and a matrix are all there is to the profile. */
  space?: Space;
}

function readTable(file: Uint8Array): Map<string, Uint8Array> | undefined {
  const end = HEADER_BYTES + 4 + TABLE_ROW_BYTES * uintAt(file, HEADER_BYTES, 4);
  if (end > file.length) return undefined;
  const table = new Map<string, Uint8Array>();
  for (let at = HEADER_BYTES + 4; at < end; at += TABLE_ROW_BYTES) {
    const [start, length] = [uintAt(file, at + 4, 4), uintAt(file, at + 8, 4)];
    if (length >= 12 && start + length <= file.length) {
      table.set(nameAt(file, at), file.subarray(start, start + length));
    }
  }
  return table;
}

const isXyz = (tag?: Uint8Array): tag is Uint8Array => !!tag && startsWith(tag, 'XYZ ') && tag.length >= 20;
const isLut = (tag?: Uint8Array): boolean =>
  !!tag && ['mft1', 'mft2', 'mAB '].some((type) => startsWith(tag, type));
const isCurve = (tag?: Uint8Array): tag is Uint8Array =>
  !!tag &&
  (startsWith(tag, 'curv')
    ? tag.length >= 12 + 2 * uintAt(tag, 8, 4)
    : startsWith(tag, 'para') && tag.length >= 16);

function tableCurve(tag: Uint8Array): Curve {
  const points = Array.from({ length: uintAt(tag, 8, 4) }, (_, i) => uintAt(tag, 12 + 2 * i, 2));
  // One point is a gamma in 256ths, and none is a straight line.
  if (points.length < 2) return (v) => v ** ((points[0] ?? 256) / 256);
  return (v) => {
    const at = v * (points.length - 1);
    const below = Math.min(Math.floor(at), points.length - 2);
    return (points[below] + (at - below) * (points[below + 1] - points[below])) / 0xffff;
  };
}

/** The five kinds of parametric curve, by the letters that the ICC gives their parameters. */
function parametricCurve(tag: Uint8Array): Curve {
  const kind = uintAt(tag, 8, 2);
  const count = Math.min([1, 3, 4, 5, 7][kind] ?? 1, (tag.length - 12) >> 2);
  const [g, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = Array.from(
    { length: count },
    (_, i) => viewOf(tag).getInt32(12 + 4 * i) / ONE,
  );
  const power: Curve = (v) => Math.max(a * v + b, 0) ** g;
  return kind < 3 ? (v) => power(v) + c : (v) => (v >= d ? power(v) + e : c * v + f);
}

const curveOf = (tag: Uint8Array): Curve =>
  startsWith(tag, 'curv') ? tableCurve(tag) : parametricCurve(tag);

/** Undefined for a profile that is damaged, or is not one of a picture. sharp would pass over it in silence. */
export function readProfile(file: Uint8Array): Profile | undefined {
  const name = (at: number): string => nameAt(file, at);
  if (file.length < HEADER_BYTES + 4 || name(36) !== 'acsp' || !DEVICE_CLASSES.includes(name(12)))
    return undefined;
  const [model, table] = [MODELS[name(16)], readTable(file)];
  if (!model || !table) return undefined;

  const cicp = table.get('cicp');
  const profile = { bytes: file, model, tags: cicp && { primaries: cicp[8], transfer: cicp[9] } };
  if (isLut(table.get('A2B0')) || isLut(table.get('A2B1'))) return profile;
  if (model === 'grey') {
    const tone = table.get('kTRC');
    if (!isCurve(tone)) return undefined;
    return name(20) === 'XYZ '
      ? { ...profile, space: { curves: Array(3).fill(curveOf(tone)), toXyz: SRGB_TO_XYZ } }
      : profile;
  }
  const [colourants, curves] = [COLOURANTS, CURVES].map((tags) => tags.map((tag) => table.get(tag)));
  if (model !== 'rgb' || !colourants.every(isXyz) || !curves.every(isCurve)) return undefined;
  const columns = colourants.map((tag) => [8, 12, 16].map((at) => viewOf(tag).getInt32(at) / ONE));
  return { ...profile, space: { curves: curves.map(curveOf), toXyz: transpose(columns) } };
}
