// The attractor's picture: drafts that keep up with a gesture, and a full one when it rests.
import type { RenderOptions, System } from '@fic/ifs-core';
import { effect, signal } from '@preact/signals';
import { areaOf, type Size } from '../../shared/geometry.js';
import type { Layer } from '../../shared/layer.js';
import { explain } from '../notices.js';
import { replaceLayer } from '../stage/layers.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { DRAFT_BUDGETS } from './draft-budget.js';
import { renderOptions, system, viewport } from './state.js';

/** The final picture waits this long for the next move. */
const REST_MS = 180;

/** The chaos game's length in a final picture, on the stage or in a file. */
export const pointsFor = (size: Size): number => 16 * areaOf(size);

const drafts = new LatestOnlyWorker({ patience: 1000 });
const finals = new LatestOnlyWorker({ delay: REST_MS });

export const layer = signal<Layer | undefined>(undefined);
/** Why there is no picture. */
export const problem = signal<string | undefined>(undefined);

function show(next: Layer | undefined, why?: string): void {
  replaceLayer(layer, next);
  problem.value = why;
}

function drawDraft(system: System, options: RenderOptions, full: Size, then: () => void): void {
  drafts.run(
    async (worker, superseded) => {
      const budget = DRAFT_BUDGETS[options.method ?? 'chaos'];
      const began = performance.now();
      show(await worker.drawAttractor(system, { ...options, ...budget.optionsFor(full) }, 'draft'));
      budget.learn(performance.now() - began);
      if (!superseded.aborted) then();
    },
    // A draft may miss a faint attractor, so the full picture has the last word on what is wrong.
    then,
  );
}

function drawFinal(system: System, options: RenderOptions, size: Size): void {
  const points = pointsFor(size);
  // A dense screen has small enough pixels already.
  const antialias = viewport.pixelRatio.value > 1.5 ? 1 : 2;
  finals.run(
    async (worker) =>
      show(await worker.drawAttractor(system, { ...options, size, points, antialias }, 'final')),
    (error) => show(undefined, explain(error)),
  );
}

/** Keeps the picture up to date, until the function that it returns is called. */
export function followPicture(): () => void {
  return effect(() => {
    const request = [system.value, renderOptions.value, viewport.devicePixels.value] as const;
    drawDraft(...request, () => drawFinal(...request));
    return () => {
      drafts.cancel();
      finals.cancel();
    };
  });
}
