// Release 1 kept one line of steps and one style, in a tab's own store and again in the one that tabs share.
import { writeJson } from '@fic/ifs-core';
import { withStorage } from '../../storage.js';
import type { Timeline } from '../history.js';
import { FIRST_STEP, newId, type Step } from '../model.js';
import type { Library } from './library.js';
import { readSteps, readStyle, STEPS_KEY, writeSteps } from './saved.js';

const OLD_STEPS = 'fic-design';
const OLD_STYLE = 'fic-style';

/** An edit keeps the name, and a renaming keeps the maps. A step that changes both opened something else. */
const continues = ({ system: before }: Step, { system: after }: Step): boolean =>
  before.name === after.name || JSON.stringify(before.maps) === JSON.stringify(after.maps);

/** The steps, cut wherever another design begins. */
function runsOf(steps: Step[]): Step[][] {
  const starts = [...steps.keys()].filter((i) => i === 0 || !continues(steps[i - 1], steps[i]));
  return starts.map((start, i) => steps.slice(start, starts[i + 1]));
}

/** Lists the present design, and each other that was edited. Two stores may hold the same one. */
function enlist({ states, at }: Timeline<Step>, library: Library): Timeline<Step> {
  const listed = new Map(library.list().map(({ id, system }) => [writeJson(system), id]));
  const steps = runsOf(states).flatMap((run) => {
    const isPresent = run.includes(states[at]);
    const latest = isPresent ? states[at] : run[run.length - 1];
    const id = listed.get(writeJson(latest.system)) ?? newId();
    const edited = isPresent || run.length > 1;
    if (edited) library.save({ ...latest, id });
    return run.map((step) => ({ ...step, id, edited }));
  });
  return { states: steps, at };
}

/** Moves what release 1 left in `store` to today's keys. What `store` lacks was read from `shared`. */
export function migrate(store: Storage, shared: Storage, library: Library): void {
  const oldSteps = store.getItem(OLD_STEPS);
  if (oldSteps === null && store.getItem(OLD_STYLE) === null) return;
  const read = (key: string) =>
    withStorage(() => JSON.parse(store.getItem(key) ?? shared.getItem(key) ?? ''));
  const [steps, style] = [read(OLD_STEPS), read(OLD_STYLE)];
  const states = steps?.states.map((state: object) => ({ ...state, id: '', style }));
  const old = steps && readSteps({ ...steps, states });
  // A large design leaves no room for a second copy.
  store.removeItem(OLD_STEPS);
  let line: Timeline<Step>;
  try {
    line = old ? enlist(old, library) : { states: [{ ...FIRST_STEP, style: readStyle(style) }], at: 0 };
  } catch (error) {
    if (oldSteps) store.setItem(OLD_STEPS, oldSteps);
    throw error;
  }
  store.removeItem(OLD_STYLE);
  store.setItem(STEPS_KEY, JSON.stringify({ ...writeSteps(line), seen: [...library.seen] }));
}
