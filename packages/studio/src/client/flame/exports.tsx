import type { Flame } from '@fic/ifs-core/flame';
import { effect, signal } from '@preact/signals';
import { proxy } from 'comlink';
import { ArrowLeft, Download } from 'lucide-preact';
import { PNG_SIDES } from '../../shared/design.js';
import { areaOf, withLongerSide } from '../../shared/geometry.js';
import { download } from '../download.js';
import { formatSides } from '../format.js';
import { explain, note, ongoing } from '../notices.js';
import { Button } from '../ui/buttons.js';
import { Segmented } from '../ui/fields.js';
import { Menu } from '../ui/menu.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { look } from './picture.js';
import { closeFlames } from './state.js';

const QUALITIES = [
  [20, '20'],
  [200, '200'],
  [undefined, 'The file’s'],
] as const;

const saving = new LatestOnlyWorker();
const progress = signal(0);
const quality = signal<number | undefined>(undefined);

function savePng(flame: Flame, side: number): void {
  const size = withLongerSide(flame, side);
  const options = { ...look.value, size: side, points: quality.value && quality.value * areaOf(size) };
  progress.value = 0;
  saving.run(async (worker) => {
    const advance = (done: number): void => {
      progress.value = done;
    };
    const { png, notes } = await worker.flamePng(flame, options, proxy(advance));
    download(`${flame.name}.png`, png);
    for (const text of notes) note(explain(text));
  });
}

effect(() => {
  ongoing.value = saving.busy.value
    ? { label: 'Drawing the PNG', done: progress.value, onCancel: () => saving.cancel() }
    : undefined;
});

export function FlameExports({ flame }: { flame: Flame }) {
  const own = Math.max(flame.width, flame.height);
  const items = [own, ...PNG_SIDES.filter((side) => side !== own)].map((side) => ({
    label: formatSides(withLongerSide(flame, side)),
    detail: side === own ? 'the file’s' : undefined,
    onPick: () => savePng(flame, side),
  }));
  return (
    <footer class="buttons">
      <Menu icon={Download} label="PNG" title="Size of the PNG" primary items={items}>
        <Segmented
          label="Points a pixel"
          options={QUALITIES}
          value={quality.value}
          onChange={(value) => (quality.value = value)}
        />
      </Menu>
      <Button icon={ArrowLeft} label="Back to the design" onClick={closeFlames} />
    </footer>
  );
}
