import { preset, type RenderOptions } from '@fic/ifs-core';
import { METHODS, START_SHAPES } from '@fic/ifs-core/internal';
import { computed, effect, signal } from '@preact/signals';
import {
  BACKGROUNDS,
  type Backdrop,
  DEFAULT_STYLE,
  GAMMA,
  MAX_DEPTH,
  type Style,
} from '../../shared/design.js';
import type { Listing } from '../../shared/files.js';
import { widenedTo } from '../../shared/geometry.js';
import { Viewport } from '../stage/viewport.js';
import { isOneOf, isWithin, keep, keptSettings, recall } from '../storage.js';
import { dark } from '../theme.js';
import { History } from './history.js';
import { type Design, readSaved, writeSaved } from './saved.js';

/** The fern, with its bounds. */
export const FIRST_DESIGN: Design = { system: preset('fern'), frame: [-2.182, 0, 2.656, 9.998] };

/** Double precision leaves a few steps to a pixel at this magnification. */
const DEEPEST_ZOOM = 1e11;
/** Room round the maps for a knob on its stalk. */
const MARGIN = 40;
const STORAGE_KEY = 'fic-design';

export const PANELS = ['maps', 'style', 'presets', 'breed', 'collage'] as const;

export const panel = signal<(typeof PANELS)[number]>('maps');
export const history = new History(recall(STORAGE_KEY, readSaved) ?? { states: [FIRST_DESIGN], at: 0 });
export const style = keptSettings('fic-style', DEFAULT_STYLE, {
  method: isOneOf(METHODS),
  gamma: isWithin(GAMMA),
  background: isOneOf(BACKGROUNDS),
  start: isOneOf(START_SHAPES),
  depth: isWithin({ min: 0, max: MAX_DEPTH }),
});
export const backdrop = signal<Backdrop | undefined>(undefined);
export const outlinesShown = signal(true);
/** The last file of systems. */
export const collection = signal<{ fileName: string; listings: Listing[] } | undefined>(undefined);
export const viewport = new Viewport({
  yUp: true,
  margin: MARGIN,
  narrowest: (width) => width / DEEPEST_ZOOM,
});

let stored = history.line.value;
// A drag is stored when it ends, and not at each of its steps.
effect(() => {
  if (viewport.touched.value || history.line.value === stored) return;
  stored = history.line.value;
  keep(STORAGE_KEY, writeSaved(stored));
});

export const system = computed(() => history.present.value.system);
const ownFrame = computed(() => history.present.value.frame);
/** A backdrop lies over the design's own frame, and widens it to its shape. */
export const frame = computed(() =>
  backdrop.value ? widenedTo(backdrop.value.shape, ownFrame.value) : ownFrame.value,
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

export function restyle(changes: Partial<Style>): void {
  style.value = { ...style.value, ...changes };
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
