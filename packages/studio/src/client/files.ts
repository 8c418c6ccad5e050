// Files that are picked, dropped or pasted, and which workspace each goes to.
import { signal } from '@preact/signals';
import type { Opened, Original } from '../shared/files.js';
import { clipOf, PASTED } from './clipboard.js';
import { openCompressed, openOriginal } from './compress/actions.js';
import { openSystems } from './design/actions.js';
import { layBackdrop } from './design/collage.js';
import { panel } from './design/state.js';
import { closeFlames, openFlames } from './flame/state.js';
import { notices, offer, reportError } from './notices.js';
import { opening, readFile } from './picker.js';
import { workspace } from './workspace.js';

/** Whether a file is being held over the page. */
export const hovering = signal(false);

export function deliver(name: string, opened: Opened): void {
  // What was said of an earlier file would now mislead.
  notices.value = [];
  if (opened.kind === 'fic') {
    openCompressed(name, opened.compressed);
    workspace.value = 'compress';
  } else if (opened.kind === 'systems') {
    closeFlames();
    openSystems(name, opened.listings);
    workspace.value = 'design';
  } else if (opened.kind === 'flames') {
    workspace.value = 'design';
    openFlames(name, opened.listings);
  } else if (opened.carried) {
    const from = workspace.value;
    deliver(name, opened.carried);
    offer(
      `Opened the ${opened.carried.kind === 'flames' ? 'flame' : 'system'} that ${name} carries.`,
      'Use the picture',
      () => {
        workspace.value = from;
        deliverPicture(name, opened.original);
      },
    );
  } else {
    deliverPicture(name, opened.original);
  }
}

function deliverPicture(name: string, original: Original): void {
  if (workspace.value === 'compress') {
    openOriginal(name, original);
  } else {
    closeFlames();
    panel.value = 'collage';
    layBackdrop(name, original);
  }
}

/** A file, or else a table from a web page, a spreadsheet or a text. A field keeps the text that is pasted into it. */
function paste({ clipboardData, target, defaultPrevented }: ClipboardEvent): void {
  if (defaultPrevented) return;
  const [clip, file] = [clipOf(clipboardData), clipboardData?.files[0]];
  // A spreadsheet offers a picture of its cells too.
  const isTable = clip.text.includes('\t') || /<table\b/i.test(clip.html);
  if (file && !isTable) readFile(file, deliver);
  else if ((clip.text || isTable) && !(target instanceof HTMLInputElement && target.type === 'text'))
    opening.run(
      async (worker) => deliver(PASTED, await worker.openPasted(clip, PASTED)),
      (error) => reportError(error, PASTED),
    );
}

export function acceptFiles(): void {
  addEventListener('paste', paste);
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
    readFile(event.dataTransfer?.files[0], deliver);
  });
}
