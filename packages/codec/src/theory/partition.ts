// The range blocks and their domains, drawn over their picture.
import { type BytesLike, type OptionKinds, WORK_OPTIONS } from '@fic/ifs-core/internal';
import { type Container, readContainer } from '../container/container.js';
import { asFile } from '../container/given.js';
import { decode } from '../decode.js';
import { decoderOf } from '../decoders.js';
import { intersect, overlap, type Rectangle } from '../geometry/rectangles.js';
import { checkNumber, checkOptions, LIMIT_OPTIONS } from '../options.js';
import { checkPixelLimit, type MadePicture, type Picture, toGrey } from '../picture.js';
import type { RangeBlock } from '../range-block.js';
import { channelBlocks } from '../tiles/blocks.js';
import type { Work } from '../work.js';

export interface PartitionOptions extends Work {
  /** A whole number from 1 to 16. Blocks of one pixel need 3 or more to show inside their outlines. */
  scale?: number;
  /** A pixel. Its range block is framed in yellow, and that block's domain in red. */
  domainOf?: { x: number; y: number };
  /** In place of the blocks, shows how many domains each pixel lies in: from none in grey, through blue, to yellow. */
  domainUse?: boolean;
  maxPixels?: number;
}

const OPTIONS: OptionKinds<PartitionOptions> = {
  scale: 'number',
  domainOf: 'object',
  domainUse: 'boolean',
  ...LIMIT_OPTIONS,
  ...WORK_OPTIONS,
};

type Colour = readonly number[];

/** Orange, bluish green and blue, which stay apart for every kind of colour vision. */
const MAPPED = [255, 140, 0];
const COPIED = [0, 190, 130];
const FLAT = [30, 120, 255];
const [BLACK, YELLOW, RED] = [
  [0, 0, 0],
  [255, 255, 0],
  [255, 0, 60],
];
/** For 1, 4, 16 and 64 uses. They grow lighter, so they read in grey too. */
const HEAT = [
  [20, 40, 170],
  [170, 40, 150],
  [255, 130, 30],
  [255, 255, 120],
];
/** How much of its colour a block or a count lays over the picture, and how much darker an outline is. */
const [BLOCK_TINT, HEAT_TINT, OUTLINE] = [0.35, 0.7, 0.45];
const FRAME = 2;

/** The picture in grey, enlarged, to be painted over. */
class Canvas {
  readonly picture: MadePicture;

  constructor(
    grey: Picture,
    private readonly scale: number,
  ) {
    const [width, height] = [grey.width * scale, grey.height * scale];
    const data = new Uint8Array(width * height * 3);
    for (let y = 0, to = 0; y < height; y++) {
      const row = Math.floor(y / scale) * grey.width;
      for (let x = 0; x < width; x++, to += 3)
        data[to] = data[to + 1] = data[to + 2] = grey.data[(row + Math.floor(x / scale)) * grey.channels];
    }
    this.picture = { width, height, channels: 3, data };
  }

  tint(area: Rectangle, colour: Colour, share: number): void {
    this.mix(this.enlarged(area), colour, share);
  }

  /** Darkens a block's top and left edges. */
  outline(area: Rectangle): void {
    const { x, y, width, height } = this.enlarged(area);
    this.mix({ x, y, width, height: 1 }, BLACK, OUTLINE);
    this.mix({ x, y: y + 1, width: 1, height: height - 1 }, BLACK, OUTLINE);
  }

  /** A frame just outside an area, in a black one that shows it on any ground. */
  frame(area: Rectangle, colour: Colour): void {
    const { x, y, width, height } = this.enlarged(area);
    for (let out = 1; out <= FRAME + 1; out++) {
      const [left, top, across, down] = [x - out, y - out, width + 2 * out, height + 2 * out];
      const sides = [
        { x: left, y: top, width: across, height: 1 },
        { x: left, y: top + down - 1, width: across, height: 1 },
        { x: left, y: top, width: 1, height: down },
        { x: left + across - 1, y: top, width: 1, height: down },
      ];
      for (const side of sides) this.mix(side, out > FRAME ? BLACK : colour, 1);
    }
  }

  private enlarged({ x, y, width, height }: Rectangle): Rectangle {
    const { scale } = this;
    return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
  }

  private mix(area: Rectangle, colour: Colour, share: number): void {
    const { width, height, data } = this.picture;
    const part = intersect(area, { x: 0, y: 0, width, height });
    for (let y = part.y; y < part.y + part.height; y++) {
      for (let at = 3 * (y * width + part.x), end = at + 3 * part.width; at < end; at++)
        data[at] += share * (colour[at % 3] - data[at]);
    }
  }
}

function drawBlocks(canvas: Canvas, blocks: RangeBlock[]): void {
  for (const block of blocks) {
    canvas.tint(block, block.map ? (block.map.kind === 'copy' ? COPIED : MAPPED) : FLAT, BLOCK_TINT);
    canvas.outline(block);
  }
}

function heatOf(uses: number): Colour {
  const place = Math.min(Math.log2(uses) / 2, HEAT.length - 1);
  const [below, above] = [HEAT[Math.floor(place)], HEAT[Math.ceil(place)]];
  return below.map((value, channel) => value + (place % 1) * (above[channel] - value));
}

function drawDomainUse(canvas: Canvas, tile: Rectangle, blocks: RangeBlock[]): void {
  const uses = new Uint32Array(tile.width * tile.height);
  for (const { map } of blocks) {
    if (!map) continue;
    const { x, y, width, height } = intersect(map.domain, tile);
    for (let row = y - tile.y; row < y - tile.y + height; row++) {
      for (let at = row * tile.width + x - tile.x, end = at + width; at < end; at++) uses[at]++;
    }
  }
  for (let at = 0; at < uses.length; at++) {
    const pixel = {
      x: tile.x + (at % tile.width),
      y: tile.y + Math.floor(at / tile.width),
      width: 1,
      height: 1,
    };
    if (uses[at] > 0) canvas.tint(pixel, heatOf(uses[at]), HEAT_TINT);
  }
}

function pixelOf({ x, y }: { x: number; y: number }, { width, height }: Container): Rectangle {
  checkNumber("the chosen pixel's x", x ?? Number.NaN, { least: 0, most: width - 1, whole: true });
  checkNumber("the chosen pixel's y", y ?? Number.NaN, { least: 0, most: height - 1, whole: true });
  return { x, y, width: 1, height: 1 };
}

/** The picture in grey, with its first plane's 2:1 maps in orange, its copies in green and its flat blocks in blue. */
export async function drawPartition(bytes: BytesLike, options: PartitionOptions = {}): Promise<MadePicture> {
  checkOptions('drawPartition', options, OPTIONS);
  const { scale = 1, domainOf, domainUse, ...decoding } = options;
  checkNumber('scale', scale, { least: 1, most: 16, whole: true });
  const file = readContainer(asFile(bytes), options.maxPixels);
  const pixel = domainOf && pixelOf(domainOf, file);
  checkPixelLimit(file.width * scale, file.height * scale, options.maxPixels);
  const canvas = new Canvas(toGrey(await decode(bytes, decoding)), scale);
  let chosen: RangeBlock | undefined;
  for (const tile of file.tiles) {
    const blocks = channelBlocks(decoderOf(file), tile, 0);
    if (domainUse) drawDomainUse(canvas, tile, blocks);
    else drawBlocks(canvas, blocks);
    chosen ??= pixel && blocks.find((block) => overlap(block, pixel));
  }
  if (chosen?.map) canvas.frame(chosen.map.domain, RED);
  if (chosen) canvas.frame(chosen, YELLOW);
  return canvas.picture;
}
