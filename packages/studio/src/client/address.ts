// Keeps the address bar and the page in step. A bookmark or a shared link restores the design.
import { effect } from '@preact/signals';
import { framing, load } from './design/actions.js';
import { type Link, readLink, writeLink } from './design/link.js';
import { FIRST_STEP } from './design/model.js';
import { link, OWN, pushAddress, updateAddress } from './design/permalink.js';
import { openSaved } from './design/saving.js';
import { library, history as steps, viewport } from './design/state.js';
import { closeFlames } from './flame/state.js';
import { reportError } from './notices.js';
import { WORKSPACES, workspace } from './workspace.js';

/** Browsers refuse to rewrite the address at the pace of a drag. */
const SETTLE_MS = 400;

/** The workspace that the present entry of the browser's history stands for. */
let addressed = workspace.peek();

function readAddress(open: (opened: Link) => void): void {
  const [name, query] = location.hash.slice(1).split('?');
  try {
    const named = WORKSPACES.find((candidate) => candidate === name);
    if (name && !named) throw new Error('it names no part of the studio');
    addressed = named ?? addressed;
    workspace.value = addressed;
    if (query) open(readLink(new URLSearchParams(query)));
    else if (link.value) updateAddress();
  } catch (error) {
    reportError(error, 'This link cannot be opened');
    updateAddress();
  }
}

/** What was being designed is one Undo away. A link to a saved design opens that, and not a copy of it. */
function openLink({ view, ...design }: Link, afterwards?: () => void): void {
  closeFlames();
  const text = String(writeLink(design));
  const isSame = (other: Link): boolean => String(writeLink(other)) === text;
  const adopt = (): void => {
    viewport.wanted.value = view;
    afterwards?.();
    // From now on a reload must not open the link again.
    updateAddress();
  };
  const saved = library.list().find(isSame);
  if (isSame(steps.present.value)) adopt();
  else if (saved) openSaved(saved, adopt);
  else load(design, adopt);
}

function openFirstLink(opened: Link): void {
  // The stock fern is nobody's work, so Undo has no reason to lead to it.
  if (steps.present.value === FIRST_STEP) openLink(opened, () => steps.restart(steps.present.value));
  // After a reload the stored design is the newer one, since the address lags behind.
  else if (history.state === OWN) viewport.wanted.value = opened.view;
  else openLink(opened);
}

export function followAddress(): void {
  readAddress(openFirstLink);
  addEventListener('hashchange', () => {
    const before = addressed;
    // Back and Forward between the workspaces leave the design alone: the other entry holds an older one.
    readAddress((opened) =>
      history.state === OWN && addressed !== before ? updateAddress() : openLink(opened),
    );
  });
  workspace.subscribe((name) => {
    if (name !== addressed) pushAddress(addressed);
    addressed = name;
  });
  effect(() => {
    // While a link's design is on its way to the stage, the address is the only copy of it.
    if (framing.busy.value) return;
    const [hash, name, design] = [location.hash, workspace.value, link.value];
    // A link that has just been followed changes the address before its event comes, and must not be overwritten.
    const timer = setTimeout(() => location.hash === hash && updateAddress(name, design), SETTLE_MS);
    return () => clearTimeout(timer);
  });
}
