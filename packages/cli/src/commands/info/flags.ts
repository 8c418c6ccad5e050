import type { Command } from 'commander';
import {
  finish,
  type LimitFlags,
  maxPixelsOption,
  type PageFlags,
  pageOption,
  type ReportFlags,
  type ThreadFlags,
  threadsOption,
} from '../../flags/common.js';
import { integer, path } from '../../flags/parsers.js';

export interface InfoFlags extends LimitFlags, PageFlags, ReportFlags, ThreadFlags {
  partition?: string;
  scale?: number;
  maps?: string;
  original?: string;
}

export function declareInfo(program: Command): Command {
  const command = program
    .command('info')
    .description('show what a .fic file holds, and where its bits went')
    .argument('<file.fic...>', 'files, folders, or -')
    .option(
      '--partition <file.png>',
      'draw the range blocks: mapped in orange, copied in green, flat in blue',
      path,
    )
    .option('--scale <1..16>', 'enlarge that drawing, to see small blocks', integer(1, 16))
    .option('--maps <file.json>', 'write every block with its map', path)
    .option('--original <image>', 'measure the collage, the attractor and the convergence', path)
    .addOption(pageOption())
    .addOption(maxPixelsOption())
    .addOption(threadsOption());
  return finish(command, [
    'fic info photo.fic                                    size, blocks, area under maps and bits',
    'fic info photo.fic --partition blocks.png --scale 3   see the blocks',
    'fic info photo.fic --original photo.png               try the Collage theorem',
    'fic info photos --json                                one line for each .fic file in a folder',
  ]);
}
