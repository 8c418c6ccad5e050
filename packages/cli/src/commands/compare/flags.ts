import type { Command } from 'commander';
import {
  addGreyOption,
  finish,
  type LimitFlags,
  maxPixelsOption,
  type PageFlags,
  pageOption,
  type ReportFlags,
  type ThreadFlags,
  threadsOption,
} from '../../flags/common.js';
import { decimal, path } from '../../flags/parsers.js';

export interface CompareFlags extends LimitFlags, PageFlags, ReportFlags, ThreadFlags {
  diff?: string;
  threshold?: number;
  grey?: boolean;
}

/** About 10 grey levels: it marks what one can see, and not the small error that nearly every pixel has. */
export const DEFAULT_THRESHOLD = 0.04;

export function declareCompare(program: Command): Command {
  const command = program
    .command('compare')
    .description('measure how two pictures differ')
    .argument('<a>', 'the original: an image, a .fic file, or -')
    .argument('<b>', 'another of the same size')
    .option('--diff <file.png>', 'draw the differing pixels in red', path)
    .option(
      '--threshold <0..1>',
      `the least difference that --diff draws (default: ${DEFAULT_THRESHOLD})`,
      decimal(0, 1),
    );
  addGreyOption(command, 'convert both to grey first')
    .addOption(pageOption())
    .addOption(maxPixelsOption())
    .addOption(threadsOption());
  return finish(command, [
    'fic compare photo.png photo.fic                     SSIMULACRA 2, PSNR, SSIM and ratio',
    'fic compare photo.png photo.jpg --diff diff.png     see where they differ',
  ]);
}
