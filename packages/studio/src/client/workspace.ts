import { signal } from '@preact/signals';

export const WORKSPACES = ['compress', 'design'] as const;

/** The tab of the studio that is open. */
export const workspace = signal<(typeof WORKSPACES)[number]>('compress');
