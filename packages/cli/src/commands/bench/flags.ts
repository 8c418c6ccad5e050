import { type Command, Option } from 'commander';
import {
  addGreyOption,
  finish,
  type LimitFlags,
  maxPixelsOption,
  type ReportFlags,
  type ThreadFlags,
  threadsOption,
} from '../../flags/common.js';
import { integer, listOf, oneOf, outputPath } from '../../flags/parsers.js';

const CODECS = ['fic', 'jpeg', 'webp', 'avif'] as const;
export type CodecName = (typeof CODECS)[number];

export interface BenchFlags extends LimitFlags, ReportFlags, ThreadFlags {
  codecs: CodecName[];
  effort?: number[];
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
    .addOption(
      new Option('--codecs <list>', 'the codecs to measure')
        .argParser(listOf(oneOf(CODECS)))
        .default(CODECS, CODECS.join()),
    )
    .option('-e, --effort <list>', "fic's efforts, such as 1,5,9 (default: 5)", listOf(integer(1, 9)));
  addGreyOption(command, 'convert the pictures to grey first')
    .option('--no-maps', 'run fic with flat blocks only')
    .addOption(new Option('--map-gain', 'run fic both with and without maps').conflicts('maps'))
    .option('--plot <file.svg>', 'draw the rate-distortion curves', outputPath)
    .option('--csv <file>', 'write every measured point', outputPath)
    .addOption(maxPixelsOption())
    .addOption(threadsOption().default(1, '1, so that times compare'));
  return finish(command, [
    'fic bench photos --plot curves.svg --csv points.csv',
    'fic bench photo.png --codecs fic,webp                  quicker, without AVIF',
    'fic bench photos --grey -e 1,5,9 --map-gain            what effort and maps are worth',
  ]);
}
