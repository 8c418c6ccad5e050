// Laying a picture behind the design, and fitting a system to it.
import type { System } from '@fic/ifs-core';
import { effect, signal } from '@preact/signals';
import { proxy } from 'comlink';
import { type Original, stemOf } from '../../shared/files.js';
import { note, reportError } from '../notices.js';
import { Lane } from '../work/lane.js';
import { backdrop, frame, history, system } from './state.js';

const loading = new Lane();
export const fitting = new Lane();
export const fitProgress = signal(0);

/** With no picture, it lays a sample leaf. */
export function layBackdrop(name: string, original?: Original): void {
  loading.run(
    async (worker) => {
      const picture = original?.bitmap ?? (await worker.drawLeaf());
      backdrop.value = await worker.makeBackdrop(name, picture);
      for (const loss of original?.losses ?? []) note(`${name}: ${loss}`);
    },
    (error) => reportError(error, name),
  );
}

/** The system that the fit last put on the stage, or the one that it began from. */
let expected: System | undefined;

/** Shows each better system as it is found. All of them together are one step to undo. */
export function startFit(maps: number): void {
  if (!backdrop.value) return;
  const [{ name, shape }, view] = [backdrop.value, frame.value];
  expected = system.value;
  fitProgress.value = 0;
  fitting.run(async (worker, stopped) => {
    const adopt = (found: System): void => {
      if (stopped.aborted) return;
      expected = { ...found, name: stemOf(name), look: system.value.look };
      history.commit({ ...history.present.value, system: expected }, stopped);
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
backdrop.subscribe(() => fitting.cancel());
