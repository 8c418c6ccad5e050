import type { Picture } from '@fic/codec';
import { toRgb, toRgba } from '@fic/images';

/** A faded copy of `a`, with red wherever `b` differs from it by more than `threshold`, from 0 to 1. */
export async function drawDifference(a: Picture, b: Picture, threshold: number): Promise<Picture> {
  const { default: pixelmatch } = await import('pixelmatch');
  const { width, height } = a;
  const data = new Uint8Array(width * height * 4);
  // A codec's errors lie along edges, where pixelmatch would excuse them as anti-aliasing.
  pixelmatch(toRgba(a).data, toRgba(b).data, data, width, height, { threshold, includeAA: true, alpha: 0.3 });
  return toRgb({ width, height, channels: 4, data });
}
