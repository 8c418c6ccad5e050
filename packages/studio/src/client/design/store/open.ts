import { recall, withStorage } from '../../storage.js';
import type { Timeline } from '../history.js';
import { FIRST_STEP, newId, type Step } from '../model.js';
import { Library } from './library.js';
import { migrate } from './migration.js';
import { readSteps, STEPS_KEY } from './saved.js';

const TAB_KEY = 'fic-tab';

/** The list of designs, and the steps that this tab had before a reload, or else the latest of any tab. */
export function openStore(): { library: Library; line: Timeline<Step> } {
  const tab = withStorage(() => sessionStorage.getItem(TAB_KEY)) ?? newId();
  const library = new Library(() => localStorage, tab);
  withStorage(() => sessionStorage.setItem(TAB_KEY, tab));
  withStorage(() => migrate(sessionStorage, localStorage, library));
  withStorage(() => migrate(localStorage, localStorage, library));
  const line = recall(STEPS_KEY, (stored) => {
    for (const [id, time] of Array.isArray(stored.seen) ? stored.seen : []) library.seen.set(id, time);
    return readSteps(stored);
  });
  return { library, line: line ?? { states: [FIRST_STEP], at: 0 } };
}
