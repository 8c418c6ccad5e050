// What the user can do to the design.
import { type AffineMap, createSystem, fromParts, type System, type View } from '@fic/ifs-core';
import { batch, effect } from '@preact/signals';
import type { Style } from '../../shared/design.js';
import type { Listing } from '../../shared/files.js';
import { centreOf, cornersOf, likenessOf, sizeOf, viewHolding } from '../../shared/geometry.js';
import { dismissErrors, explain, note, reportError } from '../notices.js';
import { LatestOnlyWorker } from '../work/latest-only.js';
import { isPlanar, tidied, withMap, withNewMap, withoutMap } from './edits.js';
import { type Design, newId, type Step } from './model.js';
import { flipped, mapOf, outlineOf, type Parallelogram, parallelogramOf } from './parallelogram.js';
import { backdrop, collection, frame, history, select, selected, style, system, viewport } from './state.js';

/** Where a copy lands, as a share of the frame's size. */
const COPY_OFFSET = 0.08;
const NEW_MAP_SCALE = 0.3;
/** After a number is typed, a frame that is less like the attractor's bounds than this is laid anew. */
const LEAST_LIKENESS = 0.7;

/** Enough to make something of, and nothing to clear away first. */
export const NEW_SYSTEM = createSystem({
  name: 'untitled',
  maps: [
    [0, 0],
    [0.5, 0],
    [0, 0.5],
  ].map((translation) => fromParts({ scale: 0.5, translation })),
});

export const framing = new LatestOnlyWorker();
const following = new LatestOnlyWorker({ patience: 1000 });

type Change = (step: Step) => Partial<Step>;

/** Applies a change. One that would break the system, or pass a limit, gets a message instead. */
export function edit(change: Change, gesture?: unknown): void {
  const present = history.present.value;
  try {
    history.commit({ ...present, edited: true, ...change(present) }, gesture);
  } catch (error) {
    reportError(error);
  }
}

/** The system that typing last made. */
let typed: System | undefined;

/** A typed number may be on any scale, so after this edit the frame follows the attractor. */
export function typeIn(change: Change, gesture: unknown): void {
  edit(change, gesture);
  typed = system.value;
}

/** A change of style alone does not mark the design as edited. */
export const restyle = (changes: Partial<Style>, gesture?: unknown): void =>
  edit(({ style, edited }) => ({ style: { ...style, ...changes }, edited }), gesture);

export function reshape(index: number, shape: Parallelogram, gesture?: unknown): void {
  edit((old) => withMap(old, index, tidied(mapOf(shape, frame.value), old.system.maps[index])), gesture);
}

function append(map: AffineMap): void {
  batch(() => {
    edit((old) => withNewMap(old, tidied(map, old.system.maps[selected.value]), selected.value));
    select(system.value.maps.length - 1);
  });
}

/** Adds a small upright copy of the whole, in the middle. */
export function addMap(): void {
  const translation = centreOf(frame.value).map((value) => (1 - NEW_MAP_SCALE) * value);
  if (!isPlanar(system.value)) translation.push(0);
  append(fromParts({ scale: NEW_MAP_SCALE, translation }));
}

export function duplicateMap(): void {
  const { matrix, translation } = system.value.maps[selected.value];
  const { width, height } = sizeOf(frame.value);
  append({
    matrix,
    translation: translation.map((value, i) => value + COPY_OFFSET * [width, -height, 0][i]),
  });
}

export function deleteMap(): void {
  if (system.value.maps.length > 1) edit((old) => withoutMap(old, selected.value));
}

export function flipMap(axis: 'x' | 'y'): void {
  reshape(selected.value, flipped(parallelogramOf(system.value.maps[selected.value], frame.value), axis));
}

export const rename = (name: string, gesture: unknown): void =>
  edit(({ system }) => ({ system: { ...system, name } }), gesture);

export const startAfresh = (): void => load({ system: NEW_SYSTEM });

/** Puts another design on the stage, in a step that can be undone. The last one stays as it was saved. */
export function load(next: Pick<Design, 'system'> & Partial<Step>, afterwards?: () => void): void {
  framing.run(async (worker) => {
    const frame = (await worker.frameOf(next.system)) ?? [0, 0, 1, 1];
    history.commit({ id: newId(), style: style.value, ...next, frame });
    afterwards?.();
  });
}

/** The mutation that was last picked. */
let offspring: System | undefined;

/** A line of mutations is a design of its own, so that breeding from a design does not overwrite it. */
export function evolve(next: System): void {
  const present = history.present.value;
  const id = present.system === offspring ? present.id : newId();
  offspring = next;
  load({ ...present, id, system: next, edited: true });
}

/** Lays the frame round the attractor as it is now, unless it holds a backdrop, and brings it into view. */
export function reframe(): void {
  framing.run(async (worker) => {
    const around = await worker.frameOf(system.value);
    if (around && !backdrop.value) history.amend({ ...history.present.value, frame: around });
    viewport.show(extentOf(system.value, frame.value, around));
  });
}

/** All that there is to see and to hold: the frame, the parallelograms and the attractor. */
function extentOf(subject: System, whole: View, attractor = whole): View {
  const maps = isPlanar(subject) ? subject.maps : [];
  const outlines = maps.flatMap((map) => outlineOf(parallelogramOf(map, whole)));
  return viewHolding([...cornersOf(whole), ...outlines, ...cornersOf(attractor)]);
}

frame.subscribe((whole) => viewport.touched.peek() || viewport.show(extentOf(system.peek(), whole)));
system.subscribe(dismissErrors);

/** Keeps the attractor on the stage, until the function that it returns is called. */
export function followAttractor(): () => void {
  return effect(() => {
    // A view that moved during a drag would carry the map away from the pointer.
    if (viewport.touched.value) return following.cancel();
    const [subject, whole] = [system.value, frame.value];
    following.run(async (worker, superseded) => {
      const attractor = await worker.frameOf(subject).catch(() => undefined);
      if (superseded.aborted) return;
      if (attractor && subject === typed && !backdrop.value && likenessOf(whole, attractor) < LEAST_LIKENESS)
        history.amend({ ...history.present.value, frame: attractor });
      else viewport.follow(extentOf(subject, whole, attractor));
    });
  });
}

export function openListing({ name, subject: system, notes }: Listing): void {
  dismissErrors();
  if (system) load({ system });
  else framing.cancel();
  for (const text of notes) {
    if (system) note(explain(text, name));
    else reportError(text);
  }
}

export function openSystems(fileName: string, listings: Listing[]): void {
  collection.value = { fileName, listings };
  openListing(listings.find(({ subject }) => subject) ?? listings[0]);
}
