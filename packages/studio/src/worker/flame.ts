import { embedFlame, type Flame, type FlameOptions, renderFlame } from '@fic/ifs-core/flame';
import { flameWork } from './helpers.js';
import { moving, plainPng, toBitmap } from './pixels.js';

export async function drawFlame(
  flame: Flame,
  options: FlameOptions,
): Promise<{ bitmap: ImageBitmap; notes: string[] }> {
  const { image, notes } = await renderFlame(flame, { ...options, ...flameWork });
  return moving({ bitmap: await toBitmap(image), notes });
}

/** The PNG carries the flame, so that it can be opened again. */
export async function flamePng(
  flame: Flame,
  options: FlameOptions,
  onProgress: (done: number) => void,
): Promise<{ png: Blob; notes: string[] }> {
  const { image, notes } = await renderFlame(flame, { ...options, ...flameWork, onProgress });
  // A flame's own background is opaque.
  const settings = { ...options, background: undefined };
  return { png: new Blob([embedFlame(plainPng(image), flame, settings)]), notes };
}
