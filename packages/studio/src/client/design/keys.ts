// The keyboard on a map that has the focus, and anywhere in the Design workspace.
import { ARROWS, isShortcut, PLUS_MINUS } from '../stage/gestures.js';
import { deleteMap, duplicateMap, flipMap, reshape } from './actions.js';
import { changed, moved, type Parallelogram, parallelogramOf } from './parallelogram.js';
import { frame, history, system, viewport } from './state.js';

const STEP = { pixels: 4, scale: 1.03, degrees: 3, shear: 0.03 };
const TURNS: Record<string, number | undefined> = { '[': 1, ']': -1 };

export const MAP_KEYS = [
  ['← ↑ → ↓', 'move'],
  ['+ −', 'scale'],
  ['[ ]', 'rotate'],
  ['Shift ← →', 'shear'],
  ['Shift ↑ ↓', 'stretch'],
  ['F', 'flip'],
  ['D', 'duplicate'],
  ['Delete', 'delete'],
];

function nudged(shape: Parallelogram, { key, shiftKey }: KeyboardEvent): Parallelogram | undefined {
  const [arrow, sign, turn] = [ARROWS[key], PLUS_MINUS[key], TURNS[key]];
  if (sign) return changed(shape, { scale: STEP.scale ** sign });
  if (turn) return changed(shape, { rotation: STEP.degrees * turn });
  if (!arrow) return undefined;
  const [right, up] = [arrow[0], -arrow[1]];
  if (shiftKey) return changed(shape, { shear: STEP.shear * right, scale: [1, STEP.scale ** up] });
  const step = STEP.pixels / viewport.scale.value;
  return moved(shape, [step * right, step * up]);
}

/** The press that began a run of repeats. A key that is held down makes one step to undo. */
let press: KeyboardEvent | undefined;

/** Returns whether the key meant something. */
export function pressOnMap(index: number, event: KeyboardEvent): boolean {
  if (isShortcut(event)) return false;
  if (!event.repeat) press = event;
  const shape = nudged(parallelogramOf(system.value.maps[index], frame.value), event);
  if (shape) reshape(index, shape, press);
  else if (event.key === 'Delete' || event.key === 'Backspace') deleteMap();
  else if (event.key.toLowerCase() === 'd') duplicateMap();
  else if (event.key.toLowerCase() === 'f') flipMap(event.shiftKey ? 'y' : 'x');
  else return false;
  event.preventDefault();
  return true;
}

/** Listens for undo and redo, until the function that it returns is called. */
export function followShortcuts(): () => void {
  const listener = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (!isShortcut(event) || (key !== 'z' && key !== 'y')) return;
    // A name that is being typed has an undo of its own.
    if (event.target instanceof Element && event.target.matches('.name')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) history.redo();
    else history.undo();
  };
  addEventListener('keydown', listener);
  return () => removeEventListener('keydown', listener);
}
