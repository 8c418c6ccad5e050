import type { Command } from 'commander';
import {
  addBatchOptions,
  type BatchFlags,
  finish,
  type LimitFlags,
  maxPixelsOption,
  type ReportFlags,
  type ThreadFlags,
  threadsOption,
} from './flags.js';
import { integer, path } from './parsers.js';

export interface DecodeFlags extends BatchFlags, LimitFlags, ReportFlags, ThreadFlags {
  iterations?: number;
  start?: string;
  filter: boolean;
}

export function declareDecode(program: Command): void {
  const command = program
    .command('decode')
    .description('turn .fic files back into images')
    .argument('<file.fic...>', 'files, folders, or -');
  addBatchOptions(command, 'png, pgm, ppm, tiff, jpg, webp, avif, or - (default: photo.decoded.png)')
    .option(
      '--iterations <0..1000>',
      "how often to apply the maps (default: the file's own count)",
      integer(0, 1000),
    )
    .option('--start <picture>', 'black, white, noise or an image to iterate from', path)
    .option('--no-filter', 'leave out the smoothing filter')
    .addOption(maxPixelsOption())
    .addOption(threadsOption());
  finish(command, [
    'fic decode photo.fic                                write photo.decoded.png',
    'fic decode photo.fic -o photo.webp                  choose the name and the type',
    'fic decode photo.fic --start noise --iterations 2   stop on the way to the attractor',
  ]).action(async (paths: string[], flags: DecodeFlags) =>
    (await import('../actions/decode.js')).run(paths, flags),
  );
}
