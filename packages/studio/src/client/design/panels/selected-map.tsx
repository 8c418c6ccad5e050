import { type AffineMap, LIMITS } from '@fic/ifs-core';
import { FlipHorizontal2, FlipVertical2 } from 'lucide-preact';
import { Button } from '../../ui/buttons.js';
import { Section } from '../../ui/layout.js';
import { NumberField } from '../../ui/number-input.js';
import { flipMap, reshape } from '../actions.js';
import { parallelogramOf } from '../parallelogram.js';
import { matrixOf, type Pose, poseOf } from '../pose.js';
import { frame, selected, system } from '../state.js';

const FIELDS: { part: keyof Pose; label: string; unit?: string; step?: number }[] = [
  { part: 'scaleX', label: 'Scale x' },
  { part: 'scaleY', label: 'Scale y' },
  { part: 'rotation', label: 'Rotation', unit: '°', step: 1 },
  { part: 'shear', label: 'Shear' },
];

/** Several poses give one matrix, and the 0 on the way to 0.5 forgets the turn. So what was typed is kept. */
const typed = new WeakMap<AffineMap, Pose>();

export const isCoefficient = (value: number): boolean => Math.abs(value) <= LIMITS.coefficient;

/** The selected map's scales and angle. A change leaves the middle of its parallelogram in place. */
export function SelectedMap() {
  const index = selected.value;
  const map = system.value.maps[index];
  const pose = typed.get(map) ?? poseOf(map);
  const change = (part: keyof Pose, value: number): void => {
    const next = { ...pose, [part]: value };
    const { matrix } = parallelogramOf({ ...map, matrix: matrixOf(next) }, frame.value);
    reshape(index, { ...parallelogramOf(map, frame.value), matrix }, `${part} of map ${index}`);
    const made = system.value.maps[index];
    if (made !== map) typed.set(made, next);
  };
  return (
    <Section title={`Map ${index + 1}`}>
      <div class="row fields">
        {FIELDS.map(({ part, ...field }) => (
          <NumberField
            key={part}
            {...field}
            value={pose[part]}
            accepts={isCoefficient}
            onChange={(value) => change(part, value)}
          />
        ))}
      </div>
      <div class="buttons">
        <Button icon={FlipVertical2} label="Flip left to right" onClick={() => flipMap('x')} />
        <Button icon={FlipHorizontal2} label="Flip upside down" onClick={() => flipMap('y')} />
      </div>
    </Section>
  );
}
