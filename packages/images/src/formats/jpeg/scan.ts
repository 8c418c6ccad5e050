// Follows one scan's coded data to its end. A JPEG has no checksum, but damage nearly always loses the count of blocks.
import { Bits } from '../../containers/bytes.js';
import { MARKER } from '../../containers/jpeg.js';
import { BadCode, type ScanState } from './blocks.js';

export interface Scan {
  /** The number of units, each of one block or of a few from each component. */
  units: number;
  /** The units between restart markers, or 0 if there are none. */
  restartInterval: number;
  /** Zero bits spell out blocks that are full of one same coefficient, and no picture has a run of those. */
  zerosAreNoise: boolean;
  skipUnit(state: ScanState, unit: number): void;
}

/** So many zero bytes before the end of a scan, with more after it, are a hole and not padding. */
const HOLE_BYTES = 4;
const LONG_HOLE = Buffer.alloc(256);
/** Fewer stray bytes than this can pass for units by chance. */
const FEW_BYTES = 16;

/** Copies the coded bytes up to the next marker, without the zero that follows each 0xff. */
function unstuff(file: Buffer, from: number, room: Buffer): { bytes: Buffer; marker?: number; end: number } {
  let [at, length] = [from, 0];
  while (at < file.length) {
    const [start, byte] = [at, file[at++]];
    if (byte === 0xff) {
      while (file[at] === 0xff) at++;
      if (file[at++] !== 0)
        return { bytes: room.subarray(0, length), marker: file[at - 1], end: Math.max(start, at - 2) };
    }
    room[length++] = byte;
  }
  return { bytes: room.subarray(0, length), end: at };
}

/** Whether units follow each other without a bad code or the data running out, for as long as `more` says. */
function skipUnits(state: ScanState, scan: Scan, from: number, more: (unit: number) => boolean): boolean {
  try {
    for (let unit = from; state.bits.left >= 0 && more(unit); unit++) scan.skipUnit(state, unit % scan.units);
    return state.bits.left >= 0;
  } catch (error) {
    if (error instanceof BadCode) return false;
    throw error;
  }
}

/** A writer fills the last byte with ones. */
function isPadding(bits: Bits): boolean {
  const count = bits.left % 8;
  return bits.peek16() >> (16 - count) === (1 << count) - 1;
}

/** Cameras leave stray bytes after the last unit. So does damage that made the units seem shorter than they were. */
function endsCleanly(state: ScanState, scan: Scan): boolean {
  const { bits } = state;
  const used = Math.ceil(bits.position / 8);
  const isZero = (from: number, to?: number): boolean =>
    bits.bytes.subarray(from, to).every((byte) => byte === 0);
  if (used === bits.bytes.length) return true;
  if (used >= HOLE_BYTES && isZero(used - HOLE_BYTES, used + 1)) return false;
  if (isZero(used)) return true;
  if (!isPadding(bits)) return false;
  if (bits.left < 8 * FEW_BYTES) return true;
  // Stray bytes are not whole units that end just where the data does.
  const isMore = (unit: number): boolean => unit < scan.units && (bits.left >= 8 || !isPadding(bits));
  return !(skipUnits(state, scan, 0, isMore) && bits.left < 8);
}

/** Where the scan's data ends, or what is wrong with it. `room` is working space as long as the file. */
export function followScan(
  file: Buffer,
  start: number,
  scan: Scan,
  room: Buffer,
): number | 'cut short' | 'corrupt' {
  const interval = scan.restartInterval || scan.units;
  for (let first = 0, at = start; ; first += interval) {
    const { bytes, marker, end } = unstuff(file, at, room);
    const state = { bits: new Bits(bytes), emptyRun: 0 };
    const last = Math.min(first + interval, scan.units);
    const isWhole = skipUnits(state, scan, first, (unit) => unit < last);
    if (!isWhole) return marker === undefined && state.bits.left < 16 ? 'cut short' : 'corrupt';
    const hasHole = scan.zerosAreNoise && bytes.subarray(0, state.bits.position / 8).includes(LONG_HOLE);
    if (hasHole || !endsCleanly(state, scan)) return 'corrupt';
    if (last === scan.units) return end;
    if (marker !== MARKER.firstRestart + ((first / interval) % 8))
      return marker === undefined ? 'cut short' : 'corrupt';
    at = end + 2;
  }
}
