import type { Collage } from '@fic/ifs-core';
import { signal, useSignal } from '@preact/signals';
import { ImagePlus, Leaf, Move, Scan, Square, WandSparkles, X } from 'lucide-preact';
import { sizeOf } from '../../../shared/geometry.js';
import { explain } from '../../notices.js';
import { pickPicture } from '../../picker.js';
import { Button, IconButton } from '../../ui/buttons.js';
import { Slider } from '../../ui/fields.js';
import { Figure, Section } from '../../ui/layout.js';
import { within } from '../../ui/quantities.js';
import { NumberField } from '../../ui/typed-input.js';
import { useReaction } from '../../ui/use-reaction.js';
import { LatestOnlyWorker } from '../../work/latest-only.js';
import {
  fitProgress,
  fitting,
  layBackdrop,
  lineUpPicture,
  movePicture,
  movingPicture,
  startFit,
} from '../collage.js';
import { letRead } from '../measures.js';
import { backdrop, frame, history, system } from '../state.js';

const measuring = new LatestOnlyWorker({ patience: 2000 });
const mapCount = signal(4);

export function CollagePanel() {
  return (
    <>
      <Section title="Background picture">
        <div class="buttons">
          <Button icon={ImagePlus} label="Choose a picture" onClick={() => pickPicture(layBackdrop)} />
          <Button icon={Leaf} label="Try a leaf" onClick={() => layBackdrop('Leaf')} />
        </div>
        {backdrop.value ? (
          <div class="chip">
            <bdi>{backdrop.value.name}</bdi>
            <IconButton icon={X} label="Remove the picture" onClick={() => (backdrop.value = undefined)} />
          </div>
        ) : (
          <p class="hint">
            Cover a shape with small copies of itself, and the attractor will look like it. A plain silhouette
            works best.
          </p>
        )}
        {backdrop.value && <Placement />}
      </Section>
      {backdrop.value && <Distances />}
      {backdrop.value && <FitControls />}
    </>
  );
}

const SIDES = [
  { label: 'Left', range: { min: -1e9, max: 1e9 } },
  { label: 'Bottom', range: { min: -1e9, max: 1e9 } },
  { label: 'Width', range: { min: 1e-6, max: 1e9 } },
];

function Placement() {
  const { width, height } = sizeOf(frame.value);
  const values = [frame.value[0], frame.value[1], width];
  const move = ([left, bottom, across]: number[], gesture: object): void =>
    movePicture([left, bottom, left + across, bottom + (across * height) / width], gesture);
  return (
    <>
      <div class="buttons">
        <Button
          icon={Move}
          label="Move and scale it"
          pressed={movingPicture.value}
          onClick={() => (movingPicture.value = !movingPicture.value)}
        />
        <Button icon={Scan} label="Line it up" onClick={lineUpPicture} />
      </div>
      <div class="row fields">
        {SIDES.map(({ label, range }, i) => (
          <NumberField
            key={label}
            label={label}
            value={values[i]}
            read={within(range)}
            signed={range.min < 0}
            onChange={(value, gesture) => move(values.with(i, value), gesture)}
            onCancel={history.retract}
          />
        ))}
      </div>
    </>
  );
}

const pixels = (distance?: number | null): string | undefined =>
  typeof distance === 'number' ? `${distance.toFixed(1)} px` : undefined;

function Distances() {
  const result = useSignal<{ collage?: Collage; problem?: string }>({});
  useReaction(() => {
    if (!backdrop.value) return;
    const request = [system.value, backdrop.value.shape, frame.value] as const;
    measuring.run(
      async (worker) => {
        result.value = { collage: await worker.collage(...request) };
        await letRead();
      },
      (error) => (result.value = { problem: explain(error) }),
    );
  });
  const { collage, problem } = result.value;
  const { width, height } = backdrop.value?.shape ?? {};
  return (
    <Section title="Distance from the shape">
      <div class="figures">
        <Figure
          label="Collage"
          value={pixels(collage?.collageDistance)}
          hint="ε: from the shape to the union of its copies."
        />
        <Figure
          label="Bound"
          value={pixels(collage?.collageBound)}
          hint="ε / (1 − s): the attractor is no further than this."
        />
        <Figure
          label="Attractor"
          value={pixels(collage?.attractorDistance)}
          hint="From the shape to the attractor."
        />
      </div>
      <p class="hint">{problem ?? `Hausdorff distances, with the shape at ${width} × ${height} pixels.`}</p>
    </Section>
  );
}

function FitControls() {
  const running = fitting.busy.value;
  return (
    <Section title="Find the maps">
      <Slider
        label="Number of maps"
        min={2}
        max={16}
        value={mapCount.value}
        disabled={running}
        onChange={(count) => (mapCount.value = count)}
      />
      {running ? (
        <Button icon={Square} label="Stop and keep the best" onClick={() => fitting.cancel()} />
      ) : (
        <Button icon={WandSparkles} label="Run the fit" primary onClick={() => startFit(mapCount.value)} />
      )}
      {running && <progress aria-label="Fit" value={fitProgress.value} />}
    </Section>
  );
}
