import { MAX_SCALE, MIN_SCALE } from '@fic/codec/internal';
import { computed, signal } from '@preact/signals';
import {
  type Baseline,
  type BaselineFormat,
  cropTo,
  type Fidelity,
  type VisibleArea,
} from '../../shared/compress.js';
import type { Compressed, Original } from '../../shared/files.js';
import { dismissErrors } from '../notices.js';
import { Viewport } from '../stage/viewport.js';
import { isOneOf, keptSettings } from '../storage.js';
import type { Settings } from './settings.js';

/** The fewest pixels of the picture that may fill the stage's width. */
const NARROWEST = 12;

/** A file that was made here: from which settings, and with what outcome. */
export interface Result extends Compressed, Fidelity {
  settings: Settings;
  quality: number;
}

interface Viewing {
  /** What the left of the wipe shows. */
  against: 'original' | BaselineFormat | 'nothing';
  /** Whether a close view is decoded from the maps, or shows the pixels as they are. */
  zoomsByMaps: boolean;
}

export const name = signal('Sample.png');
/** Absent when a `.fic` was opened. */
export const original = signal<Original | undefined>(undefined);
export const compressed = signal<(Compressed & Partial<Result>) | undefined>(undefined);

const viewing = keptSettings<Viewing>(
  'fic-viewing',
  { against: 'original', zoomsByMaps: true },
  { against: isOneOf(['original', 'jpeg', 'webp', 'nothing']), zoomsByMaps: isOneOf([true, false]) },
);
export const against = computed(() => viewing.value.against);
export const zoomsByMaps = computed(() => viewing.value.zoomsByMaps);

export function changeViewing(changes: Partial<Viewing>): void {
  dismissErrors();
  viewing.value = { ...viewing.value, ...changes };
}

export const baseline = signal<Baseline | undefined>(undefined);
/** Where the wipe stands, as a share of the stage's width. */
export const wipe = signal(0.5);

export const viewport = new Viewport({
  yUp: false,
  margin: 12,
  narrowest: (width) => Math.min(width, NARROWEST),
});

/** The picture that the decoded one is wiped against, once there is one. */
export const reference = computed(() => {
  if (against.value === 'original') return original.value?.bitmap;
  return baseline.value?.format === against.value ? baseline.value.bitmap : undefined;
});

export const visibleArea = computed((): VisibleArea | undefined => {
  const crop = compressed.value && cropTo(viewport.view.value, compressed.value.bitmap);
  const scale = viewport.scale.value * viewport.pixelRatio.value;
  return crop && { crop, scale: Math.max(MIN_SCALE, Math.min(MAX_SCALE, scale)) };
});
