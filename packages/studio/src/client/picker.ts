// Asking for a file, and reading it.
import type { Opened, Original } from '../shared/files.js';
import { reportError } from './notices.js';
import { LatestOnlyWorker } from './work/latest-only.js';

type Use<T> = (name: string, content: T) => void;

export const opening = new LatestOnlyWorker();

/** Reads a file and hands it to `use`. If it cannot be read, nothing changes but for a message. */
export function readFile(file: File | undefined, use: Use<Opened>): void {
  if (!file) return;
  opening.run(
    async (worker) => use(file.name, await worker.openFile(file)),
    (error) => reportError(error, file.name),
  );
}

/** Phones grey out the extensions that they do not know, so by default any file may be picked. */
export function pickFile(use: Use<Opened>, accept = ''): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.addEventListener('change', () => readFile(input.files?.[0], use));
  input.click();
}

export function pickPicture(use: Use<Original>): void {
  pickFile((name, opened) => {
    if (opened.kind !== 'picture') throw new Error('only a picture will do here');
    use(name, opened.original);
  }, 'image/*');
}
