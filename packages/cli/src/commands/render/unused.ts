// Which flags do nothing for a given output, so that none is ignored in silence.
import type { RenderOptions, Subject } from '@fic/ifs-core';
import { isSystem, rendererFor } from '@fic/ifs-core/internal';
import type { RenderFlags } from './flags.js';
import { isFlameType, isSpatial, type OutputType } from './options.js';

type Flag = keyof RenderFlags;

/** Some flags, and the words that end "has no effect …". */
type Reason = [flags: Flag[], when: string];

/** A flag that was given, with its reason. */
type Unused = [flag: Partial<RenderFlags>, when: string];

// biome-ignore format: a list
const DRAWING: Flag[] = [
  'method', 'size', 'view', 'points', 'seed', 'depth', 'start', 'steps', 'outline', 'sides',
  'colour', 'palette', 'background', 'gamma', 'antialias', 'camera', 'orbit', 'bits', 'dpi',
];

const allBut = (...used: Flag[]): Flag[] => DRAWING.filter((flag) => !used.includes(flag));
const onlyIf = (applies: boolean, ...reason: Reason): Reason[] => (applies ? [reason] : []);

/** Each flag that was given and has a reason to be unused, with the first of them. */
function findUnused(flags: RenderFlags, reasons: Reason[]): Unused[] {
  return (Object.keys(flags) as Flag[]).flatMap((flag) => {
    const [, when] = reasons.find(([idle]) => idle.includes(flag)) ?? [];
    return when && flags[flag] !== undefined ? [[{ [flag]: flags[flag] }, when]] : [];
  });
}

export const unusedByList = (flags: RenderFlags): Unused[] =>
  findUnused(flags, [
    [
      [
        ...DRAWING,
        'output',
        'outDir',
        'animate',
        'frames',
        'vVariable',
        'samples',
        'force',
        'maxPixels',
        'page',
      ],
      'with --list',
    ],
  ]);

/** The flags that a `.flame` file keeps. */
const KEPT_IN_FLAME: Flag[] = ['size', 'view', 'points', 'palette', 'background', 'gamma', 'antialias'];

export const unusedByFlame = (flags: RenderFlags, type: OutputType): Unused[] =>
  findUnused(flags, [
    [[...allBut(...KEPT_IN_FLAME, 'seed', 'bits', 'dpi')], 'on a flame'],
    ...onlyIf(isFlameType(type), allBut(...KEPT_IN_FLAME), `on a .${type} file`),
    ...onlyIf(!flags.animate, ['frames', 'maxPixels'], 'without --animate'),
  ]);

export function unusedFlags(
  flags: RenderFlags,
  subject: Subject,
  options: RenderOptions,
  type: OutputType,
  morphs = false,
): Unused[] {
  const [system] = typeof subject === 'string' ? [] : isSystem(subject) ? [subject] : subject.systems;
  const mask =
    (options.colour ?? (options.method === 'escape' ? undefined : system?.look?.colour)) === 'mask';
  const general: Reason[] = [
    ...onlyIf(!system || !isSpatial(system), ['camera'], 'in the plane'),
    ...onlyIf(
      typeof options.start !== 'object' && !flags.animate,
      ['maxPixels'],
      'without an image to --start from',
    ),
    ...onlyIf(!morphs, ['frames'], "without a morph or a flame's loop"),
    [['salvage'], 'without a flame'],
  ];
  if (type === 'ifs')
    return findUnused(flags, [
      ...general,
      [['palette', 'colour', 'camera'], 'on a .ifs file; a .json file keeps it'],
      [DRAWING, 'on a .ifs file'],
    ]);
  if (type === 'json') {
    const timed = onlyIf(
      options.colour === 'time',
      ['colour'],
      'on a .json file, which keeps density, map or mask',
    );
    return findUnused(flags, [
      ...general,
      ...timed,
      [allBut('palette', 'colour', 'camera'), 'on a .json file'],
    ]);
  }
  if (isFlameType(type))
    return findUnused(flags, [...general, [allBut(...KEPT_IN_FLAME), `on a .${type} file`]]);
  if (type === 'dat') {
    const idle = allBut(
      'method',
      'view',
      'points',
      'seed',
      'camera',
      ...(options.from ? ['start' as const] : []),
    );
    return findUnused(flags, [
      ...general,
      [idle, 'on a .dat file'],
      ...onlyIf(!options.view, ['camera'], 'on a .dat file without --view'),
    ]);
  }
  return findUnused(flags, [
    ...general,
    ...reasonsOfMethod(subject, options),
    ...onlyIf(type === 'svg', ['antialias', 'gamma', 'bits', 'dpi'], 'on a .svg file'),
    ...onlyIf(mask, ['palette', 'gamma', 'steps'], 'on a mask'),
  ]);
}

function reasonsOfMethod(subject: Subject, options: RenderOptions): Reason[] {
  const stepwise: Flag[] = ['start', 'steps', 'outline', 'sides'];
  if (typeof subject === 'string') return [[[...stepwise, 'orbit', 'points', 'seed'], `on ${subject}`]];
  if (!isSystem(subject)) return [[[...stepwise, 'orbit'], 'on a V-variable fractal']];
  const { start, from, depth, colour } = options;
  const unplayed: Flag[] = ['points', 'seed', 'steps'];
  switch (rendererFor(options)) {
    case 'chaos':
    case 'walk':
      return [
        [['depth', 'outline', 'sides'], 'with the chaos method'],
        ...onlyIf(!from, ['start'], 'with the chaos method, unless it is a point such as 0.5,0.3'),
        ...onlyIf(colour === 'time', ['gamma'], 'on points that are coloured by time'),
      ];
    case 'escape':
      return [[[...stepwise, ...unplayed], 'with the escape method']];
    case 'outline':
      return [
        [[...unplayed, 'start', 'gamma', 'antialias'], 'on an outline'],
        ...onlyIf(colour !== 'mask', ['colour'], 'on an outline, unless it is mask'),
      ];
    case 'hutchinson': {
      const ownColours =
        typeof start === 'object' && depth !== undefined && (colour ?? 'density') === 'density';
      return [
        [[...unplayed, 'gamma'], 'with the hutchinson method'],
        ...onlyIf(
          ownColours,
          ['palette', 'colour'],
          'on a picture, which keeps its colours without --colour map',
        ),
      ];
    }
  }
}
