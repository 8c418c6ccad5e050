// The range blocks, drawn over their picture.
import type { BytesLike } from '@fic/ifs-core/internal';
import { readContainer } from '../container/container.js';
import { asFile } from '../container/given.js';
import { decode } from '../decode.js';
import { decoderOf } from '../decoders.js';
import { checkNumber } from '../options.js';
import { checkPixelLimit, type MadePicture, toGrey } from '../picture.js';
import type { RangeBlock } from '../range-block.js';
import { channelBlocks } from '../tiles/blocks.js';
import type { Work } from '../work.js';

export interface PartitionOptions extends Work {
  /** A whole number from 1 to 16. Blocks of one pixel need 3 or more to show inside their outlines. */
  scale?: number;
  maxPixels?: number;
}

/** Orange, bluish green and blue, which stay apart for every kind of colour vision. */
const MAPPED = [255, 140, 0];
const COPIED = [0, 190, 130];
const FLAT = [30, 120, 255];
/** How much of its colour a block lays over the picture, and how dark its outline is. */
const TINT = 0.35;
const OUTLINE = 0.55;

/** The picture in grey, with its first plane's 2:1 maps in orange, its copies in green and its flat blocks in blue. */
export async function drawPartition(bytes: BytesLike, options: PartitionOptions = {}): Promise<MadePicture> {
  const { scale = 1, ...decoding } = options;
  checkNumber('scale', scale, { least: 1, most: 16, whole: true });
  const file = readContainer(asFile(bytes), options.maxPixels);
  const [width, height] = [file.width * scale, file.height * scale];
  checkPixelLimit(width, height, options.maxPixels);
  const grey = toGrey(await decode(bytes, decoding));
  const greyAt = (x: number, y: number) =>
    grey.data[(Math.floor(y / scale) * grey.width + Math.floor(x / scale)) * grey.channels];
  // What is coded sample by sample lies in no block.
  const data = new Uint8Array(width * height * 3);
  for (let y = 0, to = 0; y < height && file.lossless; y++) {
    for (let x = 0; x < width; x++, to += 3) data[to] = data[to + 1] = data[to + 2] = greyAt(x, y);
  }

  const draw = (block: RangeBlock): void => {
    const colour = block.map ? (block.map.kind === 'copy' ? COPIED : MAPPED) : FLAT;
    const [left, top] = [block.x * scale, block.y * scale];
    for (let y = top; y < Math.min(top + block.height * scale, height); y++) {
      for (let x = left; x < Math.min(left + block.width * scale, width); x++) {
        const value = greyAt(x, y);
        const light = x === left || y === top ? OUTLINE : 1;
        for (let channel = 0; channel < 3; channel++)
          data[3 * (y * width + x) + channel] = light * (value + TINT * (colour[channel] - value));
      }
    }
  };
  for (const tile of file.tiles) channelBlocks(decoderOf(file), tile, 0).forEach(draw);
  return { width, height, channels: 3, data };
}
