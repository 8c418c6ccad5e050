import type { View } from '@fic/ifs-core';
import type { Command } from 'commander';
import {
  type ForceFlags,
  finish,
  forceOption,
  type ReportFlags,
  type ThreadFlags,
  threadsOption,
} from '../../flags/common.js';
import { integer, path, positive } from '../../flags/parsers.js';
import { seedOption, viewOption } from '../../flags/system.js';
import { addShapeFlags, type ShapeFlags } from '../../shapes/flags.js';

export interface FitFlags extends ReportFlags, ThreadFlags, ForceFlags, ShapeFlags {
  output?: string;
  maps?: number;
  seed?: number;
  seconds?: number;
  view?: View;
}

export function declareFit(program: Command): Command {
  const command = program
    .command('fit')
    .description('find a system whose attractor matches a silhouette')
    .argument('<shape>', 'an image: dark on light, light on dark, or a cut-out')
    .option('--maps <n>', 'how many maps to find (default: 4)', integer(2, 32))
    .option('-o, --output <file>', 'a .ifs or .json file (default: <shape>.ifs)', path)
    .addOption(seedOption())
    .option('--seconds <n>', 'search for up to this long; Ctrl-C keeps the best so far', positive)
    .addOption(viewOption('where the picture lies (default: from 0 to 1)'));
  addShapeFlags(command).addOption(threadsOption()).addOption(forceOption());
  return finish(command, [
    'fic fit fern.png --maps 4 --preview collage.png',
    'fic fit logo.png --maps 8 --seconds 120 --seed 2 -o logo.ifs',
  ]);
}
