import type { Tune } from '@fic/codec';
import { type Command, Option } from 'commander';
import { type ClassicLists, classicOptions } from '../../flags/classic.js';
import {
  addGreyOption,
  finish,
  type LimitFlags,
  maxPixelsOption,
  type PageFlags,
  pageOption,
  type ReportFlags,
  type ThreadFlags,
  threadsOption,
  tuneOption,
} from '../../flags/common.js';
import { integer, listOf, oneOf, path } from '../../flags/parsers.js';

export const CODECS = [
  'fic',
  'fic-classic',
  'jpeg',
  'webp',
  'avif',
  'avif-0',
  'avif-2',
  'avif-4',
  'avif-7',
] as const;
export type CodecName = (typeof CODECS)[number];
/** AVIF at its best takes several times as long as all these together, and the classic coder is for study. */
export const DEFAULT_CODECS = CODECS.filter((name) => name !== 'avif-7' && name !== 'fic-classic');

/** Each has a table of its own, and its own span of qualities to measure. */
export const MEASURES = ['ssimulacra2', 'psnr'] as const;
export type Measure = (typeof MEASURES)[number];

export interface BenchFlags extends ClassicLists, LimitFlags, PageFlags, ReportFlags, ThreadFlags {
  codecs?: CodecName[];
  only?: Measure;
  effort?: number[];
  tune?: Tune;
  lossless?: boolean;
  grey?: boolean;
  maps: boolean;
  mapGain?: boolean;
  plot?: string;
  csv?: string;
}

export function declareBench(program: Command): Command {
  const command = program
    .command('bench')
    .description('measure fic against JPEG, WebP and AVIF on your own pictures')
    .argument('<image...>', 'files or folders')
    .option(
      '--codecs <list>',
      `any of ${CODECS.join()} (default: all but fic-classic and avif-7)`,
      listOf(oneOf(CODECS)),
    )
    .option('--only <ssimulacra2|psnr>', 'make one of the two tables, from fewer encodes', oneOf(MEASURES))
    .option('-e, --effort <list>', "fic's efforts, such as 1,5,9 (default: 5)", listOf(integer(1, 9)))
    .addOption(tuneOption('perceptual'))
    .addOption(
      new Option('--lossless', 'measure lossless fic against PNG and lossless WebP').conflicts([
        'only',
        'tune',
        'maps',
        'mapGain',
        'plot',
      ]),
    );
  addGreyOption(command, 'convert the pictures to grey first')
    .option('--no-maps', 'run fic with flat blocks only')
    .addOption(new Option('--map-gain', 'run fic both with and without maps').conflicts('maps'))
    .option('--plot <file.svg>', 'draw quality against size, and size against time', path)
    .option('--csv <file>', 'write every measured point', path)
    .addOption(pageOption())
    .addOption(maxPixelsOption())
    .addOption(threadsOption().default(1, '1, so that times compare'));
  for (const option of classicOptions({ lists: true })) command.addOption(option.conflicts('lossless'));
  return finish(command, [
    'fic bench photos --plot curves.svg --csv points.csv',
    'fic bench photos --codecs fic,avif-4 --only ssimulacra2    the quickest fair contest',
    'fic bench photos --grey -e 1,5,9 --map-gain                what effort and maps are worth',
    'fic bench photos --grey --only psnr --search saupe,fisher  two searches of the classic coder',
    'fic bench screenshots --lossless                           against their PNGs',
  ]);
}
