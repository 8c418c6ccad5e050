import type { Signal } from '@preact/signals';
import type { Sheet } from '../../shared/sheet.js';
import type { Viewport } from './viewport.js';

/** Draws a sheet where it lies now, so that the last picture follows a gesture until the next is ready. */
export function paintSheet(
  context: CanvasRenderingContext2D,
  viewport: Viewport,
  { bitmap, view }: Sheet,
): void {
  context.drawImage(bitmap, ...viewport.place(view));
}

/** Frees the old sheet at once: dozens arrive each second, and the collector does not see their weight. */
export function replaceSheet<T extends Sheet>(slot: Signal<T | undefined>, sheet: T | undefined): void {
  const old = slot.peek();
  slot.value = sheet;
  old?.bitmap.close();
}
