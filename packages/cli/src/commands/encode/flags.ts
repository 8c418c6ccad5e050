import type { Coder, Tune } from '@fic/codec';
import { type Command, Option } from 'commander';
import { type ClassicFlags, classicOptions } from '../../flags/classic.js';
import {
  addBatchOptions,
  addGreyOption,
  type BatchFlags,
  convertOption,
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
import { byteSize, decimal, integer, oneOf, positive } from '../../flags/parsers.js';

export interface EncodeFlags
  extends BatchFlags,
    ClassicFlags,
    LimitFlags,
    PageFlags,
    ReportFlags,
    ThreadFlags {
  coder?: Coder;
  quality?: number;
  targetSize?: number;
  ratio?: number;
  targetScore?: number;
  targetPsnr?: number;
  tune?: Tune;
  lossless?: boolean;
  effort?: number;
  grey?: boolean;
  maps: boolean;
  convert?: boolean;
  salvage?: boolean;
  keepMetadata?: boolean;
  keepProfile?: boolean;
  skipLarger?: boolean;
}

/** The ways to say how much to keep. At most one may be given. */
const GOALS = [
  new Option('-q, --quality <0..100>', 'higher is larger and closer (default: 60)').argParser(
    decimal(0, 100),
  ),
  new Option('--target-size <bytes>', 'the best file of at most this size, such as 20k').argParser(byteSize),
  new Option('--ratio <n>', 'the best file of at least this compression ratio').argParser(positive),
  new Option('--target-score <1..100>', 'the smallest file of at least this SSIMULACRA 2 score').argParser(
    decimal(1, 100),
  ),
  new Option('--target-psnr <dB>', 'the smallest file of at least this PSNR').argParser(positive),
  new Option('--lossless', 'keep every sample as it is, or refuse the image'),
];

export function declareEncode(program: Command): Command {
  const command = program
    .command('encode')
    .description('compress images to .fic')
    .argument('<image...>', 'PNG, JPEG, WebP, AVIF, HEIC, TIFF, GIF, BMP or PNM files, folders, or -');
  addBatchOptions(command, 'the .fic file to write, or - (default: photo.fic)');
  command.option('--skip-larger', 'write no file that is larger than its input');
  command.option(
    '--coder <adaptive|classic>',
    'classic is all fractal, and larger (default: adaptive)',
    oneOf(['adaptive', 'classic']),
  );
  for (const goal of GOALS) {
    command.addOption(
      goal.conflicts(GOALS.filter((other) => other !== goal).map((other) => other.attributeName())),
    );
  }
  command.addOption(
    tuneOption('perceptual; psnr with --target-psnr or the classic coder').conflicts('lossless'),
  );
  command.option('-e, --effort <1..9>', 'higher is slower and smaller (default: 5)', integer(1, 9));
  addGreyOption(command, 'convert to grey first')
    .option('--no-maps', 'flat blocks only, to measure what maps gain')
    .option('--keep-metadata', 'carry EXIF and XMP, with any GPS position')
    .addOption(
      new Option('--keep-profile', 'keep the profile even if sRGB holds the colours').conflicts('grey'),
    )
    .addOption(convertOption())
    .addOption(pageOption())
    .option('--salvage', 'take what can be read of a damaged image')
    .addOption(maxPixelsOption())
    .addOption(threadsOption());
  for (const option of classicOptions())
    command.addOption(
      option.conflicts(
        option.name() === 'tolerance' ? GOALS.map((goal) => goal.attributeName()) : 'lossless',
      ),
    );
  return finish(command, [
    'fic encode photo.png                        write photo.fic',
    'fic encode photo.jpg --target-size 20k      the best picture in 20,000 bytes',
    'fic encode photo.jpg --target-score 80      the smallest file that looks this good',
    'fic encode photos --out-dir small -q 50     a whole folder',
    'fic encode photo.png --coder classic        a true fractal code',
    'fic encode - < photo.png > photo.fic        through a pipe',
  ]);
}
