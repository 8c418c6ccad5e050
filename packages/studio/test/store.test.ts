import { readFileSync } from 'node:fs';
import { polygonGame, preset, writeJson } from '@fic/ifs-core';
import { describe, expect, it } from 'vitest';
import { Library } from '../src/client/design/store/library.js';
import { migrate } from '../src/client/design/store/migration.js';
import { readSteps, STEPS_KEY, writeSteps } from '../src/client/design/store/saved.js';
import { DEFAULT_STYLE } from '../src/shared/design.js';

/** As a browser's, its items are its own properties. */
class Store {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, text) {
    this[key] = text;
  }
  removeItem(key) {
    delete this[key];
  }
}

const stepOf = (system, i = 0) => ({ id: 'a', system, style: DEFAULT_STYLE, frame: [0, 0, 1, i + 1] });

describe('stored steps', () => {
  const reread = (line, changes) =>
    readSteps({ ...JSON.parse(JSON.stringify(writeSteps(line))), ...changes });

  it('are those nearest to the present, and fewer of a large system', () => {
    const states = Array(100).fill(preset('fern')).map(stepOf);
    states[90] = {
      ...states[90],
      typedWeights: [null, 85, null, null],
      placement: [0, 0, 2, 1],
      edited: true,
    };
    expect(reread({ states, at: 90 })).toEqual({ states: states.slice(60), at: 30 });
    const large = Array(9).fill(polygonGame(1000)).map(stepOf);
    expect(reread({ states: large, at: 4 })).toEqual({ states: large.slice(3, 6), at: 1 });
  });

  it.each([{ at: 1 }, { states: 'x' }, { states: [{ id: 'a', system: '{}', frame: [0, 0, 1, 1] }] }])(
    'are refused with %j',
    (damage) => {
      expect(() => reread({ states: [stepOf(preset('fern'))], at: 0 }, damage)).toThrow();
    },
  );
});

it('lets a tab replace only the revision of a design that it has seen', () => {
  const store = new Store();
  const [first, second] = ['first', 'second'].map((tab) => new Library(() => store, tab));
  const [fern, koch, dragon] = ['fern', 'koch', 'dragon'].map((name) => stepOf(preset(name)));
  expect([first.save(fern), second.save(fern), second.save(koch), first.save(dragon)]).toEqual([
    true,
    true,
    true,
    false,
  ]);
  store.setItem('fic-design:damaged', '{"id": "damaged"');
  expect(first.list()).toMatchObject([{ system: koch.system, tab: 'second' }]);
});

describe("release 1's store", () => {
  const OLD = JSON.parse(readFileSync('fixtures/studio-1.json', 'utf8'));
  const stepsIn = (store) => readSteps(JSON.parse(store[STEPS_KEY]));
  function migrated(items, shared) {
    const store = Object.assign(new Store(), items);
    const library = new Library(() => shared ?? store, 'tab');
    migrate(store, shared ?? store, library);
    return {
      store,
      names: library
        .list()
        .map(({ system }) => system.name)
        .sort(),
    };
  }

  it('keeps every step, its frame and the style, and lists what was edited', () => {
    const { store, names } = migrated(OLD);
    const { states, at } = stepsIn(store);
    expect({ states: states.map(({ system, frame }) => ({ system: writeJson(system), frame })), at }).toEqual(
      JSON.parse(OLD['fic-design']),
    );
    expect(states[at].style).toEqual(JSON.parse(OLD['fic-style']));
    expect(names).toEqual(['Bracken', 'Kōch & “co”']);
    expect(migrated(OLD, store).names, "with a tab's own copy too").toEqual(names);
  });

  it('keeps a style that was all there was', () => {
    const { store, names } = migrated({ 'fic-style': OLD['fic-style'] });
    expect([stepsIn(store).states[0].style.depth, names]).toEqual([4, []]);
  });

  it('stays as it was if there is no room for the list', () => {
    const [store, full] = [Object.assign(new Store(), OLD), new Store()];
    full.setItem = () => expect.unreachable('no room');
    expect(() => migrate(store, store, new Library(() => full, 'tab'))).toThrow('no room');
    expect({ ...store }).toEqual(OLD);
  });
});
