// Follows one scan's coded data to its end. A JPEG has no checksum, but damage nearly always loses the count of blocks.
import { Bits } from '../../containers/bytes.js';
import { MARKER } from '../../containers/jpeg.js';
import { BadCode, type ScanState } from './blocks.js';

export interface Scan {
  /** The number of minimum coded units (MCUs): each is one block, or a few from each component. */
  mcus: number;
  /** The MCUs between restart markers, or 0 if there are none. */
  restartInterval: number;
  /** With this scan's tables, zero bits decode as blocks of 63 equal coefficients, so a long run of them is damage. */
  zerosAreNoise: boolean;
  skipMcu(state: ScanState, mcu: number): void;
}

/** So many zero bytes before the end of a scan, with more after it, are a hole and not padding. */
const HOLE_BYTES = 4;
const LONG_HOLE = Buffer.alloc(256);
/** Fewer stray bytes than this can pass for MCUs by chance. */
const FEW_BYTES = 16;

/** Copies the coded bytes up to the next marker, without the zero that follows each 0xff. */
function unstuff(
  file: Buffer,
  from: number,
  scratch: Buffer,
): { bytes: Buffer; marker?: number; end: number } {
  let [at, length] = [from, 0];
  while (at < file.length) {
    const [start, byte] = [at, file[at++]];
    if (byte === 0xff) {
      while (file[at] === 0xff) at++;
      if (file[at++] !== 0)
        return { bytes: scratch.subarray(0, length), marker: file[at - 1], end: Math.max(start, at - 2) };
    }
    scratch[length++] = byte;
  }
  return { bytes: scratch.subarray(0, length), end: at };
}

/** Whether MCUs follow each other without a bad code or the data running out, for as long as `more` says. */
function skipMcus(state: ScanState, scan: Scan, from: number, more: (mcu: number) => boolean): boolean {
  try {
    for (let mcu = from; state.bits.left >= 0 && more(mcu); mcu++) scan.skipMcu(state, mcu % scan.mcus);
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

/** Cameras leave stray bytes after the last MCU. So does damage that made the MCUs seem shorter than they were. */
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
  // Stray bytes are not whole MCUs that end just where the data does.
  const isMore = (mcu: number): boolean => mcu < scan.mcus && (bits.left >= 8 || !isPadding(bits));
  return !(skipMcus(state, scan, 0, isMore) && bits.left < 8);
}

/** Where the scan's data ends, or what is wrong with it. `scratch` is as long as the file. */
export function followScan(
  file: Buffer,
  start: number,
  scan: Scan,
  scratch: Buffer,
): number | 'cut short' | 'corrupt' {
  const interval = scan.restartInterval || scan.mcus;
  for (let first = 0, at = start; ; first += interval) {
    const { bytes, marker, end } = unstuff(file, at, scratch);
    const state = { bits: new Bits(bytes), eobRun: 0 };
    const last = Math.min(first + interval, scan.mcus);
    const isWhole = skipMcus(state, scan, first, (mcu) => mcu < last);
    if (!isWhole) return marker === undefined && state.bits.left < 16 ? 'cut short' : 'corrupt';
    const hasHole = scan.zerosAreNoise && bytes.subarray(0, state.bits.position / 8).includes(LONG_HOLE);
    if (hasHole || !endsCleanly(state, scan)) return 'corrupt';
    if (last === scan.mcus) return end;
    if (marker !== MARKER.firstRestart + ((first / interval) % 8))
      return marker === undefined ? 'cut short' : 'corrupt';
    at = end + 2;
  }
}
