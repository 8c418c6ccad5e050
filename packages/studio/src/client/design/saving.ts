// Saves the user's work as it is done, and looks after the list of designs.
import { computed, effect, signal, untracked } from '@preact/signals';
import { note, offer, reportError } from '../notices.js';
import { keep, withStorage } from '../storage.js';
import { load } from './actions.js';
import type { Timeline } from './history.js';
import { type Design, newId, type Step } from './model.js';
import { history, library, viewport } from './state.js';
import { isLibraryKey, readSaved, type Saved } from './store/library.js';
import { STEPS_KEY, writeSteps } from './store/saved.js';

const NO_ROOM = 'the browser’s storage is full; delete some designs';

/** Counts changes to the list, so that it is read again. */
const changes = signal(0);

export const designs = computed(() => (changes.value >= 0 ? library.list() : []));
/** Whether the browser refused to store the latest edit. */
export const unsaved = signal(false);

function rewrite(id: string, change: (step: Step) => Partial<Step>): void {
  history.rewrite((step) => (step.id === id ? { ...step, ...change(step) } : step));
}

const withName = ({ system }: Design, name: string) => ({ system: { ...system, name } });

/** Two tabs have gone different ways with one design, so this tab's becomes a design of its own. */
function fork(design: Design): void {
  const id = newId();
  library.save({ ...design, id });
  rewrite(design.id, () => ({ id }));
  note(`Another tab has changed “${design.system.name}”. Both versions are under Saved.`);
}

/** Makes a change to the list. Returns false if the browser refuses it. */
function store(change: () => void): boolean {
  try {
    change();
    return true;
  } catch {
    return false;
  } finally {
    changes.value++;
  }
}

function saveDesign(step: Step): void {
  if (step.edited && !library.save(step)) fork(step);
}

/** The design that was last added to the list, and the undo history as it was just before. */
let newest: { id: string; before: Timeline<Step> } | undefined;

function saveChange(last: Timeline<Step>): void {
  const [before, present, line] = [last.states[last.at], history.present.value, history.line.value];
  // Typing that is cancelled restores that same history, and leaves nothing in the list.
  if (line === newest?.before) library.remove(newest.id);
  if (present.edited && !library.get(present.id)) newest = { id: present.id, before: last };
  // Undo that runs back through a design and out of it must not leave that design undone.
  const latest = line.states.findLast(({ id, edited }) => id === before.id && edited);
  if (latest && latest !== before && (latest.id !== present.id || !present.edited)) saveDesign(latest);
  if (present !== before || unsaved.value) saveDesign(present);
}

function saveSteps(last: Timeline<Step>): void {
  // The designs have the first claim on the room.
  withStorage(() => localStorage.removeItem(STEPS_KEY));
  unsaved.value = !store(() => saveChange(last));
  const ids = new Set(history.line.value.states.map(({ id }) => id));
  keep(STEPS_KEY, {
    ...writeSteps(history.line.value),
    seen: [...library.seen].filter(([id]) => ids.has(id)),
  });
}

function onOtherTabChange({ key, oldValue, newValue }: StorageEvent): void {
  if (key !== null && !isLibraryKey(key)) return;
  changes.value++;
  const [before, after] = [readSaved(oldValue), readSaved(newValue)];
  if (!before) return;
  if (!after) rewrite(before.id, () => ({ edited: false }));
  else if (after.time === before.time) rewrite(after.id, (step) => withName(step, after.system.name));
  else if (before.tab === library.tab && after.id === history.present.value.id)
    unsaved.value = !store(() => fork(history.present.value));
}

export function saveAsItGoes(): void {
  let line = history.line.peek();
  effect(() => {
    // A drag is saved when it ends, and not at each of its steps.
    if (viewport.touched.value || history.line.value === line) return;
    untracked(() => saveSteps(line));
    line = history.line.peek();
  });
  addEventListener('storage', onOtherTabChange);
}

export function openSaved(saved: Saved, afterwards?: () => void): void {
  const { time, tab: _, ...design } = saved;
  if (library.seen.get(design.id) !== time) {
    // This tab's steps are of an older revision, and Undo must not put that in the newer one's place.
    const id = newId();
    rewrite(design.id, () => ({ id, edited: false }));
  }
  library.seen.set(design.id, time);
  load({ ...design, edited: true }, afterwards);
}

export function renameSaved(saved: Saved, name: string): void {
  if (store(() => library.put({ ...saved, ...withName(saved, name) })))
    rewrite(saved.id, (step) => withName(step, name));
  else reportError(NO_ROOM);
}

/** A design that is on the stage stays there, as if it had only been opened. */
export function deleteSaved(saved: Saved): void {
  store(() => library.remove(saved.id));
  rewrite(saved.id, () => ({ edited: false }));
  offer(`Deleted “${saved.system.name}”.`, 'Bring it back', () => {
    // The one on the stage may have been edited, and so saved, since.
    if (!store(() => library.put(library.get(saved.id) ? { ...saved, id: newId() } : saved)))
      reportError(NO_ROOM);
  });
}
