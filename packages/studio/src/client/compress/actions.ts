// Opening a picture or a file, and keeping the rival in step with the `.fic`.
import { batch, effect } from '@preact/signals';
import type { Compressed, Original } from '../../shared/files.js';
import { type Size, viewOf } from '../../shared/geometry.js';
import { reportError } from '../notices.js';
import { Lane } from '../work/lane.js';
import { encoding, forgetResults } from './encoding.js';
import { against, compressed, name, original, review, rival, viewport } from './state.js';
import { resetIterations } from './view.js';

const makingRival = new Lane();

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
  rival.value = undefined;
  if (!source || !file || format === 'original' || format === 'nothing') return makingRival.cancel();
  makingRival.run(
    async (worker) => {
      rival.value = await worker.makeRival(source.picture, format, file.bytes.length);
    },
    (error) => {
      review({ against: 'original' });
      reportError(error);
    },
  );
});
