// The user's designs, each under a key of its own. Tabs share them, and writes are checked optimistically:
// a tab may replace only the revision that it last read or wrote.
import { withStorage } from '../../storage.js';
import type { Design } from '../model.js';
import { readDesign, writeDesign } from './saved.js';

const PREFIX = 'fic-design:';

export interface Saved extends Design {
  /** When it was last changed, in milliseconds since 1970. This is its revision too. */
  time: number;
  /** The tab that changed it. */
  tab: string;
}

/** Nothing if the text is missing or damaged. */
export function readSaved(text: string | null): Saved | undefined {
  return withStorage(() => {
    const stored = JSON.parse(text ?? '');
    return { ...readDesign(stored), time: Number(stored.time) || 0, tab: String(stored.tab) };
  });
}

export const isLibraryKey = (key: string | null): boolean => key?.startsWith(PREFIX) ?? false;

const areAlike = (a: Design, b: Design): boolean =>
  JSON.stringify(writeDesign(a)) === JSON.stringify(writeDesign(b));

export class Library {
  /** The revision of each design that this tab knows. */
  readonly seen = new Map<string, number>();

  /** The store comes from a function, as a browser that refuses storage throws when it is so much as named. */
  constructor(
    private readonly store: () => Storage,
    readonly tab: string,
  ) {}

  /** The latest first. */
  list(): Saved[] {
    const keys = withStorage(() => Object.keys(this.store())) ?? [];
    return keys
      .filter(isLibraryKey)
      .flatMap((key) => this.get(key.slice(PREFIX.length)) ?? [])
      .sort((a, b) => b.time - a.time);
  }

  get(id: string): Saved | undefined {
    return withStorage(() => readSaved(this.store().getItem(PREFIX + id)));
  }

  /** Writes nothing, and returns false, if another tab has changed the design meanwhile. Throws if there is no room. */
  save(design: Design): boolean {
    let saved = this.get(design.id);
    if (!saved || !areAlike(saved, design)) {
      if (saved && saved.time !== this.seen.get(design.id)) return false;
      saved = { ...design, time: Math.max(Date.now(), (saved?.time ?? 0) + 1), tab: this.tab };
      this.put(saved);
    }
    this.seen.set(design.id, saved.time);
    return true;
  }

  /** Writes a design as it is, with no new revision. */
  put(saved: Saved): void {
    const { id, time, tab } = saved;
    this.store().setItem(PREFIX + id, JSON.stringify({ ...writeDesign(saved), time, tab }));
  }

  remove(id: string): void {
    this.store().removeItem(PREFIX + id);
  }
}
