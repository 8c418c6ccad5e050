// Keeps the address bar and the page in step. A bookmark or a shared link restores the design.
import { writeJson } from '@fic/ifs-core';
import { effect } from '@preact/signals';
import { framing, load } from './design/actions.js';
import { type Link, readLink } from './design/link.js';
import { link, OWN, updateAddress } from './design/permalink.js';
import { FIRST_DESIGN, history as steps, style, system, viewport } from './design/state.js';
import { closeFlames } from './flame/state.js';
import { HALVES, half } from './half.js';
import { reportError } from './notices.js';

/** Browsers refuse to rewrite the address at the pace of a drag. */
const SETTLE_MS = 400;

function readAddress(open: (opened: Link) => void): void {
  const [name, query] = location.hash.slice(1).split('?');
  try {
    const named = HALVES.find((candidate) => candidate === name);
    if (name && !named) throw new Error('it names no part of the studio');
    half.value = named ?? half.value;
    if (query) open(readLink(new URLSearchParams(query)));
    else if (link.value) updateAddress();
  } catch (error) {
    reportError(error, 'This link cannot be opened');
    updateAddress();
  }
}

/** What was being designed is one Undo away. */
function openLink(opened: Link): void {
  closeFlames();
  const adopt = (): void => {
    style.value = opened.style;
    viewport.wanted.value = opened.view;
  };
  if (writeJson(opened.system) === writeJson(system.value)) adopt();
  else load(opened.system, adopt);
}

function openFirstLink(opened: Link): void {
  if (steps.present.value === FIRST_DESIGN) {
    // The stock fern is nobody's work, so Undo has no reason to lead to it.
    load(opened.system, () => {
      steps.restart(steps.present.value);
      openLink(opened);
    });
  } else if (history.state === OWN) {
    // After a reload the stored design is the newer one, since the address lags behind.
    viewport.wanted.value = opened.view;
  } else {
    openLink(opened);
  }
}

export function followAddress(): void {
  readAddress(openFirstLink);
  addEventListener('hashchange', () => readAddress(openLink));
  effect(() => {
    // While a link's design is on its way to the stage, the address is the only copy of it.
    if (framing.busy.value) return;
    const timer = setTimeout(updateAddress, SETTLE_MS, half.value, link.value);
    return () => clearTimeout(timer);
  });
}
