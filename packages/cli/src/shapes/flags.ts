import type { Command } from 'commander';
import { type LimitFlags, maxPixelsOption } from '../flags/common.js';
import { path } from '../flags/parsers.js';

export interface ShapeFlags extends LimitFlags {
  invert?: boolean;
  keepSpecks?: boolean;
  preview?: string;
}

/** The flags of a command that compares a system with the silhouette in a picture. */
export const addShapeFlags = (command: Command): Command =>
  command
    .option('--invert', 'take the other part of the picture as the shape')
    .option('--keep-specks', 'keep tiny parts that lie away from the shape')
    .option('--preview <file>', 'draw the shape, its collage and the attractor side by side', path)
    .addOption(maxPixelsOption());
