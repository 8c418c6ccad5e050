import type { LucideIcon } from 'lucide-preact';

interface ButtonProps {
  label: string;
  icon: LucideIcon;
  onClick?: () => void;
  /** The id of a popover that it opens. */
  popovertarget?: string;
  disabled?: boolean;
  /** Makes it a toggle. */
  pressed?: boolean;
}

export function Button({
  label,
  icon: Icon,
  pressed,
  primary,
  ...rest
}: ButtonProps & { primary?: boolean }) {
  return (
    <button type="button" class={primary ? 'button primary' : 'button'} aria-pressed={pressed} {...rest}>
      <Icon />
      <span>{label}</span>
    </button>
  );
}

export function IconButton({ label, icon: Icon, pressed, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      {...rest}
    >
      <Icon />
    </button>
  );
}
