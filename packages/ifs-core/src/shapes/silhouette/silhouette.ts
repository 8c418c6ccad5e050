import { checkOptions, type OptionKinds } from '../../arguments.js';
import type { Rgba } from '../../picture/palette.js';
import { checkRaster, pixelAt, type Raster } from '../../picture/raster.js';
import {
  areaOf,
  blank,
  complement,
  emptyShape,
  forEachPixel,
  mark,
  type Rectangle,
  type Shape,
} from '../shape.js';
import { insideFrame } from './frame.js';
import { brightness, crop, inkOn, isClear, wholeOf } from './ink.js';
import { CLEAR, paperOf } from './paper.js';
import { withoutSpecks } from './specks.js';

export interface ShapeOptions {
  /** Takes the other part of the picture, within its frame if it has one. */
  invert?: boolean;
  /** Keeps tiny parts that lie away from the rest. */
  keepSpecks?: boolean;
}

const OPTIONS: OptionKinds<ShapeOptions> = { invert: 'boolean', keepSpecks: 'boolean' };

/** A shape, and how it was found in its picture. */
export interface Silhouette {
  shape: Shape;
  part: 'dark' | 'light' | 'opaque' | 'transparent';
  /** The inside of the picture's frame. */
  frame?: Rectangle;
  /** How many specks were left out. */
  specks: number;
}

/**
 * The silhouette in a picture: its opaque part if its border is transparent, and otherwise whatever differs from
 * the paper. A frame and specks of dust are left out. A blank picture throws.
 */
export function shapeOf(picture: Raster, options?: ShapeOptions): Shape {
  checkOptions('shapeOf', options, OPTIONS);
  return findSilhouette(picture, options).shape;
}

export function findSilhouette(picture: Raster, { invert, keepSpecks }: ShapeOptions = {}): Silhouette {
  const frame = insideFrame(checkRaster(picture));
  const inside = frame ? crop(picture, frame) : picture;
  const { ink, paper } = inkAndPaper(inside);
  const taken = invert ? complement(ink) : ink;
  const { shape: clean, specks } = keepSpecks ? { shape: taken, specks: 0 } : withoutSpecks(taken);
  const { left, top } = frame ?? wholeOf(picture);
  const shape = emptyShape(picture.width, picture.height);
  forEachPixel(clean, (x, y) => mark(shape, left + x, top + y));
  const parts = isClear(paper)
    ? (['opaque', 'transparent'] as const)
    : isDark(inside, ink, paper)
      ? (['dark', 'light'] as const)
      : (['light', 'dark'] as const);
  return { shape, part: parts[invert ? 1 : 0], frame, specks };
}

function inkAndPaper(picture: Raster): { ink: Shape; paper: Rgba } {
  // A cut-out of one colour may fill its border, and then only its holes tell.
  for (const paper of [paperOf(picture), CLEAR]) {
    const ink = inkOn(picture, paper);
    if (ink?.mask.includes(0)) return { ink, paper };
  }
  throw blank();
}

function isDark(picture: Raster, ink: Shape, paper: Rgba): boolean {
  let total = 0;
  forEachPixel(ink, (x, y) => {
    total += brightness(pixelAt(picture, Math.floor(x), Math.floor(y)));
  });
  return total / areaOf(ink) < brightness(paper);
}
