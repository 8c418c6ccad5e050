// Laying a picture behind the design, and fitting a system to it.
import { PRESET_NAMES, type System, type View } from '@fic/ifs-core';
import { cleanName } from '@fic/ifs-core/internal';
import { effect, signal } from '@preact/signals';
import { proxy } from 'comlink';
import { fittingPlace } from '../../shared/design.js';
import { type Original, stemOf } from '../../shared/files.js';
import { sizeOf } from '../../shared/geometry.js';
import { dismissErrors, explain, note, reportError } from '../notices.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { edit, NEW_SYSTEM } from './actions.js';
import { backdrop, frame, history, placement, system } from './state.js';

const loading = new LatestOnlyWorker();
const placing = new LatestOnlyWorker({ patience: 2000 });
export const fitting = new LatestOnlyWorker();
export const fitProgress = signal(0);
/** Whether the stage's handles hold the picture, in place of the maps. */
export const movingPicture = signal(false);

/** With no picture, it lays a sample leaf. */
export function layBackdrop(name: string, original?: Original): void {
  dismissErrors();
  loading.run(
    async (worker) => {
      const picture = original?.bitmap ?? (await worker.drawLeaf());
      backdrop.value = await worker.makeBackdrop(name, picture);
      for (const text of original?.notes ?? []) note(explain(text, name));
    },
    (error) => reportError(error, name),
  );
}

export function movePicture(to: View, gesture?: unknown): void {
  fitting.cancel();
  edit(() => ({ placement: to }), gesture);
}

function findPlace(use: (found: View) => void): void {
  if (!backdrop.value) return;
  const request = [system.value, backdrop.value.shape, frame.value] as const;
  placing.run(async (worker, superseded) => {
    const found = await worker.placeBackdrop(...request);
    if (!superseded.aborted) use(found);
  });
}

export const lineUpPicture = (): void => findPlace(movePicture);

// A design keeps its picture's place. One that has none, or has it for a picture of another shape, gets the best.
effect(() => {
  const [shape, size] = [backdrop.value?.shape, placement.value && sizeOf(placement.value)];
  const isPlaced = shape && size && Math.abs((shape.width * size.height) / size.width - shape.height) < 1;
  if (!shape || isPlaced) placing.cancel();
  else findPlace((found) => history.amend({ ...history.present.value, placement: found }));
});

/** The system that the fit last put on the stage, or the one that it began from. */
let expected: System | undefined;

/**
 * Shows each better system as it is found. All of them together are one step to undo. The picture goes to where
 * `fic fit` lays it, so that it finds its place again when the system comes back from a file.
 */
export function startFit(maps: number): void {
  if (!backdrop.value) return;
  const { shape } = backdrop.value;
  const view = fittingPlace(shape);
  const hasStockName = [...PRESET_NAMES, NEW_SYSTEM.name].includes(system.value.name);
  const name = hasStockName ? cleanName(stemOf(backdrop.value.name)) : system.value.name;
  expected = system.value;
  fitProgress.value = 0;
  fitting.run(async (worker, stopped) => {
    const adopt = (found: System): void => {
      if (stopped.aborted) return;
      expected = { ...found, name, look: system.value.look };
      const fitted = { system: expected, typedWeights: undefined, frame: view, placement: view };
      edit(() => fitted, stopped);
    };
    const advance = (done: number): void => {
      fitProgress.value = done;
    };
    adopt(await worker.fitBackdrop({ shape, view, maps }, proxy(adopt), proxy(advance)));
  });
}

// The fit gives way to the user's own edits, and to another picture.
effect(() => {
  if (system.value !== expected) fitting.cancel();
});
backdrop.subscribe(() => {
  fitting.cancel();
  movingPicture.value = false;
});
