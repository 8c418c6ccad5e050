import { useLayoutEffect } from 'preact/hooks';
import { titled } from '../format.js';
import { compact } from '../screen.js';
import { Segmented } from '../ui/fields.js';
import { Section } from '../ui/layout.js';
import { ensurePicture } from './actions.js';
import { CompressStage } from './compress-stage.js';
import { Downloads } from './downloads.js';
import { Encoder } from './encoder.js';
import { census, plane, planeNames, showPlane } from './partition.js';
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
          <Partition />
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

function Partition() {
  const titles = planeNames.value.map((name) => titled(name.replaceAll('-', '–')));
  const options = [[undefined, 'Off'] as const, ...titles.entries()];
  const counts = census.value;
  return (
    <Section title="Partition">
      <Segmented
        label="Show the range blocks of"
        options={options}
        value={plane.value}
        onChange={showPlane}
      />
      {plane.value !== undefined && (
        <p class="hint">
          Point at a block to see its domain and its map. Shaded blocks are flat, and have none.
        </p>
      )}
      {counts && (
        <p class="hint">
          {counts.blocks.toLocaleString('en')} blocks in all; maps cover {Math.round(100 * counts.mappedArea)}
          % of the area.
        </p>
      )}
    </Section>
  );
}
