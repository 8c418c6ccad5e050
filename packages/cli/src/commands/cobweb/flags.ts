import type { CobwebOptions } from '@fic/ifs-core';
import type { Command } from 'commander';
import {
  type ForceFlags,
  finish,
  forceOption,
  idleThreadsOption,
  type ReportFlags,
} from '../../flags/common.js';
import { decimal, integer, oneOf, path } from '../../flags/parsers.js';

export interface CobwebFlags extends CobwebOptions, ReportFlags, ForceFlags {
  output?: string;
}

export function declareCobweb(program: Command): Command {
  const command = program
    .command('cobweb')
    .description('draw the web diagram of a map of the line')
    .option('--map <map>', 'logistic (default), tent or linear', oneOf(['logistic', 'tent', 'linear']))
    .option(
      '--parameter <r>',
      'r in r·x·(1−x), r·min(x, 1−x) or r·(x−½)+½ (default: 3.741, 1.8, -0.8)',
      decimal(),
    )
    .option('--from <x>', "the orbit's first point (default: 0.1)", decimal())
    .option('--steps <n>', 'steps to take (default: 60)', integer(0))
    .option('-o, --output <file.svg>', 'where to draw (default: cobweb.svg, or nowhere with --json)', path)
    .addOption(idleThreadsOption())
    .addOption(forceOption());
  return finish(command, [
    'fic cobweb --parameter 3.741',
    'fic cobweb --map tent --parameter 1.5 --from 0.2 -o tent.svg',
  ]);
}
