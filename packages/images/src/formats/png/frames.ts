// libvips knows nothing of animated PNG, so each frame is made into a PNG of its own.
import { PNG_SIGNATURE, type PngChunk, pngChunk } from '@fic/ifs-core/internal';
import type { Stored } from '../../colour/stored.js';
import { concat, uintAt } from '../../containers/bytes.js';
import { CUT_SHORT, damage } from '../../errors.js';
import type { Frame } from '../animation.js';

const DISPOSALS = ['keep', 'clear', 'restore'] as const;
/** A frame's chunks start with a sequence number. */
const SEQUENCE_BYTES = 4;

/** The first `count` frames. Pixels before the first frame's control chunk are a still for other viewers. */
export function framesOf(
  all: PngChunk[],
  count: number,
  { salvage, decode }: { salvage: boolean; decode: (png: Uint8Array) => Promise<Stored> },
): Frame[] {
  const groups: PngChunk[][] = [];
  for (const chunk of all) {
    if (chunk.type === 'fcTL') groups.push([chunk]);
    if (chunk.type === 'IDAT' || chunk.type === 'fdAT') groups.at(-1)?.push(chunk);
  }
  if (groups.length < count || (!salvage && all.at(-1)?.type !== 'IEND')) throw damage('PNG', CUT_SHORT);
  const header = all[0].data;
  const palette = all.filter(({ type }) => type === 'PLTE' || type === 'tRNS').map(({ whole }) => whole);
  return groups.slice(0, count).map((group, index) => {
    const [{ data: control }, ...parts] = group;
    const [width, height, left, top] = [4, 8, 12, 16].map((at) => uintAt(control, at, 4));
    const isOnCanvas = left + width <= uintAt(header, 0, 4) && top + height <= uintAt(header, 4, 4);
    if (!isOnCanvas || !(salvage || group.every((chunk) => chunk.isSound())))
      throw damage('PNG', `frame ${index + 1} is corrupt`);
    const alone = () =>
      concat([
        PNG_SIGNATURE,
        pngChunk('IHDR', control.subarray(4, 12), header.subarray(8)),
        ...palette,
        ...parts.map(({ type, data }) =>
          pngChunk('IDAT', data.subarray(type === 'fdAT' ? SEQUENCE_BYTES : 0)),
        ),
        pngChunk('IEND'),
      ]);
    const [disposal, blends] = [DISPOSALS[control[24]] ?? 'keep', control[25] === 1];
    return { left, top, width, height, disposal, blends, read: () => decode(alone()) };
  });
}
