import type { View } from '@fic/ifs-core';
import type { Command } from 'commander';
import { finish, idleThreadsOption, type ReportFlags } from '../../flags/common.js';
import { path } from '../../flags/parsers.js';
import {
  addSystemFlags,
  point,
  repeatable,
  SYSTEM_ARGUMENT,
  type SystemFlags,
  viewOption,
} from '../../flags/system.js';
import { addShapeFlags, type ShapeFlags } from '../../shapes/flags.js';

export interface AnalyzeFlags extends SystemFlags, ShapeFlags, ReportFlags {
  target?: string;
  view?: View;
  address?: string[];
  point?: number[];
}

export function declareAnalyze(program: Command): Command {
  const command = program
    .command('analyze')
    .alias('analyse')
    .description("measure a system's contractivity, bounds, dimension and overlap")
    .argument('[system...]', SYSTEM_ARGUMENT);
  addSystemFlags(command).option('--target <image>', 'measure the collage of this shape', path);
  addShapeFlags(command)
    .addOption(viewOption('where the target lies (default: over the attractor)'))
    .option(
      '--address <word>',
      "find the point or cell at an address such as '12(3)'; give two for their distance",
      repeatable,
    )
    .option('--point <x,y>', "find a point's addresses", point)
    .addOption(idleThreadsOption());
  return finish(command, [
    'fic analyze fern',
    'fic analyze --polygon 3 --ratio 0.49',
    'fic analyze leaf.ifs --target leaf.png --preview collage.png',
    "fic analyze sierpinski --address '12(3)'",
    'fic analyze sierpinski --point 0.5,0',
  ]);
}
