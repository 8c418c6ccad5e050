// Files that are picked, dropped or pasted, and which half each goes to.
import { signal } from '@preact/signals';
import type { Opened, Original } from '../shared/files.js';
import { openCompressed, openOriginal } from './compress/actions.js';
import { openSystems } from './design/actions.js';
import { layBackdrop } from './design/collage.js';
import { panel } from './design/state.js';
import { closeFlames, openFlames } from './flame/state.js';
import { half } from './half.js';
import { notices, offer } from './notices.js';
import { readFile } from './picker.js';

const PASTED = 'Pasted text';

/** Whether a file is being held over the page. */
export const hovering = signal(false);

export function deliver(name: string, opened: Opened): void {
  // What was said of an earlier file would now mislead.
  notices.value = [];
  if (opened.kind === 'fic') {
    openCompressed(name, opened.compressed);
    half.value = 'compress';
  } else if (opened.kind === 'systems') {
    closeFlames();
    openSystems(name, opened.listings);
    half.value = 'design';
  } else if (opened.kind === 'flames') {
    openFlames(name, opened.listings);
    half.value = 'design';
  } else if (opened.listings) {
    const from = half.value;
    deliver(name, { kind: 'systems', listings: opened.listings });
    offer(`Opened the system that ${name} carries.`, 'Use the picture', () => {
      half.value = from;
      deliverPicture(name, opened.original);
    });
  } else {
    deliverPicture(name, opened.original);
  }
}

function deliverPicture(name: string, original: Original): void {
  if (half.value === 'compress') {
    openOriginal(name, original);
  } else {
    closeFlames();
    panel.value = 'collage';
    layBackdrop(name, original);
  }
}

/** A file, or else text such as a table from a web page. A field keeps the text that is pasted into it. */
function pasted({ clipboardData, target }: ClipboardEvent): File | undefined {
  const text =
    target instanceof HTMLInputElement && target.type === 'text' ? '' : clipboardData?.getData('text');
  // A spreadsheet offers a picture of its cells too.
  if (text?.includes('\t')) return new File([text], PASTED);
  return clipboardData?.files[0] ?? (text ? new File([text], PASTED) : undefined);
}

export function acceptFiles(): void {
  addEventListener('paste', (event) => readFile(pasted(event), deliver));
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
