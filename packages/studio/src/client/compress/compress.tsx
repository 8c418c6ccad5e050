import { useLayoutEffect } from 'preact/hooks';
import { compact } from '../screen.js';
import { Segmented } from '../ui/fields.js';
import { Section } from '../ui/layout.js';
import { ensurePicture } from './actions.js';
import { CompressStage } from './compress-stage.js';
import { Downloads } from './downloads.js';
import { Encoder } from './encoder.js';
import { PartitionSection } from './partition-section.js';
import { BaselineResults, Results } from './results.js';
import { Scrubber } from './scrubber.js';
import { against, changeViewing, original, zoomsByMaps } from './state.js';
import { BASELINE_NAMES } from './wipe.js';

const REFERENCES = [
  ['original', 'Original'],
  ['jpeg', BASELINE_NAMES.jpeg],
  ['webp', BASELINE_NAMES.webp],
  ['nothing', 'Nothing'],
] as const;
const ZOOMS = [
  [true, 'Detail from the maps'],
  [false, 'Plain pixels'],
] as const;

export function Compress() {
  useLayoutEffect(ensurePicture, []);
  return (
    <>
      <div class="viewer">
        <CompressStage />
        {!compact.value && <Scrubber />}
      </div>
      <aside class="sidebar" aria-label="Compress">
        <Results />
        <div class="panel">
          <Encoder />
          <Comparison />
          {compact.value && <Scrubber />}
          <PartitionSection />
        </div>
        <Downloads />
      </aside>
    </>
  );
}

function Comparison() {
  return (
    <Section title="Compare">
      <Segmented
        label="Wipe against"
        options={REFERENCES}
        value={original.value ? against.value : 'nothing'}
        disabled={!original.value}
        onChange={(against) => changeViewing({ against })}
      />
      <BaselineResults />
      <Segmented
        label="Zooming in shows"
        options={ZOOMS}
        value={zoomsByMaps.value}
        onChange={(zoomsByMaps) => changeViewing({ zoomsByMaps })}
      />
    </Section>
  );
}
