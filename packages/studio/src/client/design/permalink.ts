// The address that holds the present design: `#design?system=…`.
import { computed } from '@preact/signals';
import { DEFAULT_STYLE } from '../../shared/design.js';
import { workspace } from '../workspace.js';
import { type Link, writeLink } from './link.js';
import { FIRST_STEP } from './model.js';
import { placement, style, system, viewport } from './state.js';

/** Marks an address that this page wrote, as against one that was followed or typed. */
export const OWN = 'own';

/** Absent while the design is the stock one. */
export const link = computed((): Link | undefined => {
  const view = viewport.wanted.value;
  const isPlain = JSON.stringify(style.value) === JSON.stringify(DEFAULT_STYLE);
  const untouched = system.value === FIRST_STEP.system && isPlain && !view;
  return untouched
    ? undefined
    : { system: system.value, style: style.value, view, placement: placement.value };
});

const addressOf = (name: string, design?: Link): string =>
  design ? `#${name}?${writeLink(design)}` : `#${name}`;

export function updateAddress(name = workspace.peek(), design = link.peek()): void {
  history.replaceState(OWN, '', addressOf(name, design));
}

/** Gives the workspace in sight an entry of its own in the browser's history, so that Back leads to the one `before`. */
export function pushAddress(before: typeof workspace.value): void {
  updateAddress(before);
  history.pushState(OWN, '', addressOf(workspace.peek(), link.peek()));
}
