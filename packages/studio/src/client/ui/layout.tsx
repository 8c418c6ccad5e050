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
  /** Whether a newer value is on its way. */
  stale?: boolean;
}

/** One measurement, in a row of `.figures`. */
export function Figure({ label, value = UNKNOWN, hint, alarming, stale }: FigureProps) {
  const id = useId();
  return (
    <div class={alarming ? 'figure alarming' : 'figure'} title={hint}>
      <label for={id}>{label}</label>
      <output id={id} aria-live="off" aria-busy={stale}>
        {value}
      </output>
    </div>
  );
}
