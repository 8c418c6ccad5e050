// Tables from the clipboard: whole ones, and blocks of numbers that are pasted into a cell.
import type { Clip } from '../../shared/files.js';
import { clipOf, PASTED, readClipboard } from '../clipboard.js';
import { reportError } from '../notices.js';
import { opening } from '../picker.js';
import { openSystems, typeIn } from './actions.js';
import { readerOf, weightColumn, withCell } from './cells.js';
import type { Weighted } from './model.js';
import { system } from './state.js';

const complain = (error: unknown): void => reportError(error, PASTED);

function openTable(clip: Clip): void {
  opening.run(async (worker) => openSystems(PASTED, await worker.listPasted(clip, PASTED)), complain);
}

export function pasteTable(): void {
  readClipboard().then(openTable, reportError);
}

/** Fills cells to the right of one and below it, as a spreadsheet does. */
function fill(design: Weighted, block: string[][], top: number, left: number): Weighted {
  const { system } = design;
  if (top + block.length > system.maps.length || left + block[0].length > weightColumn(system) + 1)
    throw new Error(`${block.length} × ${block[0].length} numbers do not fit in the table from that cell`);
  let filled = design;
  for (const [down, row] of block.entries()) {
    for (const [across, text] of row.entries())
      filled = withCell(filled, top + down, left + across, readerOf(system, left + across)(text));
  }
  return filled;
}

/** One number is typed in. A row, a column or a part of the table fills the cells, and a whole table opens. */
export function pasteIntoCell(event: ClipboardEvent, index: number, column: number): void {
  const clip = clipOf(event.clipboardData);
  if (!/\S[\t\r\n]\s*\S|\d[,;]? +[-−.\d]/.test(clip.text)) return;
  event.preventDefault();
  opening.run(async (worker) => {
    const block = await worker.numbersIn(clip);
    const isPart = block && (block.length === 1 || block[0].length < weightColumn(system.value));
    if (isPart) typeIn((old) => fill(old, block, index, column), event);
    else openTable(clip);
  }, complain);
}
