import { type Flame, type FlameOptions, renderFlame } from '@fic/ifs-core/flame';
import { flameWork } from './helpers.js';
import { moving, toBitmap, toPng } from './pixels.js';

export async function drawFlame(
  flame: Flame,
  options: FlameOptions,
): Promise<{ bitmap: ImageBitmap; notes: string[] }> {
  const { image, notes } = await renderFlame(flame, { ...options, ...flameWork });
  return moving({ bitmap: await toBitmap(image), notes });
}

export async function flamePng(
  flame: Flame,
  options: FlameOptions,
  onProgress: (done: number) => void,
): Promise<{ png: Blob; notes: string[] }> {
  const { image, notes } = await renderFlame(flame, { ...options, ...flameWork, onProgress });
  return { png: await toPng(image), notes };
}
