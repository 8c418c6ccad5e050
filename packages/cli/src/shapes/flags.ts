import type { Command } from 'commander';
import { type LimitFlags, maxPixelsOption, type PageFlags, pageOption } from '../flags/common.js';
import { path } from '../flags/parsers.js';

export interface SilhouetteFlags extends LimitFlags, PageFlags {
  invert?: boolean;
  keepSpecks?: boolean;
}

export interface ShapeFlags extends SilhouetteFlags {
  preview?: string;
}

/** The flags of a command that finds the silhouette in a picture. */
export const addSilhouetteFlags = (command: Command): Command =>
  command
    .option('--invert', 'take the other part of a picture as its shape')
    .option('--keep-specks', 'keep tiny parts that lie away from the shape')
    .addOption(pageOption())
    .addOption(maxPixelsOption());

/** The flags of one that also lays a system's collage over it. */
export const addShapeFlags = (command: Command): Command =>
  addSilhouetteFlags(command).option(
    '--preview <file>',
    'draw the shape, its collage and the attractor side by side',
    path,
  );
