// The part of the picture that is in sight, decoded at the screen's scale and at any step of the iteration.
import type { Start } from '@fic/codec';
import { batch, computed, effect, signal } from '@preact/signals';
import type { Layer } from '../../shared/layer.js';
import { replaceLayer } from '../stage/layers.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { compressed, visibleArea, zoomsByMaps } from './state.js';

/** How long each step stays in sight while they play. */
const STEP_MS = 250;

const decoding = new LatestOnlyWorker({ patience: 400 });
const counting = new LatestOnlyWorker();

/** Without a start, the decoder begins with each block flat, at its mean or its offset. */
export const start = signal<Start | undefined>(undefined);
/** How many iterations lead from the start to the end. */
export const steps = signal(0);
/** The iteration in sight, or nothing for the end. */
export const step = signal<number | undefined>(undefined);
export const playing = signal(false);

const decoded = signal<(Layer & { of: Uint8Array }) | undefined>(undefined);

/** At its own size or smaller, the end is the picture that was decoded already. */
const needed = computed(
  () =>
    step.value !== undefined ||
    start.value !== undefined ||
    (zoomsByMaps.value && (visibleArea.value?.scale ?? 0) > 1),
);

/** Lies over the whole decoded picture. */
export const detail = computed(() =>
  needed.value && decoded.value?.of === compressed.value?.bytes ? decoded.value : undefined,
);

export function goTo(iteration: number): void {
  step.value = iteration < steps.peek() ? iteration : undefined;
}

export function play(): void {
  batch(() => {
    step.value ??= 0;
    playing.value = true;
  });
}

export function pause(): void {
  playing.value = false;
}

export function resetIterations(): void {
  pause();
  start.value = undefined;
  step.value = undefined;
}

export function playFrom(chosen: Start | undefined): void {
  batch(() => {
    start.value = chosen;
    step.value = 0;
    play();
  });
}

effect(() => {
  const [bytes, seen] = [compressed.value?.bytes, visibleArea.value];
  if (!bytes || !seen || !needed.value) return decoding.cancel();
  const scale = zoomsByMaps.value ? seen.scale : Math.min(1, seen.scale);
  const request = [bytes, { ...seen, scale }, start.value, step.value] as const;
  decoding.run(async (worker) =>
    replaceLayer(decoded, { ...(await worker.decodeView(...request)), of: bytes }),
  );
});

effect(() => {
  const [file, from] = [compressed.value, start.value];
  const count = (iterations: number): void => {
    steps.value = iterations;
    goTo(step.peek() ?? Infinity);
  };
  if (file && from)
    return counting.run(async (worker) => count(await worker.countIterations(file.bytes, from)));
  counting.cancel();
  count(file?.iterations ?? 0);
});

// Each step waits for the one before it, so that none is skipped on a slow machine.
effect(() => {
  if (!playing.value || decoding.busy.value || counting.busy.value) return;
  const next = (step.value ?? Infinity) + 1;
  const timer = setTimeout(() => {
    goTo(next);
    playing.value = step.value !== undefined;
  }, STEP_MS);
  return () => clearTimeout(timer);
});
