import { computed, signal } from '@preact/signals';

const MOST_STEPS = 200;

/** A value whose changes can be undone and redone. */
export class History<T> {
  private readonly line;
  private gesture: unknown;

  readonly present = computed(() => this.line.value.states[this.line.value.at]);
  readonly canUndo = computed(() => this.line.value.at > 0);
  readonly canRedo = computed(() => this.line.value.at < this.line.value.states.length - 1);

  constructor(first: T) {
    this.line = signal({ states: [first], at: 0 });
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

  readonly undo = (): void => this.travel(-1);
  readonly redo = (): void => this.travel(1);

  private travel(steps: number): void {
    const { states, at } = this.line.peek();
    this.gesture = undefined;
    if (at + steps in states) this.line.value = { states, at: at + steps };
  }
}
