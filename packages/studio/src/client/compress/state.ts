import { DEFAULT_EFFORT, DEFAULT_QUALITY } from '@fic/codec';
import { computed, signal } from '@preact/signals';
import {
  cropTo,
  type Fidelity,
  type Rival,
  type RivalFormat,
  SCALE,
  type Sight,
} from '../../shared/compress.js';
import type { Compressed, Original } from '../../shared/files.js';
import { Viewport } from '../stage/viewport.js';

/** The fewest pixels of the picture that may fill the stage's width. */
const NARROWEST = 12;

export const name = signal('Sample');
/** Absent when a `.fic` was opened. */
export const original = signal<Original | undefined>(undefined);
export const compressed = signal<(Compressed & Partial<Fidelity>) | undefined>(undefined);

export const quality = signal(DEFAULT_QUALITY);
export const effort = signal(DEFAULT_EFFORT);

/** What the left of the wipe shows. */
export const against = signal<'original' | RivalFormat | 'nothing'>('original');
export const rival = signal<Rival | undefined>(undefined);
/** Where the wipe stands, as a share of the stage's width. */
export const wipe = signal(0.5);
/** Whether a close view is decoded from the maps, or shows the pixels as they are. */
export const zoomsByMaps = signal(true);

export const viewport = new Viewport({
  yUp: false,
  margin: 0.03,
  narrowest: (width) => Math.min(width, NARROWEST),
});

/** The picture that the decoded one is wiped against, once there is one. */
export const opponent = computed(() => {
  if (against.value === 'original') return original.value?.bitmap;
  return rival.value?.format === against.value ? rival.value.bitmap : undefined;
});

export const sight = computed((): Sight | undefined => {
  const crop = compressed.value && cropTo(viewport.view.value, compressed.value.bitmap);
  const scale = viewport.scale.value * viewport.pixelRatio.value;
  return crop && { crop, scale: Math.max(SCALE.least, Math.min(SCALE.most, scale)) };
});
