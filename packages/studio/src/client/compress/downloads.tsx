import { Download, LoaderCircle } from 'lucide-preact';
import { type Compressed, MAX_PIXELS, stemOf } from '../../shared/files.js';
import { areaOf, inPixels, scaled } from '../../shared/geometry.js';
import { download } from '../download.js';
import { formatSides } from '../format.js';
import { Button } from '../ui/buttons.js';
import { Menu, type MenuItem } from '../ui/menu.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { encoding } from './encoding.js';
import { compressed, name } from './state.js';

const SCALES = [0.25, 0.5, 1, 2, 4, 8];

const saving = new LatestOnlyWorker();

function pngsOf({ bytes, bitmap }: Compressed, stem: string): MenuItem[] {
  return SCALES.filter((scale) => areaOf(scaled(bitmap, scale)) <= MAX_PIXELS).map((scale) => ({
    label: `${scale}×`,
    detail: formatSides(inPixels(scaled(bitmap, scale))),
    onPick: () =>
      saving.run(async (worker) =>
        download(
          `${stem}.decoded${scale === 1 ? '' : `@${scale}x`}.png`,
          await worker.decodedPng(bytes, scale),
        ),
      ),
  }));
}

export function Downloads() {
  const file = encoding.busy.value ? undefined : compressed.value;
  const stem = stemOf(name.value);
  return (
    <footer class="buttons">
      <Button
        icon={Download}
        label="Download .fic"
        primary
        disabled={!file}
        onClick={() => file && download(`${stem}.fic`, file.bytes)}
      />
      <Menu
        icon={saving.busy.value ? LoaderCircle : Download}
        label="PNG"
        title="Scale of the PNG"
        disabled={!file}
        items={file ? pngsOf(file, stem) : []}
      />
    </footer>
  );
}
