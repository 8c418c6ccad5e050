import { cleanName } from '@fic/ifs-core/internal';
import { batch } from '@preact/signals';
import type { InputHTMLAttributes, Ref } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { reportError } from '../notices.js';
import type { GestureProps } from './fields.js';

interface TypedProps<T> extends GestureProps<T> {
  /** Throws, in words, at what it refuses. */
  read: (text: string) => T;
  /** Takes back what a gesture changed. Without it, `onChange` is given the old value. */
  onCancel?: (gesture: object) => void;
}

/** One visit to a field, from the first key to Enter, Escape or the loss of the focus. */
interface Visit<T> {
  text: string;
  before: T;
  /** The value that the text has led to. */
  after: T;
  refusal?: unknown;
}

/**
 * Applies a value as it is typed, so that nothing waits for Enter. While the text is refused, the value is what it
 * was before the visit, and never what the text's start happened to mean.
 */
function useTyping<T>(
  { label, value, read, onChange, onCancel }: TypedProps<T>,
  isAlike: (a: T, b: T) => boolean,
) {
  const latest = useRef<Visit<T>>();
  const [, redraw] = useState({});
  // A change from elsewhere, such as an undo, ends the visit.
  if (latest.current && !isAlike(latest.current.after, value)) latest.current = undefined;

  const takeBack = (visit: Visit<T>): void => {
    if (onCancel) onCancel(visit);
    else if (visit.after !== visit.before) onChange(visit.before, visit);
    visit.after = visit.before;
  };
  const type = (text: string): void => {
    const visit = latest.current ?? { text, before: value, after: value };
    latest.current = Object.assign(visit, { text, refusal: undefined });
    batch(() => {
      takeBack(visit);
      try {
        visit.after = read(text.trim());
        onChange(visit.after, visit);
      } catch (error) {
        visit.refusal = error;
      }
    });
    redraw({});
  };
  const end = (isCancelled = false): void => {
    const visit = latest.current;
    latest.current = undefined;
    if (visit && isCancelled) takeBack(visit);
    else if (visit?.refusal && visit.text.trim()) reportError(visit.refusal, `${label} is unchanged`);
    redraw({});
  };
  const attributes = {
    'aria-label': label,
    'aria-invalid': latest.current?.refusal !== undefined,
    autocomplete: 'off',
    spellcheck: false,
    onInput: (event) => type(event.currentTarget.value),
    onBlur: () => end(),
    /** Returns whether the key ended the visit. */
    onKeyDown: ({ key, isComposing }: KeyboardEvent) => {
      const ends = !isComposing && (key === 'Enter' || key === 'Escape');
      if (ends) end(key === 'Escape');
      return ends;
    },
  } satisfies InputHTMLAttributes<HTMLInputElement>;
  return { text: latest.current?.text, type, attributes };
}

function readName(text: string): string {
  const name = cleanName(text);
  if (!name) throw new Error('a name needs some letters');
  return name;
}

export function NameInput({
  inputRef,
  ...props
}: Omit<TypedProps<string>, 'read'> & { inputRef?: Ref<HTMLInputElement> }) {
  const { text, attributes } = useTyping({ ...props, read: readName }, Object.is);
  return (
    <input
      ref={inputRef}
      class="name"
      value={text ?? props.value}
      {...attributes}
      onKeyDown={(event) => {
        if (attributes.onKeyDown(event)) event.currentTarget.blur();
      }}
    />
  );
}

interface NumberProps extends TypedProps<number> {
  /** What an arrow key adds. */
  step?: number;
  /** Whether it may be negative. A phone's keypad may have no minus, so the field then brings its own. */
  signed?: boolean;
  id?: string;
  onPaste?: (event: ClipboardEvent) => void;
}

const SIGNS: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1 };

/** A few characters, which do not pass a small weight off as 0. */
function brief(value: number): string {
  const size = Math.abs(value);
  if (size > 1e-12 && size < 0.0005) return value.toExponential(0);
  return String(Number(size < 10 ? value.toFixed(3) : value.toPrecision(size < 1e4 ? 4 : 6)));
}

export function NumberInput({ id, step = 0.01, signed, onPaste, ...props }: NumberProps) {
  const { value, disabled } = props;
  const { text, type, attributes } = useTyping(props, (a, b) => Math.abs(a - b) <= 1e-9 * (1 + Math.abs(a)));
  const press = (event: KeyboardEvent): void => {
    const sign = SIGNS[event.key];
    if (!sign) return;
    event.preventDefault();
    const next = String(Number((value + sign * step * (event.shiftKey ? 10 : 1)).toFixed(12)));
    try {
      props.read(next);
      type(next);
    } catch {
      // The arrow keys stop at the end of the range.
    }
  };
  const negate = (event: Event): void => {
    // The field keeps the focus, and so its keypad.
    event.preventDefault();
    const shown = text ?? String(value);
    type(/^[-−]/.test(shown) ? shown.slice(1) : `-${shown}`);
  };

  return (
    <span class="number">
      <input
        id={id}
        inputmode="decimal"
        title={String(value)}
        disabled={disabled}
        value={text ?? brief(value)}
        {...attributes}
        onKeyDownCapture={press}
        onPaste={onPaste}
      />
      {signed && (
        <button type="button" tabIndex={-1} aria-label="Change the sign" onMouseDown={negate}>
          ±
        </button>
      )}
    </span>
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
