import { computed, type Signal, signal } from '@preact/signals';

const MOST_STEPS = 200;

/** The states in their order, and which of them is the present. */
export interface Timeline<T> {
  states: T[];
  at: number;
}

/** A value whose changes can be undone and redone. */
export class History<T> {
  readonly line: Signal<Timeline<T>>;
  /** The gesture that made the present, and the line as it was before that began. */
  private open?: { gesture: unknown; before: Timeline<T> };

  readonly present = computed(() => this.line.value.states[this.line.value.at]);
  readonly canUndo = computed(() => this.line.value.at > 0);
  readonly canRedo = computed(() => this.line.value.at < this.line.value.states.length - 1);

  constructor(line: Timeline<T>) {
    this.line = signal(line);
  }

  /** Changes in a row that name the same `gesture`, such as one drag, are undone together. */
  commit(state: T, gesture?: unknown): void {
    const before = this.open && this.open.gesture === gesture ? this.open.before : this.line.peek();
    const kept = before.states.slice(0, before.at + 1).slice(-MOST_STEPS);
    this.open = gesture === undefined ? undefined : { gesture, before };
    this.line.value = { states: [...kept, state], at: kept.length };
  }

  /** Takes back a gesture that is still going on, as if it had never begun. */
  readonly retract = (gesture: unknown): void => {
    if (!this.open || this.open.gesture !== gesture) return;
    const { before } = this.open;
    this.open = undefined;
    this.line.value = before;
  };

  /** Changes every state, without making a step of it. */
  rewrite(change: (state: T) => T): void {
    const rewritten = ({ states, at }: Timeline<T>): Timeline<T> => ({ states: states.map(change), at });
    if (this.open) this.open.before = rewritten(this.open.before);
    this.line.value = rewritten(this.line.peek());
  }

  /** Changes the present without making a step of it. */
  amend(state: T): void {
    const { states, at } = this.line.peek();
    this.line.value = { states: states.with(at, state), at };
  }

  /** Makes `state` the only one there has been. */
  restart(state: T): void {
    this.line.value = { states: [state], at: 0 };
  }

  readonly undo = (): void => this.travel(-1);
  readonly redo = (): void => this.travel(1);

  private travel(steps: number): void {
    const { states, at } = this.line.peek();
    this.open = undefined;
    if (at + steps in states) this.line.value = { states, at: at + steps };
  }
}
