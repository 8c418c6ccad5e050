import { computed, type Signal, signal } from '@preact/signals';

const MOST_STEPS = 200;

/** The states in their order, and which of them is the present. */
export interface Line<T> {
  states: T[];
  at: number;
}

/** A value whose changes can be undone and redone. */
export class History<T> {
  readonly line: Signal<Line<T>>;
  private gesture: unknown;

  readonly present = computed(() => this.line.value.states[this.line.value.at]);
  readonly canUndo = computed(() => this.line.value.at > 0);
  readonly canRedo = computed(() => this.line.value.at < this.line.value.states.length - 1);

  constructor(line: Line<T>) {
    this.line = signal(line);
  }

  /** Changes in a row that name the same `gesture`, such as one drag, are undone together. */
  commit(state: T, gesture?: unknown): void {
    const { states, at } = this.line.peek();
    const continued = gesture !== undefined && gesture === this.gesture;
    const kept = states.slice(0, continued ? at : at + 1).slice(-MOST_STEPS);
    this.gesture = gesture;
    this.line.value = { states: [...kept, state], at: kept.length };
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
    this.gesture = undefined;
    if (at + steps in states) this.line.value = { states, at: at + steps };
  }
}
