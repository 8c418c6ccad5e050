// Writes a version 4 display profile, for colours that a file gives in some other way.
import { bigEndian, concat, latin1 } from '../containers/bytes.js';
import { srgb } from './curves.js';
import { COLOURANTS, CURVES, HEADER_BYTES, ONE, TABLE_ROW_BYTES } from './icc.js';
import { curvesOf } from './light.js';
import { D50, SRGB_TO_XYZ, transpose } from './primaries.js';
import type { Curve, Space } from './stored.js';

/** The kinds of parametric curve. */
const [GAMMA, LIKE_SRGB] = [0, 3];
const SRGB_PARAMETERS = [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045];
const LEVELS = Array.from({ length: 256 }, (_, level) => level / 255);

const fixed = (values: number[]): Uint8Array => bigEndian(4, ...values.map((v) => Math.round(v * ONE) >>> 0));

function typed(type: string, ...parts: Uint8Array[]): Uint8Array {
  const data = concat([latin1(`${type}\0\0\0\0`), ...parts]);
  return concat([data, new Uint8Array(-data.length & 3)]);
}

const text = (words: string): Uint8Array =>
  typed(
    'mluc',
    bigEndian(4, 1, 12),
    latin1('enUS'),
    bigEndian(4, 2 * words.length, 28),
    bigEndian(2, ...latin1(words)),
  );

/** A formula where one fits, and otherwise a table with a point for each 8-bit sample. */
function toCurveTag(curve: Curve): Uint8Array {
  if (curve === srgb) return typed('para', bigEndian(2, LIKE_SRGB, 0), fixed(SRGB_PARAMETERS));
  const gamma = -Math.log2(curve(0.5));
  if (LEVELS.every((v) => Math.abs(curve(v) - v ** gamma) < 1e-6))
    return typed('para', bigEndian(2, GAMMA, 0), fixed([gamma]));
  const points = LEVELS.map((v) => Math.round(0xffff * curve(v)));
  return typed('curv', bigEndian(4, points.length), bigEndian(2, ...points));
}

export const srgbProfile = (model: 'grey' | 'rgb'): Uint8Array =>
  writeProfile(
    { curves: [srgb, srgb, srgb], toXyz: SRGB_TO_XYZ },
    model,
    model === 'grey' ? 'sGrey' : 'sRGB',
  );

export function writeProfile(
  space: Space,
  model: 'grey' | 'rgb' = 'rgb',
  name = model === 'grey' ? 'Calibrated grey' : 'Calibrated RGB',
): Uint8Array {
  const curves = curvesOf(space).map(toCurveTag);
  const colours =
    model === 'grey'
      ? [{ name: 'kTRC', data: curves[1] }]
      : [
          ...transpose(space.toXyz).map((xyz, i) => ({
            name: COLOURANTS[i],
            data: typed('XYZ ', fixed(xyz)),
          })),
          ...CURVES.map((name, i) => ({ name, data: curves[i] })),
        ];
  const tags = [
    { name: 'desc', data: text(name) },
    { name: 'cprt', data: text('No copyright') },
    { name: 'wtpt', data: typed('XYZ ', fixed(D50)) },
    ...colours,
  ];
  let length = HEADER_BYTES + 4 + TABLE_ROW_BYTES * tags.length;
  const rows = tags.flatMap(({ name, data }) => {
    length += data.length;
    return [latin1(name), bigEndian(4, length - data.length, data.length)];
  });
  const header = new Uint8Array(HEADER_BYTES);
  header.set(bigEndian(4, length));
  header.set(latin1(`\x04\x30\0\0mntr${model === 'grey' ? 'GRAY' : 'RGB '}XYZ `), 8);
  // A fixed date, so that one picture always gives one file.
  header.set(bigEndian(2, 2026, 1, 1), 24);
  header.set(latin1('acsp'), 36);
  header.set(fixed(D50), 68);
  return concat([header, bigEndian(4, tags.length), ...rows, ...tags.map(({ data }) => data)]);
}
