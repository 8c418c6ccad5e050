// Designs and steps of Undo as JSON, for the browser's stores. Each reader throws if any part is damaged.
import { readSystems, type System, writeJson } from '@fic/ifs-core';
import { METHODS, START_SHAPES } from '@fic/ifs-core/internal';
import { BACKGROUNDS, DEFAULT_STYLE, GAMMA, MAX_DEPTH, type Style } from '../../../shared/design.js';
import { isView } from '../../../shared/geometry.js';
import { isOneOf, isWithin, type Stored, validSettings } from '../../storage.js';
import type { Timeline } from '../history.js';
import type { Design, Step } from '../model.js';

export const STEPS_KEY = 'fic-steps';

/** How far Undo and Redo each reach after a reload. */
const MOST_STEPS = 30;
/** Large systems keep fewer steps, since a browser stores only about five million characters. */
const MOST_CHARACTERS = 200_000;

export const readStyle = (stored: unknown): Style =>
  validSettings(stored, DEFAULT_STYLE, {
    method: isOneOf(METHODS),
    gamma: isWithin(GAMMA),
    background: isOneOf(BACKGROUNDS),
    start: isOneOf(START_SHAPES),
    depth: isWithin({ min: 0, max: MAX_DEPTH }),
  });

function readSystem(text: unknown): System {
  const [entry] = readSystems(String(text));
  if (entry.error) throw entry.error;
  return entry.system;
}

export function writeDesign({ id, system, style, typedWeights, placement }: Design) {
  return { id, system: writeJson(system), style: readStyle(style), typedWeights, placement };
}

export function readDesign({ id, system: text, style, typedWeights, placement }: Stored): Design {
  if (typeof id !== 'string') throw new Error('a design has no id');
  const system = readSystem(text);
  const areWeights =
    Array.isArray(typedWeights) &&
    typedWeights.length === system.maps.length &&
    typedWeights.every((weight) => weight === null || (typeof weight === 'number' && weight > 0));
  return {
    id,
    system,
    style: readStyle(style),
    ...(areWeights && { typedWeights }),
    ...(isView(placement) && { placement }),
  };
}

const writeStep = (step: Step) => ({ ...writeDesign(step), frame: step.frame, edited: step.edited });

/** As many of the steps as there is room for, from the first on. */
function writeSome(steps: Step[]): object[] {
  const written = [];
  let characters = 0;
  for (const step of steps.slice(0, MOST_STEPS)) {
    const next = writeStep(step);
    characters += next.system.length;
    if (characters > MOST_CHARACTERS) break;
    written.push(next);
  }
  return written;
}

export function writeSteps({ states, at }: Timeline<Step>): object {
  const past = writeSome(states.slice(0, at).reverse()).reverse();
  return { states: [...past, writeStep(states[at]), ...writeSome(states.slice(at + 1))], at: past.length };
}

export function readSteps({ states, at }: Stored): Timeline<Step> {
  if (!Array.isArray(states) || typeof at !== 'number' || !(at in states)) throw new Error('no present');
  const readStep = (stored: Stored): Step => {
    if (!isView(stored.frame)) throw new Error('a step has no frame');
    return { ...readDesign(stored), frame: stored.frame, ...(stored.edited === true && { edited: true }) };
  };
  return { states: states.map(readStep), at };
}
