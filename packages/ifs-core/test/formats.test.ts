import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corpusPath, describeCorpus } from '../../../test/support/corpus.js';
import {
  fromParts,
  LIMITS,
  PRESET_NAMES,
  polygonGame,
  preset,
  readSystems,
  writeIfs,
  writeJson,
} from '../src/index.js';
import { findEntry } from '../src/internal.js';
import { areaOf, failure, maskOf, randomSystems, systemOf } from './support.js';

const ROWS = ['0.5 0 0 0.5 0 0 0.5', '0.25 -0.5 0.5 0.25 1 -2 0.5'];
const CLEAN = `café au lait {\n${ROWS.join('\n')}\n}\n`;
const WANTED = {
  ...systemOf([0.5, 0, 0, 0.5, 0, 0, 0.5], [0.25, -0.5, 0.5, 0.25, 1, -2, 0.5]),
  name: 'café au lait',
};

const only = (file) => {
  const entries = readSystems(file, 'café au lait');
  expect(entries).toHaveLength(1);
  return entries[0];
};

describe('a comment', () => {
  const withComment = (comment) => readSystems(JSON.stringify({ comment, maps: [{ scale: 0.5 }] }))[0].system;

  it('goes into JSON and .ifs with its system', () => {
    const system = withComment('After Barnsley,\n"Fractals Everywhere" }');
    expect(readSystems(writeJson(system))[0].system).toEqual(system);
    expect(writeIfs(system)).toMatch(/^; After Barnsley,\n; "Fractals Everywhere" }\nsystem {/);
  });

  it('may be a list of lines', () => {
    expect(withComment(['one', 2]).comment).toBe('one\n2');
  });
});

describe('a .ifs file reads as the clean one does', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      'bare rows': ROWS.join('\n'),
      'bare rows under a heading': `a b c d e f p\n${ROWS.join('\n')}`,
      'the brace on the next line': CLEAN.replace(' {', '\n{'),
      'one line': CLEAN.replaceAll('\n', ' '),
      'rows that wrap': CLEAN.replace(' 0 0 0.5\n', '\n0 0 0.5\n').replace(' 1 -2', '\n1 -2'),
      commas: CLEAN.replace(/(\d) /g, '$1,'),
      'commas and spaces': CLEAN.replace(/(\d) /g, '$1, '),
      'decimal commas': CLEAN.replaceAll('.', ','),
      'decimal commas and no leading 0': CLEAN.replaceAll('0.', ','),
      semicolons: CLEAN.replace(/(\d) /g, '$1;').replaceAll('.', ','),
      'quoted cells': CLEAN.replace(/(\d) /g, '$1,').replace(/[\d.-]+/g, '"$&"'),
      fractions: CLEAN.replaceAll('0.5', '1/2').replaceAll('0.25', '1 / 4'),
      exponents: CLEAN.replaceAll('0.5', '5E-1').replaceAll('0.25', '.025d+1'),
      'a Unicode minus': CLEAN.replaceAll('-', '−'),
      'tabs and hard spaces': CLEAN.replace(/(\d) /g, '$1\t\u00a0'),
      comments: `; top { 1 }\n# more\n${CLEAN.replaceAll('\n', ' ; 1 2 }\n')}`,
      CR: CLEAN.replaceAll('\n', '\r'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      'Ctrl-Z': `${CLEAN}\x1a\0junk { 1 }`,
      'stray braces': `}\n${CLEAN}}\n`,
      'a BOM': Buffer.from(`\ufeff${CLEAN}`),
      'UTF-16 LE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16 BE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
    }),
  )('with %s', (_, file) => {
    expect(only(file)).toMatchObject({ system: WANTED, notes: [] });
  });

  it('in Latin-1, but for the letters of its name', () => {
    expect(only(Buffer.from(CLEAN, 'latin1')).system).toMatchObject({ ...WANTED, name: 'caf\ufffd au lait' });
  });

  it('or says how to save it', () => {
    expect(() => readSystems(Buffer.from(CLEAN, 'utf16le'))).toThrow('UTF-16 with a byte-order mark');
    const dashes = Buffer.from(CLEAN.replaceAll('-', '\x96'), 'latin1');
    expect(only(dashes).error.message).toContain('save the file as UTF-8');
  });

  it.each(['\n', ' '])('with seven rows of six, set apart by %j', (joint) => {
    const rows = [0, 1, 2, 3, 4, 5, 6].map((i) => `.1 0 0 .1 ${i} 0`);
    expect(only(`x { ${rows.join(joint)} }`).system.maps.map((map) => map.translation[0])).toEqual([
      0, 1, 2, 3, 4, 5, 6,
    ]);
  });

  it('with six rows of seven on one line', () => {
    expect(only(`x { ${'.1 0 0 .1 5 5 2 '.repeat(6)} }`).system.maps).toHaveLength(6);
    expect(only(`x { ${'.1 0 0 .1 1 0 1/6 '.repeat(6)} }`).system.maps).toHaveLength(6);
  });
});

