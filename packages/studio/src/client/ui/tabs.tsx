import type { Signal } from '@preact/signals';
import { titled } from '../format.js';

interface TabsProps<T> {
  label: string;
  names: readonly T[];
  current: Signal<T>;
}

const TURNS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs<T extends string>({ label, names, current }: TabsProps<T>) {
  const turn = (key: string, tabs: HTMLCollection): void => {
    const step = TURNS[key];
    if (!step) return;
    const index = (names.indexOf(current.value) + step + names.length) % names.length;
    current.value = names[index];
    const tab = tabs[index];
    if (tab instanceof HTMLElement) tab.focus();
  };
  return (
    <div
      class="tabs"
      role="tablist"
      aria-label={label}
      onKeyDown={(event) => turn(event.key, event.currentTarget.children)}
    >
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === current.value}
          tabIndex={name === current.value ? 0 : -1}
          onClick={() => (current.value = name)}
        >
          {titled(name)}
        </button>
      ))}
    </div>
  );
}
