// The attractor's picture: drafts that keep up with a gesture, and a full one when it rests.
import type { RenderOptions, System } from '@fic/ifs-core';
import { computed, effect, signal } from '@preact/signals';
import { inPixels, type Size, scaled } from '../../shared/geometry.js';
import type { Sheet } from '../../shared/sheet.js';
import { explain } from '../notices.js';
import { replaceSheet } from '../stage/sheets.js';
import { Lane } from '../work/lane.js';
import { renderOptions, system, viewport } from './state.js';

/** Drafts shrink or grow until they take this long, which leaves the page time to show 60 a second. */
const DRAFT_MS = 12;
const DRAFT_PIXELS = { least: 96 ** 2, most: 1024 ** 2 };
const DRAFT_POINTS_A_PIXEL = 0.8;
const FINAL_POINTS_A_PIXEL = 16;
const REST_MS = 180;

const drafts = new Lane({ patience: 1000 });
const finals = new Lane({ delay: REST_MS });
let draftPixels = 400 ** 2;

export const sheet = signal<Sheet | undefined>(undefined);
/** Why there is no picture. */
export const problem = signal<string | undefined>(undefined);
export const drawing = computed(() => drafts.busy.value || finals.busy.value);

const areaOf = ({ width, height }: Size): number => width * height;

function show(next: Sheet | undefined, why?: string): void {
  replaceSheet(sheet, next);
  problem.value = why;
}

function drawDraft(system: System, options: RenderOptions, full: Size, then: () => void): void {
  drafts.run(async (worker, superseded) => {
    const size = inPixels(scaled(full, Math.min(1, Math.sqrt(draftPixels / areaOf(full)))));
    const points = Math.ceil(DRAFT_POINTS_A_PIXEL * areaOf(size));
    const began = performance.now();
    show(await worker.drawAttractor(system, { ...options, size, points, antialias: 1 }, 'draft'));
    adapt(performance.now() - began);
    if (!superseded.aborted) then();
    // A draft may miss a faint attractor, so the full picture has the last word on what is wrong.
  }, then);
}

/** It moves only part of the way, so that one slow frame does not coarsen the next. */
function adapt(ms: number): void {
  const change = Math.max(0.7, Math.min(1.1, Math.sqrt(DRAFT_MS / ms)));
  draftPixels = Math.max(DRAFT_PIXELS.least, Math.min(DRAFT_PIXELS.most, change * draftPixels));
}

function drawFinal(system: System, options: RenderOptions, size: Size): void {
  const points = FINAL_POINTS_A_PIXEL * areaOf(size);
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