describe('a damaged .ifs file', () => {
  it.each([
    ['x {\n.5 0 0 .5 0\n}', /line 2 has 5 numbers/],
    ['x {\n.5 0 0 .5 0 0 .5\n.5 0 0 .5 0 0 .5 1\n}', /line 3 has 8 numbers/],
    ['x {\n.5 0 0 .5 O 0\n}', /"O" on line 2/],
    ['x {\n.5 0 0 .5 1/0 0\n}', /"1\/0" on line 2/],
    ['x {\n0,5,0,0,0,5,0,0\n}', /decimal commas/],
    ['x {\n0,5,0,0,0,5,0,5,0,5,0,5\n}', /decimal commas/],
    ['x {\n0,5 0 0 0.5 0 0\n}', /decimal commas/],
    [`x (3D) {\n${'.5 0 0 0 .5 0 .5\n'.repeat(12)}}`, /line 2 has 7 numbers, but a \(3D\) map needs 12/],
    ['x {\n,0,0,.5,0,0,.5\n}', /line 2 lacks a number/],
    ['x {\n.5,0,,.5,0,0,.5\n}', /line 2, column 3 is empty/],
    ['x {\n#REF!,0,0,.5,0,0\n.5,0,0,.5,1,0\n}', /"#REF!" on line 2/],
    ['x {\n}', /no maps/],
  ])('%j names its fault and spares the next entry', (text, message) => {
    const [bad, good] = readSystems(`${text}\n${CLEAN}`);
    expect(bad.error.message).toMatch(/^entry "x" at line 1: /);
    expect(bad.error.message).toMatch(message);
    expect(good.system).toEqual(WANTED);
  });

  it('with no closing brace reads with a note', () => {
    const entries = readSystems(CLEAN.replace('}', '') + CLEAN);
    expect(entries.map(({ system, notes }) => [system, notes.length])).toEqual([
      [WANTED, 1],
      [WANTED, 0],
    ]);
  });

  it.each([
    ['', 'syntax', /no system/],
    ['\r'.repeat(4e6), 'too-large', /lines/],
    ['Dear all,\nhello', 'syntax', /line 1/],
    [Buffer.from('\x89PNG\r\n\x1a\n\0\0', 'latin1'), 'syntax', /./],
    [new Uint8Array(LIMITS.fileBytes + 1), 'too-large', /4 MiB/],
    ['{}'.repeat(20_000).replace('{}', 'x{}'), 'too-large', /entries/],
  ])('is refused whole when it holds no entry or too many (%#)', (file, code, message) => {
    expect(() => readSystems(file)).toThrow(failure(code, message));
  });

  it('cannot put control characters in a name or a message', () => {
    const { name, error } = only('a\x1b[2Jb { \x1b[1m }');
    expect(name + error.message).not.toContain('\x1b');
  });
});

describe('entries', () => {
  it('are found by name, or the nearest are offered', () => {
    const entries = readSystems(`Koch Curve { ${ROWS[0]} }\n${CLEAN}`);
    expect(findEntry(entries, 'koch_curve').line).toBe(1);
    expect(() => findEntry(entries, 'koch')).toThrow(failure('unknown-name', /nearest: "Koch Curve"/));
  });
});

