import type { RenderOptions, Subject, System } from '@fic/ifs-core';
import { isSystem, parsePalette, START_SHAPES } from '@fic/ifs-core/internal';
import { IMAGE_TYPES } from '@fic/images/types';
import { peek } from '@fic/node/files';
import { UsageError } from '../../errors.js';
import { point } from '../../flags/system.js';
import { readImage } from '../../images/read.js';
import type { Reporter } from '../../terminal/report.js';
import type { RenderFlags } from './flags.js';

const TEXT_TYPES = ['svg', 'dat', 'ifs', 'json', 'flam3', 'flame'] as const;
export const OUTPUT_TYPES = [...IMAGE_TYPES, ...TEXT_TYPES];
export type OutputType = (typeof OUTPUT_TYPES)[number];

export const isTextType = (type: OutputType): boolean => TEXT_TYPES.some((name) => name === type);
export const isFlameType = (type: OutputType): boolean => type === 'flam3' || type === 'flame';

/** The flags that the library takes as they are. */
// biome-ignore format: a list
const PASSED_ON = [
  'method', 'size', 'view', 'points', 'seed', 'depth', 'steps', 'outline', 'sides',
  'colour', 'palette', 'background', 'gamma', 'antialias', 'camera', 'orbit',
] as const satisfies (keyof RenderFlags & keyof RenderOptions)[];

/** The library's options for the flags. */
export async function optionsFor(
  flags: RenderFlags,
  type: OutputType,
  report: Reporter,
): Promise<RenderOptions> {
  const options: RenderOptions = {
    ...Object.fromEntries(PASSED_ON.map((flag) => [flag, flags[flag]])),
    ...(await readStart(flags, report)),
  };
  const walks = options.from !== undefined || options.steps !== undefined || options.colour === 'time';
  const only = type === 'dat' ? 'chaos' : type === 'svg' && !walks ? 'hutchinson' : undefined;
  if (only && (flags.method ?? only) !== only) {
    const other = type === 'svg' ? ', or as a game from --start x,y' : '';
    throw new UsageError(`a .${type} file is drawn by --method ${only} only${other}`);
  }
  if (type === 'svg' && flags.method === 'escape')
    throw new UsageError('a .svg file cannot be drawn by escape time');
  return { ...options, method: flags.method ?? only };
}

async function readStart(
  { start, page, maxPixels }: RenderFlags,
  { note }: Reporter,
): Promise<RenderOptions> {
  if (start === undefined) return {};
  const shape = START_SHAPES.find((name) => name === start.toLowerCase().replace(/^(circle|disk)$/, 'disc'));
  if (shape) return { start: shape };
  if (/\d/.test(start) && /^[\d\s,./()e+-]+$/.test(start) && !peek(start)) {
    try {
      return { from: point(start) };
    } catch {
      throw new UsageError(`--start takes a point as x,y or x,y,z, not ${start}`);
    }
  }
  if (start === '-' || /[./\\]/.test(start) || peek(start))
    return { start: await readImage(start, { note, convert: true, page, maxPixels }) };
  throw new UsageError(
    `--start takes a point x,y, ${START_SHAPES.join(', ')} or an image file, not ${start}`,
  );
}

/** Settles the method for one subject. A depth, a shape to start from and an outline imply Hutchinson iteration. */
export function withMethod(subject: Subject, options: RenderOptions): RenderOptions {
  const { depth, start, outline, sides } = options;
  const iterated = isSystem(subject) && [depth, start, outline, sides].some((value) => value !== undefined);
  const implied = typeof subject === 'string' ? 'escape' : iterated ? 'hutchinson' : 'chaos';
  return { ...options, method: options.method ?? implied };
}

export const isSpatial = ({ maps }: System): boolean => maps[0].translation.length === 3;

/** The system with the look that the flags give it, as it is saved. */
export function withLook(system: System, { palette, colour, camera }: RenderOptions): System {
  // A file that could not be read again must not be written.
  if (palette !== undefined) parsePalette(palette);
  const look = {
    ...system.look,
    ...(palette && { palette }),
    ...(colour && colour !== 'time' && { colour }),
    ...(camera && isSpatial(system) && { camera }),
  };
  return Object.keys(look).length > 0 ? { ...system, look } : system;
}
