import type { Signal } from '@preact/signals';
import type { Layer } from '../../shared/layer.js';
import type { Viewport } from './viewport.js';

/** Draws a layer where it lies now, so that the last picture follows a gesture until the next is ready. */
export function paintLayer(
  context: CanvasRenderingContext2D,
  viewport: Viewport,
  { bitmap, view }: Layer,
): void {
  context.drawImage(bitmap, ...viewport.place(view));
}

/** Frees the old layer at once: dozens arrive each second, and the collector does not see their weight. */
export function replaceLayer<T extends Layer>(slot: Signal<T | undefined>, layer: T | undefined): void {
  const old = slot.peek();
  slot.value = layer;
  old?.bitmap.close();
}
