import type { View } from '@fic/ifs-core';
import type { Command } from 'commander';
import { finish, idleThreadsOption, type ReportFlags } from '../../flags/common.js';
import { addSystemFlags, type SystemFlags, viewOption } from '../../flags/system.js';
import { addSilhouetteFlags, type SilhouetteFlags } from '../../shapes/flags.js';

export interface DistanceFlags extends SystemFlags, ReportFlags, SilhouetteFlags {
  view?: View;
}

export function declareDistance(program: Command): Command {
  const command = program
    .command('distance')
    .description('measure the Hausdorff distance between two attractors or shapes')
    .argument('[set...]', "two of: a preset's name, a file of maps, or an image of a shape");
  addSystemFlags(command).addOption(viewOption('where an image lies (default: over the attractor)'));
  addSilhouetteFlags(command).addOption(idleThreadsOption());
  return finish(command, [
    'fic distance sierpinski square',
    'fic distance leaf.ifs leaf.png --view 0,0,1,1',
    'fic distance first.png second.png',
    "fic distance cantor --vertices '0 1'",
  ]);
}
