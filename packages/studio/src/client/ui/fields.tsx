import { useId, useRef } from 'preact/hooks';

export interface FieldProps<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
  disabled?: boolean;
}

/** A field that changes in many small steps. Those of one drag, or of one visit to it, name the same `gesture`. */
export interface GestureProps<T> extends Omit<FieldProps<T>, 'onChange'> {
  onChange: (value: T, gesture: object) => void;
}

interface SliderProps extends GestureProps<number> {
  min: number;
  max: number;
  step?: number;
  /** What to show in place of the number. */
  text?: string;
}

export function Slider({ label, text, onChange, ...input }: SliderProps) {
  const id = useId();
  const gesture = useRef({});
  const share = (input.value - input.min) / (input.max - input.min || 1);
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <span aria-hidden="true">{text ?? input.value}</span>
      <input
        id={id}
        type="range"
        aria-valuetext={text}
        style={{ '--share': share }}
        {...input}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber, gesture.current)}
        onChange={() => (gesture.current = {})}
      />
    </div>
  );
}

interface ChoiceProps<T> extends FieldProps<T> {
  options: readonly (readonly [value: T, label: string])[];
}

/** A few choices, all in sight. */
export function Segmented<T>({ label, value, options, disabled, onChange }: ChoiceProps<T>) {
  const name = useId();
  return (
    <fieldset class="segmented" disabled={disabled}>
      <legend>{label}</legend>
      <div>
        {options.map(([option, text]) => (
          <label key={text}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Select<T>({ label, value, options, disabled, onChange }: ChoiceProps<T>) {
  const id = useId();
  const chosen = options.findIndex(([option]) => option === value);
  const choose = (select: HTMLSelectElement): void => {
    const [option] = options[select.selectedIndex];
    // The choice shows only once it has been taken up, which a cancelled dialogue never is.
    select.selectedIndex = chosen;
    onChange(option);
  };
  return (
    <div class="select">
      <label for={id}>{label}</label>
      <select id={id} disabled={disabled} value={chosen} onChange={(event) => choose(event.currentTarget)}>
        {options.map(([, text], index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
