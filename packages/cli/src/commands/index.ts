// Each command is a folder. Every run loads its flags.ts, which therefore imports no library.
// Its action.ts does the work, and is loaded only when that command runs.

import type { Command } from 'commander';
import { declareAnalyze } from './analyze/flags.js';
import { declareBench } from './bench/flags.js';
import { declareCobweb } from './cobweb/flags.js';
import { expandArguments, noteIdleFlags, noteRepeatedFlags } from './command-line.js';
import { declareCompare } from './compare/flags.js';
import { declareDecode } from './decode/flags.js';
import { declareDistance } from './distance/flags.js';
import { declareEncode } from './encode/flags.js';
import { declareFit } from './fit/flags.js';
import { declareInfo } from './info/flags.js';
import { declareRender } from './render/flags.js';
import { declareStudio } from './studio/flags.js';

interface Action {
  /** Takes the command's arguments, and then its flags. */
  run(...values: unknown[]): Promise<void>;
  /** The command takes patterns as they were typed, to know which subfolders to keep. */
  expandsPatterns?: boolean;
}

const COMMANDS: [declare: (program: Command) => Command, load: () => Promise<Action>][] = [
  [declareEncode, () => import('./encode/action.js')],
  [declareDecode, () => import('./decode/action.js')],
  [declareInfo, () => import('./info/action.js')],
  [declareCompare, () => import('./compare/action.js')],
  [declareBench, () => import('./bench/action.js')],
  [declareRender, () => import('./render/action.js')],
  [declareAnalyze, () => import('./analyze/action.js')],
  [declareDistance, () => import('./distance/action.js')],
  [declareFit, () => import('./fit/action.js')],
  [declareCobweb, () => import('./cobweb/action.js')],
  [declareStudio, () => import('./studio/action.js')],
];

export function addCommands(program: Command): void {
  for (const [declare, load] of COMMANDS) {
    const command = declare(program);
    noteRepeatedFlags(command);
    command.hook('preAction', noteIdleFlags);
    command.action(async () => {
      const { run, expandsPatterns } = await load();
      const given = command.processedArgs;
      await run(...(expandsPatterns ? given : await expandArguments(given)), command.opts());
    });
  }
}
