import type { Clip } from '../shared/files.js';

/** The name of what came from the clipboard. */
export const PASTED = 'Pasted text';

export const clipOf = (data: DataTransfer | null): Clip => ({
  text: data?.getData('text/plain') ?? '',
  html: data?.getData('text/html') ?? '',
});

/** Asks the browser for the clipboard, which the user may have to allow. */
export async function readClipboard(): Promise<Clip> {
  try {
    const [item] = await navigator.clipboard.read();
    const read = async (type: string) =>
      item?.types.includes(type) ? (await item.getType(type)).text() : '';
    return { text: await read('text/plain'), html: await read('text/html') };
  } catch {
    throw new Error(
      'the browser keeps the clipboard from this button; press Ctrl-V or ⌘V, or paste into a cell',
    );
  }
}
