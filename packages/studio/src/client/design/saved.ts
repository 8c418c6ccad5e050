// The design and its latest steps, as the browser keeps them between visits.
import { readSystems, type System, type View, writeJson } from '@fic/ifs-core';
import { isView } from '../../shared/geometry.js';
import type { Line } from './history.js';

/** What undo and redo bring back. */
export interface Design {
  system: System;
  /** The rectangle whose images are the parallelograms. It holds still while the attractor moves. */
  frame: View;
}

/** How far Undo and Redo each reach after a reload. */
const MOST_STEPS = 30;
/** Large systems keep fewer steps, since a browser stores only a few megabytes. */
const MOST_MAPS = 500;

export function writeSaved({ states, at }: Line<Design>): object {
  const largest = Math.max(...states.map(({ system }) => system.maps.length));
  const reach = Math.min(MOST_STEPS, Math.floor(MOST_MAPS / largest));
  const first = Math.max(0, at - reach);
  const kept = states.slice(first, at + reach + 1);
  return { states: kept.map(({ system, frame }) => ({ system: writeJson(system), frame })), at: at - first };
}

/** Throws if any part is damaged. */
export function readSaved({ states, at }: Record<string, unknown>): Line<Design> {
  if (!Array.isArray(states) || typeof at !== 'number' || !(at in states)) throw new Error('no present');
  const read = ({ system: text, frame }: Record<string, unknown>): Design => {
    const [{ system }] = readSystems(String(text));
    if (!system || !isView(frame)) throw new Error('a step is damaged');
    return { system, frame };
  };
  return { states: states.map(read), at };
}
