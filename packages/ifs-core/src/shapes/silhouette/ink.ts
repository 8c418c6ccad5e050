// Thresholding: tells the foreground (ink) from the background (paper).
import { range } from '../../numbers.js';
import type { Rgba } from '../../picture/palette.js';
import { pixelAt, type Raster } from '../../picture/raster.js';
import type { Rectangle, Shape } from '../shape.js';

/** A picture whose colours all lie this close to its paper's is blank, but for noise. */
const LEAST_CONTRAST = 16;
/** A pixel is ink from this share of the full contrast on. Under a half keeps thin lines. */
const THRESHOLD = 0.35;
/** This share of the pixels may exceed the full contrast, so that black dust does not hide a pale shape. */
const OUTLIERS = 0.002;

export const isClear = (colour: Rgba): boolean => colour[3] < 128;

/** How far each pixel is from the paper's colour, from 0 to 255. On clear paper, that is how opaque it is. */
function contrasts({ width, height, channels, data }: Raster, paper: Rgba): Uint8Array {
  const [colours, clear] = [channels < 3 ? 1 : 3, isClear(paper)];
  return new Uint8Array(width * height).map((_, i) => {
    const alpha = channels % 2 === 0 ? data[(i + 1) * channels - 1] : 255;
    if (clear) return alpha;
    let contrast = 0;
    for (let c = 0; c < colours; c++)
      contrast = Math.max(contrast, Math.abs(data[i * channels + c] - paper[c]));
    return (alpha * contrast) / 255;
  });
}

/** Whatever stands out from the paper, or nothing if the picture is blank. */
export function inkOn(picture: Raster, paper: Rgba): Shape | undefined {
  const levels = contrasts(picture, paper);
  const counts = new Uint32Array(256);
  for (let i = 0; i < levels.length; i++) counts[levels[i]]++;
  const most = counts.findLastIndex((count) => count > 0);
  if (most < LEAST_CONTRAST) return undefined;
  let usual = most;
  for (let above = counts[most]; above <= OUTLIERS * levels.length; above += counts[usual]) usual--;
  // If next to nothing stands out, the outliers are the shape.
  const threshold = THRESHOLD * (usual < 2 * LEAST_CONTRAST ? most : usual);
  return {
    width: picture.width,
    height: picture.height,
    mask: levels.map((level) => (level > threshold ? 1 : 0)),
  };
}

/** x and y of the pixels along each of a rectangle's four sides. */
export const sidesOf = ({ left, top, width, height }: Rectangle): number[][][] => [
  ...[top, top + height - 1].map((y) => range(width).map((x) => [left + x, y])),
  ...[left, left + width - 1].map((x) => range(height).map((y) => [x, top + y])),
];

export const wholeOf = ({ width, height }: Raster | Shape): Rectangle => ({ left: 0, top: 0, width, height });

/** The rectangle less some lines at each side, in the order of `sidesOf`. It keeps a pixel at least. */
export function inset(
  { left, top, width, height }: Rectangle,
  [above, below, before, after]: number[],
): Rectangle {
  const [columns, rows] = [Math.max(1, width - before - after), Math.max(1, height - above - below)];
  return {
    left: left + Math.min(before, width - columns),
    top: top + Math.min(above, height - rows),
    width: columns,
    height: rows,
  };
}

export const coloursAt = (picture: Raster, pixels: number[][]): Rgba[] =>
  pixels.map(([x, y]) => pixelAt(picture, x, y));

export const borderOf = (picture: Raster): Rgba[] => coloursAt(picture, sidesOf(wholeOf(picture)).flat());

export const medianOf = (colours: Rgba[]): Rgba =>
  range(4).map((c) => Uint8Array.from(colours, (colour) => colour[c]).sort()[colours.length >> 1]);

export const brightness = ([red, green, blue]: Rgba): number => 0.3 * red + 0.6 * green + 0.1 * blue;

/** The share of some pixels that belong to a shape. */
export const shareIn = ({ width, mask }: Shape, pixels: number[][]): number =>
  pixels.filter(([x, y]) => mask[y * width + x]).length / pixels.length;

export function crop(
  { width: stride, channels, data }: Raster,
  { left, top, width, height }: Rectangle,
): Raster {
  const part = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    const from = ((top + y) * stride + left) * channels;
    part.set(data.subarray(from, from + width * channels), y * width * channels);
  }
  return { width, height, channels, data: part };
}
