import type { Command } from 'commander';
import { declareAnalyze } from './analyze.js';
import { declareBench } from './bench.js';
import { declareCobweb } from './cobweb.js';
import { declareCompare } from './compare.js';
import { declareDecode } from './decode.js';
import { declareEncode } from './encode.js';
import { declareFit } from './fit.js';
import { declareInfo } from './info.js';
import { declareRender } from './render.js';
import { declareStudio } from './studio.js';

/**
 * Every run loads this folder, so a file here only declares flags. It imports no library, and its action
 * loads the work from ../actions with `import()`.
 */
export const COMMANDS: ((program: Command) => void)[] = [
  declareEncode,
  declareDecode,
  declareInfo,
  declareCompare,
  declareBench,
  declareRender,
  declareAnalyze,
  declareFit,
  declareCobweb,
  declareStudio,
];
