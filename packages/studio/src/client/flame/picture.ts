// The part of the flame that is in sight, drawn with ever more points while the view rests.
import type { Flame, FlameOptions } from '@fic/ifs-core/flame';
import { computed, effect, signal } from '@preact/signals';
import { cropTo, viewOfRectangle } from '../../shared/compress.js';
import { cropped } from '../../shared/flame.js';
import { areaOf, inPixels, scaled } from '../../shared/geometry.js';
import type { Layer } from '../../shared/layer.js';
import { explain } from '../notices.js';
import { replaceLayer } from '../stage/layers.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { opened, transparent, viewport } from './state.js';

/** Each pass's share of the screen's pixels along a side, and its points to a pixel. */
const PASSES = [
  { side: 1 / 3, quality: 6 },
  { side: 1, quality: 8 },
  { side: 1, quality: 60 },
];
/** Most points miss a close view. The last pass makes up for that, up to this many times over. */
const MOST_BOOST = 8;

const drawing = new LatestOnlyWorker({ patience: 300 });

export const layer = signal<(Layer & { of: Flame }) | undefined>(undefined);
/** What the last drawing had to say, or why it failed. */
export const remarks = signal<readonly string[]>([]);

export const look = computed((): FlameOptions => (transparent.value ? { background: 'transparent' } : {}));

/** Keeps the picture up to date, until the function that it returns is called. */
export function followFlame(): () => void {
  return effect(() => {
    const flame = opened.value?.flame;
    const crop = flame && cropTo(viewport.view.value, flame);
    if (!crop) return;
    const [part, options] = [cropped(flame, crop), look.value];
    const full = scaled(crop, viewport.scale.value * viewport.pixelRatio.value);
    const boost = Math.min(MOST_BOOST, areaOf(flame) / areaOf(crop));
    drawing.run(
      async (worker, superseded) => {
        for (const [index, { side, quality }] of PASSES.entries()) {
          const [size, isLast] = [inPixels(scaled(full, side)), index === PASSES.length - 1];
          const points = Math.ceil(quality * areaOf(size) * (isLast ? boost : 1));
          const { bitmap, notes } = await worker.drawFlame(part, { ...options, size, points, antialias: 1 });
          replaceLayer(layer, { bitmap, view: viewOfRectangle(crop), of: flame });
          remarks.value = isLast ? notes.map((note) => explain(note)) : [];
          if (superseded.aborted) return;
        }
      },
      (error) => (remarks.value = [explain(error)]),
    );
    return () => drawing.cancel();
  });
}
