import { collage, fit, type Shape, type System, shapeOf, type View } from '@fic/ifs-core';
import { offscreen } from '../../shared/canvas.js';
import { type Backdrop, fittingPlace } from '../../shared/design.js';
import { inPixels, scaled } from '../../shared/geometry.js';
import { ifsWork } from '../helpers.js';
import { toBitmap, toPicture } from '../pixels.js';

/** The longer side of a silhouette. The fit looks no closer than this. */
const SHAPE_SIDE = 320;
const STENCIL_GREY = 140;

export async function makeBackdrop(name: string, bitmap: ImageBitmap): Promise<Backdrop> {
  const size = inPixels(scaled(bitmap, Math.min(1, SHAPE_SIDE / Math.max(bitmap.width, bitmap.height))));
  const shape = shapeOf(toPicture(bitmap, size));
  const data = new Uint8Array(2 * shape.mask.length).map((_, i) =>
    i % 2 === 0 ? STENCIL_GREY : 255 * shape.mask[i >> 1],
  );
  const stencil = await toBitmap({ ...size, channels: 2, data });
  return { name, bitmap, shape, stencil };
}

/** A system that was fitted stays on its picture, though a small shift may happen to bring the collage closer. */
const FITS_ADVANTAGE = 2;

/**
 * Where the picture makes the closest collage with the system: where a fit lays it, over the attractor as
 * `fic analyze` does, or `near` where it is now.
 */
export function placeBackdrop(system: System, shape: Shape, near: View): View {
  const tried = (wanted: View | undefined, advantage = 1) => {
    try {
      const { view, collageDistance } = collage(system, shape, wanted);
      return { view, distance: collageDistance / advantage };
    } catch {
      return { view: near, distance: Infinity };
    }
  };
  const places = [tried(near), tried(undefined), tried(fittingPlace(shape), FITS_ADVANTAGE)];
  return places.reduce((best, place) => (place.distance < best.distance ? place : best)).view;
}

/** Searches for a system of so many maps. Each call has a new seed, so another may do better. */
export async function fitBackdrop(
  { shape, view, maps }: { shape: Shape; view: View; maps: number },
  onImprove: (system: System) => void,
  onProgress: (done: number) => void,
): Promise<System> {
  const seed = Math.floor(Math.random() * 2 ** 32);
  return (await fit(shape, { ...ifsWork, view, maps, seed, onImprove, onProgress })).system;
}

/** Each lobe's angle from the upright, in radians, and its length in pixels. */
// biome-ignore format: a table
const LOBES = [[0, 330], [-0.7, 290], [0.7, 290], [-1.45, 215], [1.45, 215]];

/** A shape for those who have none at hand. */
export function drawLeaf(): ImageBitmap {
  const context = offscreen({ width: 480, height: 480 });
  context.fillStyle = '#e07b39';
  context.fillRect(236, 350, 8, 105);
  for (const [angle, length] of LOBES) {
    context.resetTransform();
    context.translate(240, 355);
    context.rotate(angle);
    context.beginPath();
    context.moveTo(0, 0);
    context.quadraticCurveTo(0.36 * length, -0.5 * length, 0, -length);
    context.quadraticCurveTo(-0.36 * length, -0.5 * length, 0, 0);
    context.fill();
  }
  return context.canvas.transferToImageBitmap();
}
