import type { Command } from 'commander';
import {
  finish,
  type LimitFlags,
  maxPixelsOption,
  type ReportFlags,
  type ThreadFlags,
  threadsOption,
} from './flags.js';

export interface InfoFlags extends LimitFlags, ReportFlags, ThreadFlags {}

export function declareInfo(program: Command): void {
  const command = program
    .command('info')
    .description('show what a .fic file holds, and where its bits went')
    .argument('<file.fic...>', 'files, folders, or -')
    .addOption(maxPixelsOption())
    .addOption(threadsOption());
  finish(command, [
    'fic info photo.fic          size, blocks, area under maps and bits',
    'fic info photos --json      one line for each .fic file in a folder',
  ]).action(async (paths: string[], flags: InfoFlags) =>
    (await import('../actions/info.js')).run(paths, flags),
  );
}
