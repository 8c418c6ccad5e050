import { useId, useState } from 'preact/hooks';
import type { FieldProps } from './fields.js';

interface NumberProps extends FieldProps<number> {
  accepts: (value: number) => boolean;
  /** What an arrow key adds. */
  step?: number;
  id?: string;
}

const SIGNS: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1 };

/** Reads numbers as people type them: `0.5`, `0,5`, `1/3`, `−2e-3`. Anything else is NaN. */
export function parseNumber(text: string): number {
  const parts = text.replaceAll('−', '-').replaceAll(',', '.').split('/');
  const [top, bottom = 1] = parts.map((part) => (part.trim() ? Number(part) : Number.NaN));
  return parts.length <= 2 && Number.isFinite(top / bottom) ? top / bottom : Number.NaN;
}

/** A few characters, which do not pass a small weight off as 0. */
function brief(value: number): string {
  const size = Math.abs(value);
  if (size > 1e-12 && size < 0.0005) return value.toExponential(0);
  return String(Number(size < 10 ? value.toFixed(3) : value.toPrecision(size < 1e4 ? 4 : 6)));
}

/** Applies a number as it is typed, and leaves the text alone until the typist moves on. */
export function NumberInput({ id, label, value, step = 0.01, disabled, accepts, onChange }: NumberProps) {
  const [typed, setTyped] = useState<{ text: string; over: number }>();
  // A change from elsewhere, such as an undo, wins over what was typed.
  const text = typed && Math.abs(typed.over - value) < 1e-9 ? typed.text : undefined;

  const type = (text: string): void => {
    const number = parseNumber(text);
    setTyped({ text, over: accepts(number) ? number : value });
    if (accepts(number)) onChange(number);
  };
  const press = (event: KeyboardEvent): void => {
    const sign = SIGNS[event.key];
    if (event.key === 'Enter' || event.key === 'Escape') setTyped(undefined);
    if (!sign) return;
    event.preventDefault();
    type(String(Number((value + sign * step * (event.shiftKey ? 10 : 1)).toFixed(12))));
  };

  return (
    <input
      id={id}
      class="number"
      aria-label={label}
      aria-invalid={text !== undefined && !accepts(parseNumber(text))}
      title={String(value)}
      autocomplete="off"
      disabled={disabled}
      value={text ?? brief(value)}
      onInput={(event) => type(event.currentTarget.value)}
      onKeyDown={press}
      onBlur={() => setTyped(undefined)}
    />
  );
}

/** A number with its label in sight. */
export function NumberField({ unit, ...input }: NumberProps & { unit?: string }) {
  const id = useId();
  return (
    <div class="number-field">
      <label for={id}>{unit ? `${input.label}, ${unit}` : input.label}</label>
      <NumberInput id={id} {...input} />
    </div>
  );
}
