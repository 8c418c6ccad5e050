// Opening a picture or a file, and keeping the `.fic` and its rival in step with the controls.
import { batch, effect, signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { Compressed, Original } from '../../shared/files.js';
import { type Size, viewOf } from '../../shared/geometry.js';
import { reportError } from '../notices.js';
import { Lane } from '../work/lane.js';
import { against, compressed, effort, name, original, quality, rival, viewport } from './state.js';
import { resetIterations } from './view.js';

/** A slider that is still moving would start a worker for each step. */
const SETTLE_MS = 120;

export const encoding = new Lane({ delay: SETTLE_MS });
const rivalry = new Lane();
export const progress = signal(0);

function open(fileName: string, size: Size, content: { original?: Original; compressed?: Compressed }): void {
  encoding.cancel();
  batch(() => {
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
  encoding.run(async (worker) => openOriginal('Sample', await worker.drawLandscape()));
}

effect(() => {
  if (!original.value) return;
  const [{ picture }, options] = [original.value, { quality: quality.value, effort: effort.value }];
  progress.value = 0;
  encoding.run(async (worker, superseded) => {
    const advance = (done: number): void => {
      if (!superseded.aborted) progress.value = done;
    };
    compressed.value = await worker.compress(picture, options, proxy(advance));
  });
});

effect(() => {
  const [source, file, format] = [original.value, compressed.value, against.value];
  rival.value = undefined;
  if (!source || !file || format === 'original' || format === 'nothing') return rivalry.cancel();
  rivalry.run(
    async (worker) => {
      rival.value = await worker.makeRival(source.picture, format, file.bytes.length);
    },
    (error) => {
      reportError(error);
      against.value = 'original';
    },
  );
});
