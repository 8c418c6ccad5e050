// What the user can do to the design.
import { type AffineMap, createSystem, fromParts, type System, type View } from '@fic/ifs-core';
import { cleanName } from '@fic/ifs-core/internal';
import { batch, effect } from '@preact/signals';
import type { Listing } from '../../shared/files.js';
import { centreOf, cornersOf, sizeOf, viewHolding } from '../../shared/geometry.js';
import { explain, note, reportError } from '../notices.js';
import { Lane } from '../work/lane.js';
import { isPlanar, tidied, withMap, withNewMap, withoutMap } from './edits.js';
import { flipped, mapOf, outlineOf, type Parallelogram, parallelogramOf } from './parallelogram.js';
import { backdrop, collection, frame, history, select, selected, system, viewport } from './state.js';

/** Where a copy lands, as a share of the frame's size. */
const COPY_OFFSET = 0.08;
const NEW_MAP_SCALE = 0.3;

/** Enough to make something of, and nothing to clear away first. */
const NEW_SYSTEM = createSystem({
  name: 'untitled',
  maps: [
    [0, 0],
    [0.5, 0],
    [0, 0.5],
  ].map((translation) => fromParts({ scale: 0.5, translation })),
});

export const framing = new Lane();
const following = new Lane({ patience: 1000 });

/** Applies a change. One that would break the system, or pass a limit, gets a message instead. */
export function edit(change: (system: System) => System, gesture?: unknown): void {
  try {
    history.commit({ ...history.present.value, system: change(system.value) }, gesture);
  } catch (error) {
    reportError(error);
  }
}

export function reshape(index: number, shape: Parallelogram, gesture?: unknown): void {
  edit((old) => withMap(old, index, tidied(mapOf(shape, frame.value), old.maps[index])), gesture);
}

function append(map: AffineMap): void {
  batch(() => {
    edit((old) => withNewMap(old, tidied(map, old.maps[selected.value]), selected.value));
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

/** A blank name changes nothing. */
export function rename(text: string): void {
  const name = cleanName(text);
  if (name && name !== system.value.name) edit((old) => ({ ...old, name }));
}

export const startAfresh = (): void => load(NEW_SYSTEM);

/** Replaces the whole system, in a step that can be undone. */
export function load(next: System, afterwards?: () => void): void {
  framing.run(async (worker) => {
    history.commit({ system: next, frame: (await worker.frameOf(next)) ?? [0, 0, 1, 1] });
    afterwards?.();
  });
}

/** Takes a relative of the system in its place. A backdrop stays where it is. */
export function evolve(next: System): void {
  if (backdrop.value) edit(() => next);
  else load(next);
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

frame.subscribe((whole) => viewport.show(extentOf(system.value, whole)));

/** Keeps the attractor on the stage, until the function that it returns is called. */
export function followAttractor(): () => void {
  return effect(() => {
    // A view that moved during a drag would carry the map away from the pointer.
    if (viewport.touched.value) return following.cancel();
    const [subject, whole] = [system.value, frame.value];
    following.run(async (worker, superseded) => {
      const attractor = await worker.frameOf(subject).catch(() => undefined);
      if (!superseded.aborted) viewport.follow(extentOf(subject, whole, attractor));
    });
  });
}

export function openListing({ name, subject: system, notes }: Listing): void {
  if (system) load(system);
  for (const text of notes) {
    if (system) note(explain(text, name));
    else reportError(text);
  }
}

export function openSystems(fileName: string, listings: Listing[]): void {
  collection.value = { fileName, listings };
  openListing(listings.find(({ subject }) => subject) ?? listings[0]);
}
