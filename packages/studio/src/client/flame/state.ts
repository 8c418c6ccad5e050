// A flame is looked at and saved, not edited. While one is open it stands in front of the design.
import type { Flame } from '@fic/ifs-core/flame';
import { batch, signal } from '@preact/signals';
import type { Listing } from '../../shared/files.js';
import { viewOf } from '../../shared/geometry.js';
import { dismissErrors, reportError } from '../notices.js';
import { Viewport } from '../stage/viewport.js';

/** A closer view would catch too few of the game's points to show anything. */
const DEEPEST_ZOOM = 64;

export interface OpenFlame {
  fileName: string;
  listings: Listing<Flame>[];
  flame: Flame;
  notes: string[];
}

export const opened = signal<OpenFlame | undefined>(undefined);
export const transparent = signal(false);
/** Its plane is the picture at the size that the file gives. */
export const viewport = new Viewport({ yUp: false, margin: 12, narrowest: (width) => width / DEEPEST_ZOOM });

export function openFlames(
  fileName: string,
  listings: Listing<Flame>[],
  { subject: flame, notes, salvaged } = listings.find(({ subject }) => subject) ??
    listings.find(({ salvaged }) => salvaged) ??
    listings[0],
): void {
  dismissErrors();
  if (!flame) {
    const accept = (part: Listing<Flame>) => () =>
      openFlames(
        fileName,
        listings.map((entry) => (entry.salvaged === part ? part : entry)),
        part,
      );
    reportError(notes[0], undefined, salvaged && { label: 'Draw without it', accept: accept(salvaged) });
    return;
  }
  batch(() => {
    opened.value = { fileName, listings, flame, notes };
    viewport.show(viewOf(flame));
  });
}

export function closeFlames(): void {
  opened.value = undefined;
}
