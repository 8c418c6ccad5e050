import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { UNKNOWN } from '../format.js';

export function Section({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section class="section">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

interface FigureProps {
  label: string;
  value: string | undefined;
  /** What it means, for a tooltip. */
  hint?: string;
  alarming?: boolean;
}

/** One measurement, in a row of `.figures`. */
export function Figure({ label, value = UNKNOWN, hint, alarming }: FigureProps) {
  const id = useId();
  return (
    <div class={alarming ? 'figure alarming' : 'figure'} title={hint}>
      <label for={id}>{label}</label>
      <output id={id} aria-live="off">
        {value}
      </output>
    </div>
  );
}
