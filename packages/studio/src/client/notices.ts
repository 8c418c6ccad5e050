import { signal } from '@preact/signals';

interface Notice {
  kind: 'note' | 'error';
  text: string;
  /** Something that the reader may want done about it. */
  offer?: { label: string; accept: () => void };
}

/** A note goes away after this long. An error stays until the user has done something else, and an offer until it is answered. */
const NOTE_MS = 6000;
const MOST_NOTICES = 3;

export const notices = signal<readonly Notice[]>([]);

/** Long work that goes on whichever stage is in sight. */
export const ongoing = signal<{ label: string; done: number; onCancel: () => void } | undefined>(undefined);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** To be called when the user changes anything: what was refused before that is no longer news. */
export function dismissErrors(): void {
  notices.value = notices.peek().filter(({ kind }) => kind !== 'error');
}

function post(notice: Notice): Notice {
  const others = notices.peek().filter(({ text }) => text !== notice.text);
  notices.value = [...others, notice].slice(-MOST_NOTICES);
  return notice;
}

export function note(text: string): void {
  setTimeout(dismiss, NOTE_MS, post({ kind: 'note', text }));
}

export function offer(text: string, label: string, accept: () => void): void {
  post({ kind: 'note', text, offer: { label, accept } });
}

/** The libraries' messages are clauses, made to follow a file's name. */
export function explain(error: unknown, subject?: string): string {
  const clause = error instanceof Error ? error.message : String(error);
  const text = subject ? `${subject}: ${clause}` : clause.replace(/^./, (first) => first.toUpperCase());
  return text.replace(/\.?$/, '.');
}

export function reportError(error: unknown, subject?: string, remedy?: Notice['offer']): void {
  post({ kind: 'error', text: explain(error, subject), offer: remedy });
}
