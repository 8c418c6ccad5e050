import { ChevronLeft, ChevronRight, ClipboardPaste, Copy, Plus, Scale, Trash2 } from 'lucide-preact';
import { Button, IconButton } from '../../ui/buttons.js';
import { Section } from '../../ui/layout.js';
import { NumberInput } from '../../ui/typed-input.js';
import { addMap, deleteMap, duplicateMap, edit, typeIn } from '../actions.js';
import { readerOf, withCell } from '../cells.js';
import { isPlanar, rowOf } from '../edits.js';
import { inkOf } from '../inks.js';
import { MAP_KEYS } from '../keys.js';
import { pasteIntoCell, pasteTable } from '../pasting.js';
import { history, MAPS_A_PAGE, page, select, selected, system } from '../state.js';
import { balanced, isBalanced, shownWeights } from '../weights.js';
import { SelectedMap } from './selected-map.js';

/** The coefficients' names, in the order of a Fractint row. */
const LETTERS = 'abcdefghijkl';

export function MapsPanel() {
  const { maps } = system.value;
  const weights = shownWeights(history.present.value);
  const total = Number(weights.reduce((sum, weight) => sum + weight).toPrecision(4));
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
                <Row key={index} index={index} weight={weights[index]} />
              ))}
            </tbody>
          </table>
        </div>
        {maps.length > MAPS_A_PAGE && <Pager />}
        {total !== 1 && <p class="hint">The weights add up to {total}, and are used in proportion.</p>}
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
        <div class="buttons">
          <Button icon={ClipboardPaste} label="Paste a table" onClick={pasteTable} />
          <Button
            icon={Scale}
            label="Weigh the maps by area"
            disabled={isBalanced(history.present.value)}
            onClick={() => edit(balanced)}
          />
        </div>
      </Section>
      {isPlanar(system.value) && <SelectedMap />}
      {isPlanar(system.value) && <Help />}
    </>
  );
}

function Row({ index, weight }: { index: number; weight: number }) {
  const { maps } = system.value;
  const row = rowOf(maps[index]);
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
      {[...row, weight].map((value, column) => (
        <td key={column}>
          <NumberInput
            label={`Map ${index + 1}, ${column < row.length ? LETTERS[column] : 'weight'}`}
            value={value}
            read={readerOf(system.value, column)}
            signed={column < row.length}
            disabled={column === row.length && maps.length === 1}
            onChange={(typed, gesture) => typeIn((old) => withCell(old, index, column, typed), gesture)}
            onCancel={history.retract}
            onPaste={(event) => pasteIntoCell(event, index, column)}
          />
        </td>
      ))}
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
