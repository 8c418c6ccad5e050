import { useLayoutEffect } from 'preact/hooks';
import { compact } from '../screen.js';
import { Segmented } from '../ui/fields.js';
import { Section } from '../ui/layout.js';
import { ensurePicture } from './actions.js';
import { CompressStage } from './compress-stage.js';
import { Downloads } from './downloads.js';
import { Encoder } from './encoder.js';
import { PartitionSection } from './partition-section.js';
import { Results, RivalResults } from './results.js';
import { Scrubber } from './scrubber.js';
import { against, original, review, zoomsByMaps } from './state.js';
import { RIVAL_NAMES } from './wipe.js';

const OPPONENTS = [
  ['original', 'Original'],
  ['jpeg', RIVAL_NAMES.jpeg],
  ['webp', RIVAL_NAMES.webp],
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
        options={OPPONENTS}
        value={original.value ? against.value : 'nothing'}
        disabled={!original.value}
        onChange={(against) => review({ against })}
      />
      <RivalResults />
      <Segmented
        label="Zooming in shows"
        options={ZOOMS}
        value={zoomsByMaps.value}
        onChange={(zoomsByMaps) => review({ zoomsByMaps })}
      />
    </Section>
  );
}