describe('writing and reading changes nothing', () => {
  it.each(PRESET_NAMES)('for %s', (name) => {
    const { look, ...plain } = JSON.parse(JSON.stringify(preset(name)));
    expect(only(writeIfs(preset(name), 'a comment\n{ 1 }')).system).toEqual(plain);
    expect(only(writeJson(preset(name))).system).toEqual({ ...plain, look });
  });

  it('for a weight that is all but 0 once the sum is mended', () => {
    const { system } = only('x { .5 0 0 .5 0 0 .5e15\n.5 0 0 .5 1 0 .49 }');
    expect(only(writeIfs(system))).toMatchObject({ system, notes: [] });
  });

  it('for a table of moves, which only JSON can hold', () => {
    const system = polygonGame(4, { rule: 'no-repeat' });
    expect(only(writeJson(system)).system.moves).toEqual(system.moves);
    expect(() => writeIfs(system)).toThrow(failure('bad-system', /JSON/));
  });

  it('for the maps, whatever the name', () => {
    const names = fc
      .array(fc.constantFrom(...'{};#/ "[1\n\x1a', '(3D)', '//'))
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(randomSystems, names, (system, name) => {
        for (const write of [writeIfs, writeJson]) {
          expect(String(only(write({ ...system, name })).system.maps.map((map) => map.matrix))).toBe(
            String(system.maps.map((map) => map.matrix)),
          );
        }
      }),
      { numRuns: 300 },
    );
  });
});

describe('the JSON form', () => {
  const parts = { scale: 0.5, rotation: 30, translation: [1, 2] };

  it('takes maps by their parts, and lists of systems', () => {
    const entries = readSystems(JSON.stringify([{ maps: [parts] }, { name: 'bad' }]));
    expect(entries[0].system.maps).toEqual([fromParts(parts)]);
    expect(entries[1].error.message).toBe('entry "bad": "maps" must be a list');
  });

  it.each([
    [{ version: 2, novelty: 1 }, 'newer-version', /version 2/],
    [{ format: 'other' }, 'syntax', /"format"/],
    [{ maps: [{ ...parts, wieght: 1 }] }, 'syntax', /unknown key "wieght"/],
    [{ maps: [{ ...parts, matrix: [] }] }, 'syntax', /either a matrix/],
    [
      {
        maps: [
          {
            matrix: [
              [1, 0],
              [0, '1'],
            ],
          },
        ],
      },
      'syntax',
      /must be a number/,
    ],
    [{ maps: [parts], moves: [[2]] }, 'syntax', /0 or 1/],
    [{ maps: [parts], look: { palette: 'firest' } }, 'bad-system', /"forest"/],
  ])('refuses %j', (value, code, message) => {
    expect(only(JSON.stringify(value)).error).toEqual(failure(code, message));
  });

  it('is refused as JSON when a comment stands above it', () => {
    expect(() => readSystems(`// mine\n${writeJson(preset('fern'))}`)).toThrow(
      failure('syntax', /JSON is not valid/),
    );
  });

  it('names the line of a syntax error', () => {
    expect(() => readSystems('{\n"maps": []\n"name": "x"}')).toThrow(failure('syntax', /line 3/));
  });
});

describeCorpus('real .ifs files', () => {
  it('draw, but for the damaged (3D) entries of one', async () => {
    const [drawn, damaged] = [[], []];
    for (const file of readdirSync(corpusPath('ifs')).filter((name) => name.endsWith('.ifs'))) {
      for (const { name, line, system } of readSystems(readFileSync(corpusPath('ifs', file)))) {
        if (!system) damaged.push(`${file} ${name} ${line}`);
        else drawn.push(areaOf(await maskOf(system, { size: 64, points: 20_000 })));
      }
    }
    expect(drawn).toHaveLength(63);
    expect(Math.min(...drawn)).toBeGreaterThan(100);
    expect(damaged).toHaveLength(7);
    expect(damaged[0]).toBe('harts-fractint.ifs 3dfern 38');
    expect(damaged.filter((entry) => !entry.startsWith('harts-fractint.ifs 3d'))).toEqual([]);
  });
});
