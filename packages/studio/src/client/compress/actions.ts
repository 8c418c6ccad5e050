// Opening a picture or a file, and keeping the JPEG or WebP baseline in step with the `.fic`.
import { batch, effect } from '@preact/signals';
import type { Compressed, Original } from '../../shared/files.js';
import { type Size, viewOf } from '../../shared/geometry.js';
import { reportError } from '../notices.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { encoding, forgetResults } from './encoding.js';
import { against, baseline, changeViewing, compressed, name, original, viewport } from './state.js';
import { resetIterations } from './view.js';

const makingBaseline = new LatestOnlyWorker();

function open(fileName: string, size: Size, content: { original?: Original; compressed?: Compressed }): void {
  batch(() => {
    forgetResults();
    name.value = fileName;
    original.value = content.original;
    compressed.value = content.compressed;
    resetIterations();
    viewport.show(viewOf(size));
  });
}

export const openOriginal = (name: string, original: Original): void =>
  open(name, original.bitmap, { original });

export const openCompressed = (name: string, compressed: Compressed): void =>
  open(name, compressed.bitmap, { compressed });

/** Draws the sample, unless the user has brought something else. */
export function ensurePicture(): void {
  if (original.value || compressed.value) return;
  encoding.run(async (worker) => openOriginal('Sample.png', await worker.drawLandscape()));
}

effect(() => {
  const [source, file, format] = [original.value, compressed.value, against.value];
  baseline.value = undefined;
  if (!source || !file || format === 'original' || format === 'nothing') return makingBaseline.cancel();
  makingBaseline.run(
    async (worker) => {
      baseline.value = await worker.makeBaseline(source.picture, format, file.bytes.length);
    },
    (error) => {
      changeViewing({ against: 'original' });
      reportError(error);
    },
  );
});
