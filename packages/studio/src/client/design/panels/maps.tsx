import { affine } from '@fic/ifs-core';
import { ChevronLeft, ChevronRight, Copy, Plus, Scale, Trash2 } from 'lucide-preact';
import { Button, IconButton } from '../../ui/buttons.js';
import { Section } from '../../ui/layout.js';
import { NumberInput } from '../../ui/number-input.js';
import { addMap, deleteMap, duplicateMap, edit } from '../actions.js';
import { balanced, isBalanced, isPlanar, rowOf, withMap, withWeight } from '../edits.js';
import { inkOf } from '../inks.js';
import { MAP_KEYS } from '../keys.js';
import { MAPS_A_PAGE, page, select, selected, system } from '../state.js';
import { isCoefficient, SelectedMap } from './selected-map.js';

/** The coefficients' names, in the order of a Fractint row. */
const LETTERS = 'abcdefghijkl';

const isWeight = (value: number): boolean => value >= 1e-9 && value <= 1 - 1e-9;

export function MapsPanel() {
  const { maps } = system.value;
  return (
    <>
      <Section title="Coefficients">
        <div class="scroller">
          <table class="coefficients">
            <thead>
              <tr>
                <td />
                {rowOf(maps[0]).map((_, column) => (
                  <th key={column} scope="col">
                    {LETTERS[column]}
                  </th>
                ))}
                <th scope="col">weight</th>
              </tr>
            </thead>
            <tbody>
              {page.value.map((index) => (
                <Row key={index} index={index} />
              ))}
            </tbody>
          </table>
        </div>
        {maps.length > MAPS_A_PAGE && <Pager />}
        <p class="hint">
          {isPlanar(system.value)
            ? 'x′ = a x + b y + e,  y′ = c x + d y + f'
            : 'In space, a to i are the matrix, row by row, and j to l the translation.'}
        </p>
        <div class="buttons">
          <Button icon={Plus} label="Add" onClick={addMap} />
          <Button icon={Copy} label="Duplicate" onClick={duplicateMap} />
          <Button icon={Trash2} label="Delete" disabled={maps.length === 1} onClick={deleteMap} />
        </div>
        <Button
          icon={Scale}
          label="Weigh the maps by area"
          disabled={isBalanced(system.value)}
          onClick={() => edit(balanced)}
        />
      </Section>
      {isPlanar(system.value) && <SelectedMap />}
      {isPlanar(system.value) && <Help />}
    </>
  );
}

function Row({ index }: { index: number }) {
  const { maps, weights } = system.value;
  const row = rowOf(maps[index]);
  const name = `Map ${index + 1}`;
  return (
    <tr class={index === selected.value ? 'selected' : ''} onFocusIn={() => select(index)}>
      <th scope="row">
        <button
          type="button"
          class="badge"
          style={{ background: inkOf(system.value, index) }}
          aria-label={`Select map ${index + 1}`}
          onClick={() => select(index)}
        >
          {index + 1}
        </button>
      </th>
      {row.map((value, column) => {
        const label = `${name}, ${LETTERS[column]}`;
        const change = (typed: number) =>
          edit((old) => withMap(old, index, affine(...row.with(column, typed))), label);
        return (
          <td key={column}>
            <NumberInput label={label} value={value} accepts={isCoefficient} onChange={change} />
          </td>
        );
      })}
      <td>
        <NumberInput
          label={`${name}, weight`}
          value={weights[index]}
          accepts={isWeight}
          disabled={maps.length === 1}
          onChange={(weight) => edit((old) => withWeight(old, index, weight), name)}
        />
      </td>
    </tr>
  );
}

function Pager() {
  const [first, count] = [page.value[0], system.value.maps.length];
  const next = first + page.value.length;
  return (
    <div class="row">
      <IconButton
        icon={ChevronLeft}
        label="Earlier maps"
        disabled={first === 0}
        onClick={() => select(first - MAPS_A_PAGE)}
      />
      Maps {first + 1} to {next} of {count}
      <IconButton
        icon={ChevronRight}
        label="Later maps"
        disabled={next === count}
        onClick={() => select(next)}
      />
    </div>
  );
}

function Help() {
  return (
    <Section title="On the stage">
      <p class="hint">
        Each parallelogram is one map’s copy of the dashed frame. Drag it to move it, a corner to scale it, a
        side’s dot to stretch or shear it, and the knob to rotate it. Shift snaps.
      </p>
      <dl class="keys">
        {MAP_KEYS.map(([keys, meaning]) => (
          <div key={keys}>
            <dt>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}
