import { type AffineMap, affine, applyMap } from '@fic/ifs-core';
import { FlipHorizontal2, FlipVertical2 } from 'lucide-preact';
import { centreOf } from '../../../shared/geometry.js';
import { Button } from '../../ui/buttons.js';
import { Section } from '../../ui/layout.js';
import { readAngle, within } from '../../ui/quantities.js';
import { NumberField } from '../../ui/typed-input.js';
import { flipMap, typeIn } from '../actions.js';
import { COEFFICIENT } from '../cells.js';
import { tidied, withMap } from '../edits.js';
import { matrixOf, type Pose, poseOf } from '../pose.js';
import { frame, history, selected, system } from '../state.js';

const FIELDS: { part: keyof Pose; label: string; unit?: string; step?: number }[] = [
  { part: 'scaleX', label: 'Scale x' },
  { part: 'scaleY', label: 'Scale y' },
  { part: 'rotation', label: 'Rotation', unit: '°', step: 1 },
  { part: 'shear', label: 'Shear' },
];

/** A typed ⅓ loses only the noise of the arithmetic. */
const DIGITS = 15;

/** Several poses give one matrix, and a scale of 0 forgets the turn. So what was typed is kept. */
const typed = new WeakMap<AffineMap, Pose>();

/** The map in another pose, with the middle of its parallelogram in the same place. */
function posed(map: AffineMap, pose: Pose): AffineMap {
  const [matrix, middle] = [matrixOf(pose), centreOf(frame.value)];
  const [wanted, got] = [map, affine(...matrix, 0, 0)].map((each) => applyMap(each, middle));
  const made = tidied(affine(...matrix, wanted[0] - got[0], wanted[1] - got[1]), map, DIGITS);
  typed.set(made, pose);
  return made;
}

/** The selected map's scales and angle. */
export function SelectedMap() {
  const index = selected.value;
  const map = system.value.maps[index];
  const pose = typed.get(map) ?? poseOf(map);
  const change = (next: Pose, gesture: object): void =>
    typeIn((old) => withMap(old, index, posed(old.system.maps[index], next)), gesture);
  return (
    <Section title={`Map ${index + 1}`}>
      <div class="row fields">
        {FIELDS.map(({ part, ...field }) => (
          <NumberField
            key={part}
            {...field}
            value={pose[part]}
            read={within(COEFFICIENT, part === 'rotation' ? readAngle : undefined)}
            signed
            onChange={(value, gesture) => change({ ...pose, [part]: value }, gesture)}
            onCancel={history.retract}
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
