// Keeps the address bar and the page in step: `#design?system=…`. A reload or a shared link restores the design.
import { computed, effect } from '@preact/signals';
import { DEFAULT_STYLE } from '../shared/design.js';
import { framing, load } from './design/actions.js';
import { type Link, readLink, writeLink } from './design/link.js';
import { FIRST_DESIGN, style, system, viewport } from './design/state.js';
import { HALVES, half } from './half.js';
import { reportError } from './notices.js';

/** Browsers refuse to rewrite the address at the pace of a drag. */
const SETTLE_MS = 400;

const link = computed((): Link | undefined => {
  const view = viewport.wanted.value === viewport.home.value ? undefined : viewport.wanted.value;
  const untouched = system.value === FIRST_DESIGN.system && style.value === DEFAULT_STYLE && !view;
  return untouched ? undefined : { system: system.value, style: style.value, view };
});

export function updateAddress(name = half.value, design = link.value): void {
  history.replaceState(null, '', design ? `#${name}?${writeLink(design)}` : `#${name}`);
}

function readAddress(): void {
  const [name, query] = location.hash.slice(1).split('?');
  try {
    const named = HALVES.find((candidate) => candidate === name);
    if (name && !named) throw new Error('it names no part of the studio');
    half.value = named ?? half.value;
    if (query) openLink(readLink(new URLSearchParams(query)));
    else if (link.value) updateAddress();
  } catch (error) {
    reportError(error, 'This link cannot be opened');
    updateAddress();
  }
}

function openLink(opened: Link): void {
  load(opened.system, () => {
    style.value = opened.style;
    if (opened.view) viewport.wanted.value = opened.view;
  });
}

export function followAddress(): void {
  readAddress();
  addEventListener('hashchange', readAddress);
  effect(() => {
    // While a link's design is on its way to the stage, the address is the only copy of it.
    if (framing.busy.value) return;
    const timer = setTimeout(updateAddress, SETTLE_MS, half.value, link.value);
    return () => clearTimeout(timer);
  });
}
