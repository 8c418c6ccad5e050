import { Download, LoaderCircle } from 'lucide-preact';
import { useEffect } from 'preact/hooks';
import { stemOf } from '../../shared/files.js';
import { download } from '../download.js';
import { Button } from '../ui/buttons.js';
import { Segmented, Slider } from '../ui/fields.js';
import { Section } from '../ui/layout.js';
import { Lane } from '../work/lane.js';
import { encoding, ensurePicture } from './actions.js';
import { CompressStage } from './compress-stage.js';
import { plane, planeNames, showPlane } from './partition.js';
import { Results, RivalResults } from './results.js';
import { Scrubber } from './scrubber.js';
import { against, compressed, effort, name, original, quality, zoomsByMaps } from './state.js';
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

const saving = new Lane();

export function Compress() {
  useEffect(ensurePicture, []);
  return (
    <>
      <div class="viewer">
        <CompressStage />
        <Scrubber />
      </div>
      <aside class="sidebar" aria-label="Compress">
        <Results />
        <div class="panel">
          <Encoder />
          <Comparison />
          <Partition />
        </div>
        <Downloads />
      </aside>
    </>
  );
}

function Encoder() {
  const disabled = !original.value;
  return (
    <Section title="Encode">
      <Slider
        label="Quality"
        min={0}
        max={100}
        value={quality.value}
        disabled={disabled}
        onChange={(value) => (quality.value = value)}
      />
      <Slider
        label="Effort"
        min={1}
        max={9}
        value={effort.value}
        disabled={disabled}
        onChange={(value) => (effort.value = value)}
      />
      <p class="hint">
        {disabled && compressed.value
          ? 'A .fic holds no original. Open a picture to encode and compare.'
          : 'Drop, paste or open your own picture. It never leaves this device.'}
      </p>
    </Section>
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
        onChange={(value) => (against.value = value)}
      />
      <RivalResults />
      <Segmented
        label="Zooming in shows"
        options={ZOOMS}
        value={zoomsByMaps.value}
        onChange={(value) => (zoomsByMaps.value = value)}
      />
    </Section>
  );
}

function Partition() {
  const options = [[undefined, 'Off'] as const, ...planeNames.value.entries()];
  const file = compressed.value;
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
      {file && (
        <p class="hint">
          {file.blocks.toLocaleString('en')} blocks in all; maps cover {Math.round(100 * file.mappedArea)}% of
          the area.
        </p>
      )}
    </Section>
  );
}

function Downloads() {
  const bytes = compressed.value?.bytes ?? new Uint8Array();
  const stem = stemOf(name.value);
  const disabled = bytes.length === 0 || encoding.busy.value;
  return (
    <footer class="buttons">
      <Button
        icon={Download}
        label="Download .fic"
        primary
        disabled={disabled}
        onClick={() => download(`${stem}.fic`, bytes.slice())}
      />
      <Button
        icon={saving.busy.value ? LoaderCircle : Download}
        label="PNG"
        disabled={disabled}
        onClick={() =>
          saving.run(async (worker) => download(`${stem}.decoded.png`, await worker.decodedPng(bytes)))
        }
      />
    </footer>
  );
}
