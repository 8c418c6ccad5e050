import { preset, type System, type View } from '@fic/ifs-core';
import { DEFAULT_STYLE, type Style } from '../../shared/design.js';

/** A system, and those of its weights that were typed, as they were typed. The system's own always sum to 1. */
export interface Weighted {
  system: System;
  typedWeights?: readonly (number | null)[];
}

/** What the list of designs keeps of each. */
export interface Design extends Weighted {
  id: string;
  style: Style;
  /** The part of the plane that a collage's picture covers. */
  placement?: View;
}

/** What undo and redo bring back. */
export interface Step extends Design {
  /** The rectangle whose images are the parallelograms. It holds still while a map is dragged. */
  frame: View;
  /** Whether it is the user's work. What was only opened is not saved. */
  edited?: boolean;
}

/** `crypto.randomUUID` is missing from a page that is served over plain HTTP. */
export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** The fern, with its bounds. */
export const FIRST_STEP: Step = {
  id: newId(),
  system: preset('fern'),
  style: DEFAULT_STYLE,
  frame: [-2.182, 0, 2.656, 9.998],
};
