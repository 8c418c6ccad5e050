import { asBuffer } from '../containers/buffer.js';
import { GIF_PROFILE, GIF_XMP, type GifFrame, joinBlocks, readGif } from '../containers/gif.js';
import { CUT_SHORT, damage } from '../errors.js';
import { commentOf } from '../metadata/details.js';
import { compose, type Frame } from './animation.js';
import { type ChoosePage, NO_END_NOTE, type OpenImage } from './format.js';
import { readSamples } from './libvips.js';

const DISPOSALS: Record<number, Frame['disposal'] | undefined> = { 2: 'clear', 3: 'restore' };
/** A frame may reach over the canvas's edge. This bounds the pixels that are decoded only to be cut off. */
const MAX_OVERHANG_PIXELS = 2 ** 20;

/** XMP stands in the file as plain text, up to a trailer that starts with these two bytes. */
const xmpOf = (blocks: Uint8Array): Uint8Array =>
  blocks.subarray(0, Math.max(0, asBuffer(blocks).indexOf(Uint8Array.of(1, 0xff))));

/** libvips gets one frame at a time, as it mistakes the canvas's size and paints its empty parts black. */
export function openGif(file: Uint8Array, choose: ChoosePage): OpenImage {
  const { frames, applications, comments, ending, ...screen } = readGif(file);
  const [first] = frames;
  if (!first || first.width * first.height === 0)
    throw damage('GIF', ending === 'whole' ? 'it has no picture' : CUT_SHORT);
  const shown = frames.slice(0, choose(frames.length, 'frame') + 1);
  // As in a browser, the first frame may enlarge the canvas.
  const width = Math.max(screen.width, first.left + first.width);
  const height = Math.max(screen.height, first.top + first.height);
  if (shown.some((frame) => frame.width * frame.height > width * height + MAX_OVERHANG_PIXELS))
    throw damage('GIF', 'a frame is far larger than the canvas');
  const [profile, xmp] = [applications.get(GIF_PROFILE), applications.get(GIF_XMP)];
  return {
    width,
    height,
    details: () => ({ xmp: xmp && xmpOf(xmp), texts: comments.map(joinBlocks).map(commentOf) }),
    notes: ending === 'no trailer' ? [NO_END_NOTE] : [],
    async read(salvage) {
      if (!salvage && ending === 'cut short') throw damage('GIF', CUT_SHORT);
      if (!salvage && ending === 'corrupt') throw damage('GIF', 'its blocks lead nowhere');
      const toFrame = (frame: GifFrame): Frame => ({
        ...frame,
        blends: true,
        disposal: DISPOSALS[frame.disposal] ?? 'keep',
        read: () => readSamples(frame.alone(), 'GIF', salvage ? 'none' : 'warning'),
      });
      const stored = await compose(
        { width, height },
        shown.filter((frame) => frame.width * frame.height > 0).map(toFrame),
      );
      return { ...stored, icc: profile && joinBlocks(profile), mayBeGrey: true };
    },
  };
}
