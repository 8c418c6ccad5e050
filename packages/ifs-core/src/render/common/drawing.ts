import { markAsSvg } from '../../picture/marks.js';
import { hexOf } from '../../picture/palette.js';
import { svgDocument } from '../../picture/svg.js';
import type { System } from '../../systems/system.js';
import type { Sheet } from './canvas.js';
import { type RenderOptions, styleOf, type View } from './options.js';
import { orbitMarks } from './overlay.js';

/** An SVG document, and what went into it. */
export interface Drawing {
  svg: string;
  width: number;
  height: number;
  view: View;
  /** Steps of iteration, or 0 for a game. */
  depth: number;
  /** The points of a game. */
  points?: number;
}

/** A system's shapes as a document, over the background and under any orbit. */
export function drawingOf(
  sheet: Sheet,
  system: System,
  options: RenderOptions,
  shapes: readonly string[],
): Omit<Drawing, 'depth'> {
  const { width, height, view } = sheet;
  const { background } = styleOf(options, system.look);
  const body = [
    ...(background[3] > 0 ? [`<rect width="100%" height="100%" fill="${hexOf(background)}"/>`] : []),
    ...shapes,
    ...orbitMarks(sheet, system, options).map(markAsSvg),
  ];
  return { svg: svgDocument(width, height, system.name, body), width, height, view };
}
