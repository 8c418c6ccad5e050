import type { Camera, Colouring, Method, View } from '@fic/ifs-core';
import { type Command, Option } from 'commander';
import {
  addSpelling,
  type ForceFlags,
  finish,
  forceOption,
  type LimitFlags,
  maxPixelsOption,
  type PageFlags,
  pageOption,
  type ReportFlags,
  type ThreadFlags,
  threadsOption,
} from '../../flags/common.js';
import { count, decimal, dimensions, integer, numbers, oneOf, path } from '../../flags/parsers.js';
import {
  addSystemFlags,
  SYSTEM_ARGUMENT,
  type SystemFlags,
  seedOption,
  viewOption,
} from '../../flags/system.js';

export interface RenderFlags
  extends SystemFlags,
    ReportFlags,
    ThreadFlags,
    ForceFlags,
    LimitFlags,
    PageFlags {
  output?: string;
  outDir?: string;
  list?: boolean;
  method?: Method;
  size?: { width: number; height: number };
  view?: View;
  points?: number;
  seed?: number;
  depth?: number;
  start?: string;
  steps?: number;
  outline?: boolean;
  sides?: number;
  colour?: Colouring | 'time';
  palette?: string;
  background?: string;
  gamma?: number;
  antialias?: number;
  bits?: 8 | 16;
  dpi?: number;
  animate?: string;
  frames?: number;
  salvage?: boolean;
  camera?: Camera;
  orbit?: string;
  vVariable?: number;
  samples?: number;
}

/** No palette's name and no colour has a dot or a slash. */
export const paletteFile = ({ palette }: RenderFlags): string | undefined =>
  palette && /[./\\]/.test(palette) ? palette : undefined;

/** The files that the command may read, which no output may replace. */
export const inputsOf = (args: string[], flags: RenderFlags): string[] =>
  [...args, flags.start, paletteFile(flags)].filter((input) => input !== undefined);

export function declareRender(program: Command): Command {
  const command = program
    .command('render')
    .description('draw the attractor of an iterated function system, or a fractal flame')
    .argument('[system...]', `${SYSTEM_ARGUMENT}; or a .flam3 or .flame file`)
    .addOption(
      new Option(
        '-o, --output <file>',
        'an image, .svg, .dat (points), or .ifs, .json or .flame (the system)',
      )
        .argParser(path)
        .conflicts('outDir'),
    )
    .option('--out-dir <dir>', 'write <name>.png in this folder', path)
    .option('--list', "list the presets, or a file's entries");
  addSystemFlags(command)
    .option(
      '--method <method>',
      'chaos (default), hutchinson or escape',
      oneOf(['chaos', 'hutchinson', 'escape']),
    )
    .option('--size <WxH>', 'in pixels (default: 1024 on the longer side)', dimensions)
    .addOption(viewOption('the part of the plane to draw'))
    .option('--points <n>', "the chaos game's length, such as 50M (default: 32 a pixel)", count())
    .addOption(seedOption())
    .option('--depth <n>', 'steps of iteration (default: until the picture settles)', integer(0))
    .option(
      '--start <x,y|shape|image>',
      'play the game from a point; or iterate a square, triangle, disc, line, point or picture',
    )
    .option(
      '--steps <n>',
      "join up and number the game's first steps (default: 10 with --start x,y)",
      integer(0, 99),
    )
    .option('--outline', 'draw the stage of a curve, or of koch-snowflake, as one line')
    .option('--sides <n>', 'lay that line round a polygon of n sides', integer(1, 100))
    .option(
      '--colour <mode>',
      'density, map, time, or mask for white on black (also --color)',
      oneOf(['density', 'map', 'time', 'mask']),
    )
    .option(
      '--palette <palette>',
      'aurora, forest, ember, ice, spectrum, grey, colours such as navy,#0af,white, a .map file or a flame',
    )
    .option('--background <colour>', '#rrggbb, a name such as white, or transparent')
    .option('--gamma <g>', 'above 1 brightens the sparse parts (default: 1)', decimal(0.1, 10))
    .option('--antialias <n>', 'samples along each side of a pixel (default: 2)', integer(1, 4))
    .option('--bits <n>', '8, or 16 for a PNG or TIFF', oneOf([8, 16]))
    .option('--dpi <n>', 'the resolution that the file states, for print', decimal(1, 65535))
    .option(
      '--animate <file>',
      "also write the steps, a flame's loop, or a morph between two: a .gif, a .webp, or PNGs such as f-%04d.png",
      path,
    )
    .option('--frames <n>', "a loop's or a morph's length (default: 60, at 20 a second)", integer(2, 10_000))
    .option('--salvage', 'leave out the parts of a flame that fic does not support, and draw the rest')
    .option('--camera <yaw,pitch>', 'where a 3D system is seen from, in degrees', numbers('yaw', 'pitch'))
    .option('--orbit <address>', "draw the shift map's orbit of an address such as '12(3)'")
    .option('--v-variable <v>', 'mix the systems into a V-variable fractal', integer(1))
    .option('--samples <n>', 'draw a sheet of n V-variable fractals', integer(1))
    .addOption(pageOption())
    .addOption(maxPixelsOption())
    .addOption(threadsOption())
    .addOption(forceOption());
  return finish(addSpelling(command, '--colour', '--color'), [
    'fic render fern',
    'fic render --list',
    'fic render fractint.ifs --all --out-dir gallery',
    'fic render sheep.flam3 --size 7016x9933 --bits 16 --dpi 300 -o a1.tiff',
    'fic render sheep.flam3 --size 400 --points 5M --animate loop.gif',
    'fic render dragon levy --size 400 --animate morph.webp',
    'fic render sierpinski --method hutchinson --depth 4 -o steps.svg',
    'fic render sierpinski --view 0,0,1e-9,1e-9 -o deep.png',
    'fic render --polygon 5 --rule no-repeat',
    "fic render --vertices '0,0 4,0 1,3' --start 5,3 --colour time --animate game.gif",
    'fic render koch-snowflake --outline --depth 3 -o stage.svg',
    'fic render fern leaning-fern --v-variable 2 --samples 6 -o ferns.png',
  ]);
}
