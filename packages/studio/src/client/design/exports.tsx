import { writeIfs, writeJson } from '@fic/ifs-core';
import { signal } from '@preact/signals';
import { Download, Link, LoaderCircle } from 'lucide-preact';
import { PNG_SIDES } from '../../shared/design.js';
import { withLongerSide } from '../../shared/geometry.js';
import { download } from '../download.js';
import { note, reportError } from '../notices.js';
import { Button } from '../ui/buttons.js';
import { Segmented } from '../ui/fields.js';
import { Menu } from '../ui/menu.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { updateAddress } from './permalink.js';
import { pointsFor } from './picture.js';
import { renderOptions, system, viewport } from './state.js';

const FRAMINGS = [
  [true, 'Whole attractor'],
  [false, 'What is in view'],
] as const;

const savesWhole = signal(true);
const runner = new LatestOnlyWorker();

function saveText(extension: string, write: typeof writeJson): void {
  try {
    download(`${system.value.name}.${extension}`, write(system.value));
  } catch (error) {
    reportError(error);
  }
}

function savePng(side: number): void {
  const { view, ...options } = renderOptions.value;
  const [current, stage] = [system.value, withLongerSide(viewport.size.value, side)];
  const framing = savesWhole.value ? { size: side } : { size: stage, view };
  runner.run(async (worker) =>
    download(
      `${current.name}.png`,
      await worker.attractorPng(current, { ...options, ...framing, points: pointsFor(stage) }),
    ),
  );
}

async function share(): Promise<void> {
  updateAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    note('Copied a link that holds this design.');
  } catch {
    note('The address bar holds this design; copy it from there.');
  }
}

export function Exports() {
  return (
    <footer class="buttons">
      <Menu
        icon={runner.busy.value ? LoaderCircle : Download}
        label="PNG"
        title="Longer side of the PNG"
        primary
        items={PNG_SIDES.map((side) => ({
          label: `${side} pixels`,
          onPick: () => savePng(side),
        }))}
      >
        <Segmented
          label="Show"
          options={FRAMINGS}
          value={savesWhole.value}
          onChange={(whole) => (savesWhole.value = whole)}
        />
      </Menu>
      <Button icon={Download} label=".ifs" onClick={() => saveText('ifs', writeIfs)} />
      <Button icon={Download} label="JSON" onClick={() => saveText('json', writeJson)} />
      <Button icon={Link} label="Share" onClick={share} />
    </footer>
  );
}
