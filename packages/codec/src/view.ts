// Which pixels of which size of the picture are wanted.
import { FicError } from './errors.js';
import type { Rectangle, Size } from './geometry/rectangles.js';
import { checkNumber } from './options.js';
import { checkPixelLimit } from './picture.js';

export interface ViewOptions {
  /** Pixels of output for each encoded pixel, from 1/16 to 64. Above 1, the maps make up the added detail. */
  scale?: number;
  /** The output's width, from 1 up, instead of `scale`. With `crop`, it is the crop that gets this width. */
  width?: number;
  /** Its height, likewise. With both, the picture keeps its shape and fits in that box. */
  height?: number;
  /** In pixels of the encoded picture, which may be fractions. Only the tiles near it are decoded. */
  crop?: Rectangle;
}

export const MIN_SCALE = 1 / 16;
export const MAX_SCALE = 64;
/** A crop may pass the edge by this much, as fractions that should add up to a side seldom do exactly. */
const SLACK = 1e-6;

/** A window on the scaled picture. Its pixels are those of the whole, so crops fit together. */
export interface View {
  encoded: Size;
  scaled: Size;
  window: Rectangle;
}

export function chooseView(encoded: Size, options: ViewOptions, maxPixels?: number): View {
  const { crop = { x: 0, y: 0, width: encoded.width, height: encoded.height } } = options;
  checkCrop(crop, encoded);
  const scale = scaleOf(options, crop);
  const sized = ({ width, height }: Size): Size => ({
    width: Math.max(Math.round(width * scale), 1),
    height: Math.max(Math.round(height * scale), 1),
  });
  const scaled = sized(encoded);
  const wanted = sized(crop);
  const [width, height] = [Math.min(wanted.width, scaled.width), Math.min(wanted.height, scaled.height)];
  checkPixelLimit(width, height, maxPixels);
  const x = Math.min(Math.round(crop.x * scale), scaled.width - width);
  const y = Math.min(Math.round(crop.y * scale), scaled.height - height);
  return { encoded, scaled, window: { x, y, width, height } };
}

function scaleOf(options: ViewOptions, crop: Size): number {
  const { scale } = options;
  const sides = (['width', 'height'] as const).filter((side) => options[side] !== undefined);
  if (sides.length === 0) {
    if (scale === undefined) return 1;
    if (Number.isFinite(scale) && scale >= MIN_SCALE && scale <= MAX_SCALE) return scale;
    throw new FicError('bad-option', `scale must be a number from 1/16 to ${MAX_SCALE}, not ${scale}`);
  }
  if (scale !== undefined) throw new FicError('bad-option', `scale and ${sides[0]} cannot be given together`);
  const scaleBy = (side: keyof Size): number => Number(options[side]) / crop[side];
  const [tighter, looser] = sides.sort((a, b) => scaleBy(a) - scaleBy(b));
  const most = Math.max(Math.round(crop[tighter] * MAX_SCALE), 1);
  checkNumber(tighter, options[tighter], { least: 1, most, whole: true });
  if (looser) checkNumber(looser, options[looser], { least: 1, whole: true });
  return Math.min(scaleBy(tighter), MAX_SCALE);
}

export function checkCrop({ x, y, width, height }: Rectangle, picture: Size): void {
  const fits = (start: number, length: number, side: number) =>
    [start, length].every(Number.isFinite) && start >= 0 && length > 0 && start + length <= side + SLACK;
  if (fits(x, width, picture.width) && fits(y, height, picture.height)) return;
  throw new FicError(
    'bad-option',
    `crop must be a rectangle within x 0 to ${picture.width} and y 0 to ${picture.height}, ` +
      `not ${width}×${height} at ${x},${y}`,
  );
}

/** Where a rectangle of a picture of one size lies in the same picture at another, in fractions of pixels. */
function rescale({ x, y, width, height }: Rectangle, from: Size, to: Size): Rectangle {
  return {
    x: (x * to.width) / from.width,
    y: (y * to.height) / from.height,
    width: (width * to.width) / from.width,
    height: (height * to.height) / from.height,
  };
}

/** The whole pixels that such a rectangle touches. */
export function cover({ x, y, width, height }: Rectangle, from: Size, to: Size): Rectangle {
  const corner = rescale({ x, y, width, height }, from, to);
  const far = rescale({ x: x + width, y: y + height, width, height }, from, to);
  const [left, top] = [Math.floor(corner.x), Math.floor(corner.y)];
  return { x: left, y: top, width: Math.ceil(far.x) - left, height: Math.ceil(far.y) - top };
}

export const shownArea = ({ window, scaled, encoded }: View): Rectangle => rescale(window, scaled, encoded);

/** How often the picture is doubled before it is averaged down to the view's size. */
export function octavesOf({ scaled, encoded }: View): number {
  let octaves = 0;
  while (scaled.width > encoded.width * 2 ** octaves || scaled.height > encoded.height * 2 ** octaves)
    octaves++;
  return octaves;
}

export function doubled({ width, height }: Size, octaves: number): Size {
  return { width: width * 2 ** octaves, height: height * 2 ** octaves };
}
