import { IfsError } from '../errors.js';
import type { Box } from '../maps/box.js';
import { range } from '../numbers.js';
import type { Raster } from '../picture/raster.js';
import { checkRaster, pixelAt } from '../picture/raster.js';

/** A set of pixels: those whose `mask` is not 0, in rows from the top. */
export interface Shape {
  width: number;
  height: number;
  mask: Uint8Array;
}

/** A picture whose colours all lie this close to its background's is blank, but for noise. */
const LEAST_CONTRAST = 16;
/** A pixel belongs to the shape from this share of the greatest contrast on. Under a half keeps thin lines. */
const THRESHOLD = 0.35;

/**
 * The silhouette in a picture: its opaque part if its border is transparent, and otherwise whatever differs
 * from the colour of its border. A blank picture throws.
 */
export function shapeOf(picture: Raster): Shape {
  const { width, height, channels, data } = checkRaster(picture);
  const background = borderColour(picture);
  const alphas = new Uint8Array(width * height).map((_, i) =>
    channels % 2 === 0 ? data[(i + 1) * channels - 1] : 255,
  );
  const byColour = (): Uint8Array =>
    alphas.map((alpha, i) => (alpha * contrastAt(picture, i, background)) / 255);
  const coloured = background[3] < 128 ? undefined : standingOut(byColour());
  // Alpha also decides for a cut-out of one colour, which if cropped close has an opaque border.
  const mask = coloured ?? (alphas.some((alpha) => alpha < 128) ? standingOut(alphas) : undefined);
  if (!mask) throw blank();
  return { width, height, mask };
}

function contrastAt({ channels, data }: Raster, pixel: number, background: readonly number[]): number {
  let contrast = 0;
  for (let c = 0; c < (channels < 3 ? 1 : 3); c++) {
    contrast = Math.max(contrast, Math.abs(data[pixel * channels + c] - background[c]));
  }
  return contrast;
}

function standingOut(contrasts: Uint8Array): Uint8Array | undefined {
  const most = contrasts.reduce((a, b) => Math.max(a, b));
  return most < LEAST_CONTRAST
    ? undefined
    : contrasts.map((contrast) => (contrast > THRESHOLD * most ? 1 : 0));
}

const blank = (): IfsError =>
  new IfsError(
    'empty',
    'the picture is blank; it needs a shape that is darker, lighter or more opaque than its border',
  );

/** The median of each channel round the edge. */
function borderColour(picture: Raster): number[] {
  const { width, height } = picture;
  const border = [
    ...range(width).flatMap((x) => [pixelAt(picture, x, 0), pixelAt(picture, x, height - 1)]),
    ...range(height).flatMap((y) => [pixelAt(picture, 0, y), pixelAt(picture, width - 1, y)]),
  ];
  return range(4).map((c) => Uint8Array.from(border, (colour) => colour[c]).sort()[border.length >> 1]);
}

/** Calls `visit` with the centre of each of the shape's pixels. */
export function forEachPixel({ width, height, mask }: Shape, visit: (x: number, y: number) => void): void {
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) if (mask[i] !== 0) visit(x + 0.5, y + 0.5);
  }
}

/** The box round the centres of the shape's pixels. A shape with none throws. */
export function boundsOfShape(shape: Shape): Box {
  checkRaster({ ...shape, channels: 1, data: shape.mask });
  const [min, max] = [Infinity, -Infinity].map((far) => [far, far]);
  forEachPixel(shape, (x, y) => {
    min[0] = Math.min(min[0], x);
    min[1] = Math.min(min[1], y);
    max[0] = Math.max(max[0], x);
    max[1] = Math.max(max[1], y);
  });
  if (min[0] === Infinity) throw blank();
  return { min, max };
}

export const emptyShape = (width: number, height: number): Shape => ({
  width,
  height,
  mask: new Uint8Array(width * height),
});

/** Adds the pixel that holds (x, y), if there is one. */
export function mark({ width, height, mask }: Shape, x: number, y: number): void {
  if (x >= 0 && y >= 0 && x < width && y < height) mask[Math.floor(y) * width + Math.floor(x)] = 1;
}
