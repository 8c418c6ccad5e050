import type { Command } from 'commander';
import { declareAnalyze } from './analyze.js';
import { declareCobweb } from './cobweb.js';
import { declareFit } from './fit.js';
import { declareRender } from './render.js';

/**
 * Every run loads this folder, so a file here only declares flags. It imports no library, and its action
 * loads the work from ../actions with `import()`.
 */
export const COMMANDS: ((program: Command) => void)[] = [
  declareRender,
  declareAnalyze,
  declareFit,
  declareCobweb,
];
