import { signal } from '@preact/signals';

export const HALVES = ['compress', 'design'] as const;

/** Which half of the studio is in sight. */
export const half = signal<(typeof HALVES)[number]>('compress');
