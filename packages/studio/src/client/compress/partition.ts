// The partition overlay, and the block that is pointed at.
import type { RangeBlock, Rectangle } from '@fic/codec';
import type { Point } from '@fic/ifs-core';
import { computed, effect, signal } from '@preact/signals';
import { type BlockCounts, cropTo } from '../../shared/compress.js';
import type { Layer } from '../../shared/layer.js';
import { replaceLayer } from '../stage/layers.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { compressed, viewport, visibleArea } from './state.js';

const outlining = new LatestOnlyWorker({ patience: 400 });
const counting = new LatestOnlyWorker();
const probing = new LatestOnlyWorker({ patience: 1000 });

const pickedPlane = signal<number | undefined>(undefined);

export const planeNames = computed(() => compressed.value?.planes ?? []);
/** The index of the plane whose partition is shown, if one is. */
export const plane = computed(() =>
  pickedPlane.value === undefined ? undefined : Math.min(pickedPlane.value, planeNames.value.length - 1),
);
export const grid = signal<Layer | undefined>(undefined);
export const blockCounts = signal<BlockCounts | undefined>(undefined);
/** A lossless plane has pixels that are in no block. */
export const pointed = signal<{ pixel: Rectangle; block?: RangeBlock } | undefined>(undefined);

export function showPlane(index: number | undefined): void {
  pickedPlane.value = index;
}

/** What is being partitioned. An answer that comes after it has changed is dropped. */
const subject = computed(() =>
  compressed.value && plane.value !== undefined ? { file: compressed.value, plane: plane.value } : undefined,
);

subject.subscribe(() => {
  replaceLayer(grid, undefined);
  pointed.value = undefined;
});

effect(() => {
  const [asked, seen] = [subject.value, visibleArea.value];
  if (!asked || !seen) return outlining.cancel();
  outlining.run(async (worker) => {
    const layer = await worker.drawPartition(asked.file.bytes, asked.plane, seen);
    if (asked === subject.value) replaceLayer(grid, layer);
  });
});

/** Counting reads the whole file, so it waits until someone looks. */
const counted = computed(() => subject.value?.file);

effect(() => {
  const file = counted.value;
  blockCounts.value = undefined;
  if (!file) return counting.cancel();
  counting.run(async (worker) => {
    blockCounts.value = await worker.countBlocks(file.bytes);
  });
});

export function pointAt(screen: Point): void {
  const asked = subject.value;
  const [x, y] = viewport.toPlane(screen).map(Math.floor);
  const pixel = asked && cropTo([x, y, x + 1, y + 1], asked.file.bitmap);
  if (!pixel) return;
  probing.run(async (worker) => {
    const block = await worker.blockAt(asked.file.bytes, asked.plane, pixel);
    if (asked === subject.value) pointed.value = { pixel, block };
  });
}
