import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { Button } from './buttons.js';

export interface MenuItem {
  label: string;
  detail?: string;
  onPick: () => void;
}

interface MenuProps {
  label: string;
  icon: LucideIcon;
  title: string;
  items: MenuItem[];
  primary?: boolean;
  disabled?: boolean;
  /** Fields that stand above the items. */
  children?: ComponentChildren;
}

/** A button of the sidebar's footer, which offers a choice before it acts. */
export function Menu({ title, items, children, ...button }: MenuProps) {
  const id = useId();
  return (
    <>
      <Button {...button} popovertarget={id} />
      <div id={id} class="menu" popover="auto" role="dialog" aria-label={title}>
        <h2>{title}</h2>
        {children}
        {items.map(({ label, detail, onPick }) => (
          <button key={label} type="button" aria-label={label} popovertarget={id} onClick={onPick}>
            {label} <span>{detail}</span>
          </button>
        ))}
      </div>
    </>
  );
}
