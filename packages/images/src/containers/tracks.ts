// An image sequence is a video track in a HEIF file, beside its still picture. Each frame is one sample.
import { type Box, boxesIn, findBox, openBox } from './boxes.js';
import { concat } from './bytes.js';

export interface Track {
  frames: number;
  /** It holds another track's alpha. */
  isAuxiliary: boolean;
  /** The boxes of its sample table. */
  table: Box[];
}

export function tracksOf(boxes: Box[]): Track[] {
  const tracks = boxesIn(findBox(boxes, 'moov')).filter(({ type }) => type === 'trak');
  return tracks.flatMap(({ data }) => {
    const parts = boxesIn(data);
    const table = boxesIn(findBox(parts, 'mdia', 'minf', 'stbl'));
    // An audio track has a header of its own kind.
    if (findBox(parts, 'mdia', 'minf', 'smhd')) return [];
    const { bits } = openBox(findBox(table, 'stsz'));
    bits.skip(32);
    return { frames: bits.take(32), isAuxiliary: findBox(parts, 'tref', 'auxl') !== undefined, table };
  });
}

/** The coded data of the first `count` frames, joined. Samples lie in chunks, and runs of chunks hold equally many. */
export function firstFrames(file: Uint8Array, { table }: Track, count: number): Uint8Array {
  const open = (type: string) => openBox(findBox(table, type)).bits;
  const [sizes, runs] = [open('stsz'), open('stsc')];
  const commonSize = sizes.take(32);
  sizes.skip(32);
  const samplesFrom = new Map(
    runs
      .list(runs.take(32), () => [runs.take(32), runs.take(32), runs.take(32)] as const)
      .map(([chunk, samples]) => [chunk, samples]),
  );
  const [chunks, offsetBits] = findBox(table, 'co64') ? [open('co64'), 64] : [open('stco'), 32];
  const parts: Uint8Array[] = [];
  let [inChunk, left, bytes] = [0, count, 0];
  for (const [index, start] of chunks.list(chunks.take(32), () => chunks.take(offsetBits)).entries()) {
    inChunk = samplesFrom.get(index + 1) ?? inChunk;
    const taken = Math.min(inChunk, left);
    const length =
      commonSize * taken || sizes.list(taken, () => sizes.take(32)).reduce((sum, size) => sum + size, 0);
    left -= taken;
    bytes += length;
    // Valid chunks do not overlap.
    if (bytes > file.length) break;
    parts.push(file.subarray(start, start + length));
  }
  return concat(parts);
}
