// Files that are picked, dropped or pasted, and which half each goes to.
import { signal } from '@preact/signals';
import type { Opened } from '../shared/files.js';
import { openCompressed, openOriginal } from './compress/actions.js';
import { openSystems } from './design/actions.js';
import { layBackdrop } from './design/collage.js';
import { panel } from './design/state.js';
import { half } from './half.js';
import { reportError } from './notices.js';
import { Lane } from './work/lane.js';

export const PICTURES = 'image/*';

export const opening = new Lane();
/** Whether a file is being held over the page. */
export const hovering = signal(false);

/** Reads a file and hands it to `use`. If it cannot be read, nothing changes but for a message. */
function open(file: File | undefined, use = deliver): void {
  if (!file) return;
  opening.run(
    async (worker) => use(file.name, await worker.openFile(file)),
    (error) => reportError(error, file.name),
  );
}

function deliver(name: string, opened: Opened): void {
  if (opened.kind === 'systems') {
    half.value = 'design';
    openSystems(name, opened.listings);
  } else if (opened.kind === 'fic') {
    openCompressed(name, opened.compressed);
    half.value = 'compress';
  } else if (half.value === 'design') {
    panel.value = 'collage';
    layBackdrop(name, opened.original.bitmap);
  } else {
    openOriginal(name, opened.original);
  }
}

/** Phones grey out the extensions that they do not know, so by default any file may be picked. */
export function pickFile(accept = '', use = deliver): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.addEventListener('change', () => open(input.files?.[0], use));
  input.click();
}

export function acceptFiles(): void {
  addEventListener('paste', (event) => open(event.clipboardData?.files[0]));
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    hovering.value = true;
  });
  addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) hovering.value = false;
  });
  addEventListener('drop', (event) => {
    // Left alone, the browser would leave the page to show the file.
    event.preventDefault();
    hovering.value = false;
    open(event.dataTransfer?.files[0]);
  });
}
