import { type BlockCounts, TINTS } from '../../shared/compress.js';
import { titled } from '../format.js';
import { Segmented } from '../ui/fields.js';
import { Section } from '../ui/layout.js';
import { blockCounts, plane, planeNames, showPlane } from './partition.js';
import { compressed } from './state.js';

const KINDS = [
  ['shrink', 'shrunk from a domain twice the size'],
  ['luma', 'drawn from the luma at the same place'],
  ['copy', 'copied from earlier in the picture'],
  ['flat', 'flat, with no map'],
] as const;

export function PartitionSection() {
  const titles = planeNames.value.map((name) => titled(name.replaceAll('-', '–')));
  const options = [[undefined, 'Off'] as const, ...titles.entries()];
  const shown = plane.value === undefined ? undefined : planeNames.value[plane.value];
  return (
    <Section title="Partition">
      <Segmented
        label="Show the range blocks of"
        options={options}
        value={plane.value}
        onChange={showPlane}
      />
      {shown && (
        <p class="hint">
          {shown === 'alpha' || compressed.value?.coder === 'lossless'
            ? 'This plane is exact. Its only blocks are copies, and its other samples are coded one by one.'
            : 'Point at a block to see its domain and its map.'}
        </p>
      )}
      {blockCounts.value && <Legend {...blockCounts.value} />}
    </Section>
  );
}

function Legend({ kinds, mappedArea }: BlockCounts) {
  return (
    <div class="hint">
      Over all planes, maps cover {Math.round(100 * mappedArea)}% of the area.
      <ul class="legend">
        {KINDS.filter(([kind]) => kinds[kind] > 0).map(([kind, meaning]) => (
          <li key={kind} style={{ '--tint': TINTS[kind] }}>
            {kinds[kind].toLocaleString('en')} {meaning}
          </li>
        ))}
      </ul>
    </div>
  );
}
