import { embedSystems, type RenderOptions, render, type System } from '@fic/ifs-core';
import type { Layer } from '../../shared/layer.js';
import { ifsWork } from '../helpers.js';
import { moving, plainPng, toBitmap } from '../pixels.js';

export async function drawAttractor(
  system: System,
  options: RenderOptions,
  pace: 'draft' | 'final',
): Promise<Layer> {
  // A screenful by any other method is drawn before helpers would have started and sent back their shares.
  const isLong = pace === 'final' && options.method === 'escape';
  const { image, view } = await render(system, { ...options, ...(isLong && ifsWork) });
  return moving({ bitmap: await toBitmap(image), view });
}

const THUMBNAIL = { size: { width: 200, height: 200 }, points: 150_000, antialias: 1 };

/** A small picture of the whole attractor, or nothing if it has none. */
export function drawThumbnail(system: System, background: string): Promise<ImageBitmap | undefined> {
  return render(system, { ...THUMBNAIL, background }).then(
    ({ image }) => toBitmap(image),
    () => undefined,
  );
}

/** The PNG carries the system, so that it can be opened again. */
export async function attractorPng(system: System, options: RenderOptions): Promise<Blob> {
  const { image } = await render(system, { ...options, ...ifsWork });
  return new Blob([embedSystems(plainPng(image), [system])]);
}
