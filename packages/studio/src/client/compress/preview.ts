// While a large picture waits for its file: the tiles in sight, encoded first, and a forecast of the size.
import type { EncodeOptions, Rectangle } from '@fic/codec';
import { cut } from '@fic/codec/internal';
import { mapConcurrently } from '@fic/ifs-core/internal';
import type { Tagged } from '@fic/images/colour';
import { batch, computed, effect, signal } from '@preact/signals';
import { cropTo, type Forecast, viewOfRectangle } from '../../shared/compress.js';
import type { Layer } from '../../shared/layer.js';
import { THREADS } from '../../shared/threads.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import type { WorkerApi } from '../work/thread.js';
import { viewport } from './state.js';
import { needsPreview, tilesToPreview } from './tiles.js';

interface Request {
  picture: Tagged;
  options: EncodeOptions;
}

/** A slider or a view that is still moving would start a worker for each step. */
export const SETTLE_MS = 120;

export const previewing = new LatestOnlyWorker({ delay: SETTLE_MS });
const request = signal<Request | undefined>(undefined);

/** The tiles that are done, while there is a preview. */
export const previews = signal<readonly Layer[] | undefined>(undefined);
export const forecast = signal<Forecast | undefined>(undefined);

/** Starts a preview, if the picture is large enough for one. Without a request, ends it. */
export function preview(next?: Request): void {
  batch(() => {
    request.value = next && needsPreview(next.picture) ? next : undefined;
    previews.value = request.peek() && [];
    forecast.value = undefined;
  });
}

const wanted = computed(() => {
  const picture = request.value?.picture;
  const visibleArea = picture && cropTo(viewport.view.value, picture);
  return visibleArea ? tilesToPreview(picture, visibleArea) : [];
});
/** A move that brings no other tile into sight interrupts nothing. */
const wantedKey = computed(() =>
  wanted.value
    .map(({ x, y }) => `${x},${y}`)
    .sort()
    .join(' '),
);

const isDone = ({ x, y }: Rectangle): boolean =>
  previews.peek()?.some(({ view }) => view[0] === x && view[1] === y) ?? false;

async function fulfil({ picture, options }: Request, worker: WorkerApi, superseded: AbortSignal) {
  const foresee = async (): Promise<Forecast> => {
    forecast.value ??= await worker.forecast(picture, options);
    return forecast.value;
  };
  // No tile has a target of its own. They share the quality that the whole will come to.
  const { targetSize, ...tileOptions } = options;
  if (targetSize) tileOptions.quality = (await foresee()).quality;
  const show = async (tile: Rectangle): Promise<void> => {
    const bitmap = await worker.previewTile(cut(picture, tile), tileOptions, picture.metadata?.icc);
    if (!superseded.aborted)
      previews.value = [...(previews.value ?? []), { bitmap, view: viewOfRectangle(tile) }];
  };
  const missing = wanted.peek().filter((tile) => !isDone(tile));
  await mapConcurrently(missing, show, { threads: THREADS, signal: superseded });
  await foresee();
}

effect(() => {
  const asked = request.value;
  if (!asked || !wantedKey.value) return previewing.cancel();
  // What stops a preview is left for the file itself to report.
  previewing.run(
    (worker, superseded) => fulfil(asked, worker, superseded),
    () => {},
  );
});
