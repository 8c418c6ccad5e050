// What worked with the first release still does. record.ts noted what that release did, in recorded/.
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { describe, expect, it } from 'vitest';
import * as codec from '../../dist/lib/codec.js';
import * as core from '../../dist/lib/ifs-core.js';
import { addCommands } from '../../packages/cli/src/commands/index.js';
import { BIN, scratch } from '../support/fic.js';
import { observeRun, observeStudio, prepare } from './commands.js';
import { observeFile } from './files.js';
import { accepts, conflictsOf, operandsOf } from './flags.js';

const read = (name) => readFileSync(`test/first-release/recorded/${name}`);
const recorded = (name) => JSON.parse(read(`${name}.json`));
const missing = (wanted, found) => wanted.filter((item) => !found.includes(item));

describe('a stored file', () => {
  it.each(Object.entries(recorded('files')))(
    '%s has the same maps, and pixels in every view',
    async (name, was) => {
      expect(await observeFile(codec, readFileSync(`fixtures/${name}`))).toMatchObject(was);
    },
  );

  it.each(Object.entries(recorded('systems')))('%s holds the same system', (name, was) => {
    expect(JSON.parse(JSON.stringify(core.readSystems(read(`systems/${name}`))))).toMatchObject(was);
  });
});

describe('a script', () => {
  const program = new Command();
  addCommands(program);

  it.each(recorded('flags'))(
    'can give fic $names.0 the same arguments',
    ({ names, operands, flags, conflicts }) => {
      const command = program.commands.find((command) => command.name() === names[0]);
      expect(missing(names.slice(1), command.aliases())).toEqual([]);
      expect(operandsOf(command)).toEqual(operands);

      const uses = Object.entries(flags).flatMap(([spellings, values]) =>
        spellings
          .split(' ')
          .flatMap((flag) => values.split(' ').map((value) => (value ? [flag, value] : [flag]))),
      );
      expect(uses.filter((words) => !accepts(command, words))).toEqual([]);

      const known = uses.map(([flag]) => flag);
      const amongKnown = conflictsOf(command).filter((pair) => missing(pair.split(' '), known).length === 0);
      expect(missing(amongKnown, conflicts)).toEqual([]);
    },
  );

  it('finds the same exit codes, files, JSON keys and CSV columns', () => {
    const folder = scratch();
    prepare(folder);
    for (const [line, { keys, columns, ...outcome }] of Object.entries(recorded('runs'))) {
      const now = observeRun(BIN, folder, line);
      expect.soft(now, line).toMatchObject(outcome);
      // A key that was null may hold anything, and a bound was always null where none is proved.
      const kept = now.keys.flatMap((key) => [
        key,
        key.replace(/\w+$/, 'null'),
        key.replace('Bound: null', 'Bound: number'),
      ]);
      expect.soft(missing(keys, kept), line).toEqual([]);
      expect.soft(now.columns.slice(0, columns.length), line).toEqual(columns);
    }
  });

  it("finds the studio's routes", async () => {
    const routes = recorded('routes');
    expect(await observeStudio(BIN, Object.keys(routes))).toEqual(routes);
  });
});

describe.each([
  ['codec', codec],
  ['ifs-core', core],
])('a program that imports fic/%s', (name, library) => {
  it('finds it, with every function and constant', () => {
    expect(JSON.parse(readFileSync('package.json')).exports[`./${name}`].default).toBe(
      `./dist/lib/${name}.js`,
    );
    for (const [key, was] of Object.entries(recorded('exports')[name])) {
      if (was === 'function') expect(library[key], key).toBeTypeOf('function');
      else if (Array.isArray(was)) expect(missing(was, library[key]), key).toEqual([]);
      else expect(library).toMatchObject({ [key]: was });
    }
  });
});
