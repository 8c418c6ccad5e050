// Keeps the `.fic` in step with the picture and the settings.
import { batch, effect, signal, untracked } from '@preact/signals';
import { proxy } from 'comlink';
import type { Original } from '../../shared/files.js';
import { explain } from '../notices.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { preview, previewing, SETTLE_MS } from './preview.js';
import { Recent } from './recent.js';
import { optionsOf, type Settings, settings } from './settings.js';
import { compressed, original, type Result } from './state.js';

export const encoding = new LatestOnlyWorker({ delay: SETTLE_MS });
export const progress = signal(0);
/** Why there is no file, and none on its way. */
export const halt = signal<{ reason: string; remedy?: { label: string; accept: () => void } } | undefined>(
  undefined,
);

const recent = new Recent<Result>();
/** The user knows that this picture cannot be kept losslessly, and wants what could be read of it. */
let allowsLoss = false;

function end(result?: Result, why?: typeof halt.value): void {
  batch(() => {
    preview();
    compressed.value = result;
    halt.value = why;
  });
}

function refuseLossless({ notes }: Original): void {
  const accept = (): void => {
    allowsLoss = true;
    resume();
  };
  encoding.cancel();
  end(undefined, {
    reason: explain(`it cannot be kept losslessly, as ${notes.join(', and ')}`),
    remedy: { label: 'Convert it', accept },
  });
}

function encode(source: Original, chosen: Settings): void {
  const options = optionsOf(chosen);
  if (options.lossless && !source.own && !allowsLoss) {
    refuseLossless(source);
    return;
  }
  const picture = (options.lossless && source.own) || source.picture;
  const key = JSON.stringify(options);
  const known = recent.get(key);
  if (known) {
    encoding.cancel();
    end(known);
    return;
  }

  progress.value = 0;
  halt.value = undefined;
  preview({ picture, options });
  encoding.run(
    async (worker, superseded) => {
      const advance = (done: number): void => {
        if (!superseded.aborted) progress.value = done;
      };
      await previewing.idle();
      const made = await worker.compress(picture, options, proxy(advance));
      const result = {
        ...made,
        exact: made.exact && picture === source.own && !source.isApproximate,
        settings: chosen,
      };
      recent.set(key, result);
      end(result);
    },
    (error) => end(undefined, { reason: explain(error) }),
  );
}

/** Goes back to the file in sight, and to its settings. */
export function cancel(): void {
  const last = compressed.value?.settings;
  batch(() => {
    encoding.cancel();
    if (last) settings.value = { ...last };
    else end(undefined, { reason: 'Encoding was cancelled.', remedy: { label: 'Encode', accept: resume } });
  });
}

function resume(): void {
  if (original.value) encode(original.value, settings.value);
}

/** Drops all that was done and begun for the last picture. */
export function forgetResults(): void {
  recent.clear();
  allowsLoss = false;
  encoding.cancel();
  end();
}

effect(() => {
  const [source, chosen] = [original.value, settings.value];
  if (source) untracked(() => encode(source, chosen));
});
