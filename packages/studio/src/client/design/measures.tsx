import { type Contraction, contractivity } from '@fic/ifs-core';
import { signal } from '@preact/signals';
import { TriangleAlert } from 'lucide-preact';
import type { Measures } from '../../shared/design.js';
import { Figure } from '../ui/layout.js';
import { useReaction } from '../ui/use-reaction.js';
import { LatestOnlyWorker, sleep } from '../work/latest-only.js';
import { problem } from './picture.js';
import { system, viewport } from './state.js';

/** Few enough boxes to follow a drag. */
const QUICK_BOXES = 5000;
/** Figures that changed faster than this could not be read, and would take time from the picture. */
const READING_MS = 200;

/** Waits, so that a figure can be read before a drag replaces it. */
export const letRead = (): Promise<void> | undefined =>
  viewport.touched.peek() ? sleep(READING_MS) : undefined;

const WARNINGS: Partial<Record<Contraction, string>> = {
  eventual: 'A map no longer contracts. Long chains of maps still do, so there is an attractor.',
  average: 'A map no longer contracts. The system does so only on average, and points may stray far.',
  none: 'The system does not contract, so it has no attractor. Shrink the maps marked in red, or undo.',
};

const runner = new LatestOnlyWorker({ patience: 1000 });
const measures = signal<Measures | undefined>(undefined);

export function MeasureFigures() {
  useReaction(() => {
    const current = system.value;
    runner.run(
      async (worker, superseded) => {
        measures.value = await worker.measure(current, QUICK_BOXES);
        await letRead();
        if (!superseded.aborted) measures.value = await worker.measure(current);
      },
      () => (measures.value = undefined),
    );
  });
  const factor = contractivity(system.value);
  return (
    <div class="figures">
      <Figure
        label="Contractivity"
        value={factor.toFixed(3)}
        alarming={factor >= 1}
        hint="The most that any map stretches a distance. Below 1, an attractor is certain."
      />
      <Figure
        label="Box dimension"
        value={measures.value?.boxDimension?.toFixed(2)}
        hint="Estimated by counting the boxes that the attractor meets."
      />
      <Figure
        label="Similarity dim."
        value={measures.value?.similarityDimension?.toFixed(3)}
        hint="From Moran's equation, if every map is a similitude. It is an upper bound where maps overlap."
      />
    </div>
  );
}

/** Says that the system has stopped contracting, or why else there is no picture. */
export function Warning() {
  const contraction = measures.value?.contraction ?? 'strict';
  const text = (contraction !== 'none' && problem.value) || WARNINGS[contraction];
  return text ? (
    <p class="floating warning" role="alert">
      <TriangleAlert />
      {text}
    </p>
  ) : null;
}
