import { type AffineMap, affine, compose, identity } from '../maps/affine.js';
import { determinant } from '../maps/matrix.js';
import { range } from '../numbers.js';
import { inksOf, parseColour, parsePalette, type Rgba } from '../picture/palette.js';
import type { Raster } from '../picture/raster.js';
import type { View } from '../render/common/options.js';
import type { System } from '../systems/system.js';
import { nearestPixels } from './distance.js';
import type { Shape } from './shape.js';
import { attractorOn, imagesOn, layOut, type PixelWindow } from './window.js';

const PALETTE = 'spectrum';
const [PAPER, INK, SHADOW] = ['white', '#30343c', '#d4d7dd'].map(parseColour);
/** A panel's longer side is brought between these, by a whole factor. */
const SIDE = { least: 240, most: 720 };
const GUTTER = 12;

/**
 * Three panels side by side: a shape, the collage of its images, and the attractor. The last two are coloured by
 * map and lie over the shape's shadow, which shows what they miss.
 */
export function collagePreview(system: System, shape: Shape, view?: View): Raster {
  const { window, maps } = layOut(system, shape, view);
  const { mask } = imagesOn(window, shape, [identity(2)]);
  const inks = inksOf(parsePalette(PALETTE), maps.length);
  const attractor = attractorOn(window, system);
  const fromWindow = affine(1, 0, 0, 1, window.left, window.top);
  const copies = ownersOn(window, shape, maps);
  const pieces = ownersOn(
    window,
    attractor,
    maps.map((map) => compose(map, fromWindow)),
  );
  // Rounding leaves a few of the attractor's pixels in none of its images.
  const nearest = nearestPixels({ ...attractor, mask: Uint8Array.from(pieces, Math.sign) });
  const shadow = (i: number): Rgba => (mask[i] ? SHADOW : PAPER);
  return sideBySide(window, [
    (i) => (mask[i] ? INK : PAPER),
    (i) => inks[copies[i] - 1] ?? shadow(i),
    (i) => (attractor.mask[i] ? inks[pieces[nearest[i]] - 1] : shadow(i)),
  ]);
}

/** For each pixel of the window, the number of the map with the smallest image that covers it, or 0. */
function ownersOn(window: PixelWindow, shape: Shape, maps: readonly AffineMap[]): Uint16Array {
  const owners = new Uint16Array(window.width * window.height);
  const areaOf = (index: number): number => Math.abs(determinant(maps[index].matrix));
  for (const index of range(maps.length).sort((a, b) => areaOf(b) - areaOf(a))) {
    // A turned image of the pixels' centres alone would have pinholes.
    const fourfold = [-0.25, 0.25].flatMap((x) =>
      [-0.25, 0.25].map((y) => compose(maps[index], affine(1, 0, 0, 1, x, y))),
    );
    const { mask } = imagesOn(window, shape, fourfold);
    for (let i = 0; i < mask.length; i++) if (mask[i]) owners[i] = index + 1;
  }
  return owners;
}

/** Each panel gives the colour of a pixel of the window. */
function sideBySide(window: PixelWindow, panels: ((pixel: number) => Rgba)[]): Raster {
  const longer = Math.max(window.width, window.height);
  const [grow, shrink] = [Math.ceil(SIDE.least / longer), Math.ceil(longer / SIDE.most)];
  const [columns, rows] = [window.width, window.height].map((side) => Math.ceil((side * grow) / shrink));
  const [width, height] = [panels.length * (columns + GUTTER) + GUTTER, rows + 2 * GUTTER];
  // What each pixel takes from the white paper.
  const dark = new Float32Array(3 * width * height);
  panels.forEach((colourOf, panel) => {
    const corner = GUTTER * width + GUTTER + panel * (columns + GUTTER);
    for (let y = 0; y < window.height * grow; y++) {
      for (let x = 0; x < window.width * grow; x++) {
        const colour = colourOf(Math.floor(y / grow) * window.width + Math.floor(x / grow));
        const at = 3 * (corner + Math.floor(y / shrink) * width + Math.floor(x / shrink));
        for (let c = 0; c < 3; c++) dark[at + c] += (255 - colour[c]) / shrink ** 2;
      }
    }
  });
  return {
    width,
    height,
    channels: 3,
    data: new Uint8Array(dark.length).map((_, i) => Math.round(255 - dark[i])),
  };
}
