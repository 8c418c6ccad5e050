// What outlasts a reload. A tab prefers its own copy, so that two tabs do not trade their work.
import { type Signal, signal } from '@preact/signals';

const STORES = ['sessionStorage', 'localStorage'] as const;

/** Some browsers refuse storage, and any may run out. What was to be kept then lasts as long as the page. */
export function withStorage<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** A JSON object from a store, whose members are yet to be checked. */
export type Stored = Record<string, unknown>;

/** `parse` throws at what it cannot use. */
export function recall<T>(key: string, parse: (stored: Stored) => T): T | undefined {
  for (const store of STORES) {
    const value = withStorage(() => parse(JSON.parse(window[store].getItem(key) ?? '')));
    if (value !== undefined) return value;
  }
  return undefined;
}

export function keep(key: string, value: object): void {
  const text = JSON.stringify(value);
  for (const store of STORES) {
    withStorage(() => {
      // If there is no room, an older value must not pass for this one.
      window[store].removeItem(key);
      window[store].setItem(key, text);
    });
  }
}

type Check = (value: unknown) => boolean;

export const isOneOf =
  (choices: readonly unknown[]): Check =>
  (value) =>
    choices.includes(value);

export const isWithin =
  ({ min, max }: { min: number; max: number }): Check =>
  (value) =>
    typeof value === 'number' && value >= min && value <= max;

type Checks<T> = Record<keyof T, Check>;

/** A setting that is missing, or fails its check, takes its default. */
export function validSettings<T extends object>(stored: unknown, defaults: T, checks: Checks<T>): T {
  const given: Stored = Object(stored);
  const valid = Object.entries<Check>(checks).filter(([name, check]) => check(given[name]));
  return { ...defaults, ...Object.fromEntries(valid.map(([name]) => [name, given[name]])) };
}

/** Settings that start as they were left. */
export function keptSettings<T extends object>(key: string, defaults: T, checks: Checks<T>): Signal<T> {
  const settings = signal(recall(key, (stored) => validSettings(stored, defaults, checks)) ?? defaults);
  let stored = settings.value;
  // A page that was only looked at stores nothing, and so overwrites nothing.
  settings.subscribe((value) => {
    if (value !== stored) keep(key, value);
    stored = value;
  });
  return settings;
}
