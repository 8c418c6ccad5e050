import type { Rectangle } from '@fic/codec';
import { IMAGE_TYPES, type ImageType } from '@fic/images/types';
import { type Command, Option } from 'commander';
import {
  addBatchOptions,
  type BatchFlags,
  convertOption,
  finish,
  type LimitFlags,
  maxPixelsOption,
  type PageFlags,
  pageOption,
  type ReportFlags,
  type ThreadFlags,
  threadsOption,
} from '../../flags/common.js';
import { decimal, integer, numbers, oneOf, type Parser, path } from '../../flags/parsers.js';

export interface DecodeFlags extends BatchFlags, LimitFlags, PageFlags, ReportFlags, ThreadFlags {
  format?: ImageType;
  scale?: number;
  width?: number;
  height?: number;
  strip?: boolean;
  convert?: boolean;
  crop?: Rectangle;
  animate?: string;
  iterations?: number;
  start?: string;
  filter: boolean;
}

const rectangle: Parser<Rectangle> = (text) => {
  const [x, y, width, height] = numbers('x', 'y', 'w', 'h')(text);
  return { x, y, width, height };
};

export function declareDecode(program: Command): Command {
  const command = program
    .command('decode')
    .description('turn .fic files back into images, at any size')
    .argument('<file.fic...>', 'files, folders, or -');
  addBatchOptions(command, 'png, pgm, ppm, tiff, jpg, webp, avif, or - (default: photo.decoded.png)')
    .option('--format <type>', 'the type to write, in a batch or a pipe (default: png)', oneOf(IMAGE_TYPES))
    .option('--scale <1/16..64>', 'decode at this many times the size', decimal(1 / 16, 64))
    .addOption(
      new Option('--width <pixels>', "the output's width, instead of --scale")
        .argParser(integer(1))
        .conflicts('scale'),
    )
    .addOption(
      new Option('--height <pixels>', 'its height; with --width, the picture fits in that box')
        .argParser(integer(1))
        .conflicts('scale'),
    )
    .option('--crop <x,y,w,h>', 'only this part, in pixels of the encoded picture', rectangle)
    .option(
      '--iterations <0..1000>',
      "how often to apply the maps (default: the file's own count)",
      integer(0, 1000),
    )
    .option('--start <picture>', 'black, white, noise or an image to iterate from', path)
    .option('--animate <file>', 'also write the iterations: a .gif, a .webp, or numbered .png files', path)
    .option('--no-filter', 'leave out the smoothing filter')
    .option('--strip', 'leave out the EXIF and XMP that the file holds')
    .addOption(convertOption())
    .addOption(pageOption())
    .addOption(maxPixelsOption())
    .addOption(threadsOption());
  return finish(command, [
    'fic decode photo.fic                                write photo.decoded.png',
    'fic decode photo.fic -o photo.webp                  choose the name and the type',
    'fic decode photos --width 200 --height 200          thumbnails of a whole folder',
    'fic decode photo.fic --scale 16 --crop 90,40,32,32  zoom in on 32×32 pixels',
    'fic decode photo.fic --start a.png --animate a.gif  watch a.png turn into the photograph',
    'fic decode photo.fic --start noise --iterations 2   stop on the way to the attractor',
  ]);
}
