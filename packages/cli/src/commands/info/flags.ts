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
import { integer, numbers, path } from '../../flags/parsers.js';

export interface InfoFlags extends LimitFlags, PageFlags, ReportFlags, ThreadFlags {
  partition?: string;
  scale?: number;
  domainOf?: [x: number, y: number];
  domainUse?: boolean;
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
    .option(
      '--domain-of <x,y>',
      'in that drawing, frame the block at a pixel in yellow, and its domain in red',
      numbers('x', 'y'),
    )
    .option(
      '--domain-use',
      'in that drawing, show how often each part is a domain: blue once, yellow 64 times',
    )
    .option('--maps <file.json>', 'write every block with its map', path)
    .option('--original <image>', 'measure the collage, the attractor and the convergence', path)
    .addOption(pageOption())
    .addOption(maxPixelsOption())
    .addOption(threadsOption());
  return finish(command, [
    'fic info photo.fic                                    size, blocks, area under maps and bits',
    'fic info photo.fic --partition blocks.png --scale 3   see the blocks',
    'fic info photo.fic --partition map.png --domain-of 200,120',
    'fic info photo.fic --original photo.png               try the Collage theorem',
    'fic info photos --json                                one line for each .fic file in a folder',
  ]);
}
