import type { RenderOptions } from '@fic/ifs-core';
import { computed, signal } from '@preact/signals';
import type { Backdrop } from '../../shared/design.js';
import type { Listing } from '../../shared/files.js';
import { widenedTo } from '../../shared/geometry.js';
import { Viewport } from '../stage/viewport.js';
import { dark } from '../theme.js';
import { History } from './history.js';
import { openStore } from './store/open.js';

/** Double precision leaves a few steps to a pixel at this magnification. */
const DEEPEST_ZOOM = 1e11;
/** Room round the maps for a knob on its stalk. */
const MARGIN = 40;

export const PANELS = ['maps', 'style', 'saved', 'presets', 'breed', 'collage'] as const;

const store = openStore();

export const { library } = store;
export const history = new History(store.line);
export const panel = signal<(typeof PANELS)[number]>('maps');
export const backdrop = signal<Backdrop | undefined>(undefined);
export const outlinesShown = signal(true);
/** The last file of systems. */
export const collection = signal<{ fileName: string; listings: Listing[] } | undefined>(undefined);
export const viewport = new Viewport({
  yUp: true,
  margin: MARGIN,
  narrowest: (width) => width / DEEPEST_ZOOM,
});

export const system = computed(() => history.present.value.system);
export const style = computed(() => history.present.value.style);
export const placement = computed(() => history.present.value.placement);
const ownFrame = computed(() => history.present.value.frame);
/** A backdrop is the frame for as long as it lies there. */
export const frame = computed(() =>
  backdrop.value ? widenedTo(backdrop.value.shape, placement.value ?? ownFrame.value) : ownFrame.value,
);

const pickedMap = signal(1);
/** The index of the map that has handles. */
export const selected = computed(() => Math.min(pickedMap.value, system.value.maps.length - 1));

/** More maps than this at once would hide the attractor, and slow the page. */
export const MAPS_A_PAGE = 24;

/** The indices of the maps on the selected one's page. The table and the stage show only these. */
export const page = computed(() => {
  const first = selected.value - (selected.value % MAPS_A_PAGE);
  return [...system.value.maps.keys()].slice(first, first + MAPS_A_PAGE);
});

export function select(index: number): void {
  pickedMap.value = index;
}

const PAPERS = { dark: '#090b12', light: '#ffffff', clear: 'transparent' };

export const paper = computed(() => {
  const { background } = style.value;
  // A mask is white, whatever the theme.
  if (background === 'auto' && system.value.look?.colour === 'mask') return 'black';
  return PAPERS[background !== 'auto' ? background : dark.value ? 'dark' : 'light'];
});

export const renderOptions = computed((): RenderOptions => {
  const { method, gamma, start, depth } = style.value;
  const view = viewport.view.value;
  return { method, gamma, view, background: paper.value, ...(method === 'hutchinson' && { start, depth }) };
});
