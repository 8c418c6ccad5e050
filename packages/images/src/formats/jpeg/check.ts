// Tells a corrupt JPEG from one with a harmless quirk. libjpeg cannot: it only warns of either, reports just its
// first warning, and has none for a scan that damage has ended early.
import { headerSegments, isFrame, MARKER, nextSegment } from '../../containers/jpeg.js';
import { CUT_SHORT } from '../../errors.js';
import { toSharp } from '../../pixels/sharp.js';
import type { Table } from './blocks.js';
import { type Frame, readFrame, readScan, readTables, UNSEEN } from './layout.js';
import { followScan } from './scan.js';

/** Frames of Motion JPEG leave out the standard's own tables. libjpeg writes those when it does not optimise. */
async function readStandardTables(): Promise<Map<number, Table>> {
  const image = await toSharp({ width: 1, height: 1, channels: 3, data: new Uint8Array(3) });
  const tables = new Map<number, Table>();
  for (const { marker, data } of headerSegments(await image.jpeg({ optimiseCoding: false }).toBuffer())) {
    if (marker === MARKER.huffmanTables) readTables(data, tables);
  }
  return tables;
}
let standardTables: Promise<Map<number, Table>> | undefined;

/** Follows every scan of a Huffman-coded JPEG. Gives where the picture's data ends, or the damage in words. */
export async function checkScans(file: Buffer): Promise<number | string> {
  standardTables ??= readStandardTables();
  const tables = new Map(await standardTables);
  const scratch = Buffer.alloc(file.length);
  let frame: Frame | undefined;
  let [at, restartInterval, scans] = [0, 0, 0];
  for (let segment = nextSegment(file, at); segment; segment = nextSegment(file, at)) {
    const { marker, data, end } = segment;
    // A progressive file may choose to stop before its finest detail, but not before each component's DC coefficients.
    if (marker === MARKER.endOfImage) {
      return frame?.components.every(({ missingBits }) => missingBits[0] !== UNSEEN)
        ? at
        : 'a scan is missing';
    }
    at = end;
    if (isFrame(segment)) frame ??= readFrame(segment);
    else if (marker === MARKER.huffmanTables) readTables(data, tables);
    else if (marker === MARKER.restartInterval) restartInterval = (data[0] << 8) | data[1];
    else if (marker === MARKER.startOfScan) {
      const scan = frame && readScan(data, frame, tables);
      const outcome = scan ? followScan(file, end, { ...scan, restartInterval }, scratch) : 'corrupt';
      scans++;
      if (outcome === 'cut short') return CUT_SHORT;
      if (outcome === 'corrupt') return `${frame?.isProgressive ? `scan ${scans}` : 'its scan'} is corrupt`;
      at = outcome;
      if (frame?.components.every(({ missingBits }) => missingBits.every((missing) => missing === 0)))
        return at;
    }
  }
  return CUT_SHORT;
}
