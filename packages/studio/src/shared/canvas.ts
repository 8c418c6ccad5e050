import type { Size } from './geometry.js';

export type Context = OffscreenCanvasRenderingContext2D;

/** A blank canvas that is not part of the page. */
export function offscreen({ width, height }: Size): Context {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error(`the browser has no room for a picture of ${width}×${height}`);
  return context;
}
