import { writeIfs, writeJson } from '@fic/ifs-core';
import { Download, Link, LoaderCircle } from 'lucide-preact';
import { inPixels, scaled } from '../../shared/geometry.js';
import { updateAddress } from '../address.js';
import { download } from '../download.js';
import { note, reportError } from '../notices.js';
import { Button } from '../ui/buttons.js';
import { Lane } from '../work/lane.js';
import { pointsFor } from './picture.js';
import { renderOptions, system, viewport } from './state.js';

/** The longer side of an exported picture. */
const PNG_SIDE = 2048;

const lane = new Lane();

function saveText(extension: string, write: typeof writeJson): void {
  try {
    download(`${system.value.name}.${extension}`, write(system.value));
  } catch (error) {
    reportError(error);
  }
}

function savePng(): void {
  const [current, options, stage] = [system.value, renderOptions.value, viewport.size.value];
  const size = inPixels(scaled(stage, PNG_SIDE / Math.max(stage.width, stage.height)));
  lane.run(async (worker) =>
    download(
      `${current.name}.png`,
      await worker.attractorPng(current, { ...options, size, points: pointsFor(size) }),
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
      <Button icon={lane.busy.value ? LoaderCircle : Download} label="PNG" primary onClick={savePng} />
      <Button icon={Download} label=".ifs" onClick={() => saveText('ifs', writeIfs)} />
      <Button icon={Download} label="JSON" onClick={() => saveText('json', writeJson)} />
      <Button icon={Link} label="Share" onClick={share} />
    </footer>
  );
}
