// The address that holds the present design: `#design?system=…`.
import { computed } from '@preact/signals';
import { DEFAULT_STYLE } from '../../shared/design.js';
import { half } from '../half.js';
import { type Link, writeLink } from './link.js';
import { FIRST_DESIGN, style, system, viewport } from './state.js';

/** Marks an address that this page wrote, as against one that was followed or typed. */
export const OWN = 'own';

/** Absent while the design is the stock one. */
export const link = computed((): Link | undefined => {
  const view = viewport.wanted.value;
  const isPlain = JSON.stringify(style.value) === JSON.stringify(DEFAULT_STYLE);
  const untouched = system.value === FIRST_DESIGN.system && isPlain && !view;
  return untouched ? undefined : { system: system.value, style: style.value, view };
});

export function updateAddress(name = half.value, design = link.value): void {
  history.replaceState(OWN, '', design ? `#${name}?${writeLink(design)}` : `#${name}`);
}
