// Files that a release has stored must decode to the same pixels for ever. See fixtures/README.md.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decode, readHeader } from '../packages/codec/src/index.js';
import { readSystems } from '../packages/ifs-core/src/index.js';
import { referenceDecode } from './reference/decode.js';
import { CLASSIC_TOOLS, classicToolsOf } from './support/classic-file.js';
import { TOOLS, toolsOf } from './support/tools.js';
import { viewsOf } from './support/views.js';

const FOLDERS = { 1: 'fixtures', 2: 'fixtures/2', 3: 'fixtures/3' };

const filesIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.fic'));

const summary = ({ width, height, channels, data }) => ({
  width,
  height,
  channels,
  sha256: createHash('sha256').update(data).digest('hex'),
});

describe.each(Object.entries(FOLDERS))('format %s', (version, folder) => {
  const expected = JSON.parse(readFileSync(`${folder}/pixels.json`, 'utf8'));
  const views = JSON.parse(readFileSync(`${folder}/views.json`, 'utf8'));

  describe.each(filesIn(folder))('%s', (name) => {
    const bytes = readFileSync(`${folder}/${name}`);

    it('decodes to its recorded pixels', async () => {
      expect(readHeader(bytes).version).toBe(Number(version));
      expect(summary(await decode(bytes))).toEqual(expected[name]);
    });

    it('keeps its scaled views, its orbits from other starts, its maps and its inspection', async () => {
      expect(await viewsOf(bytes)).toMatchObject(views[name]);
    });

    it('gives the reference decoder the same', () => {
      expect(summary(referenceDecode(bytes))).toEqual(expected[name]);
    });
  });

  it('has lost no conformance file', () => {
    expect(filesIn(folder)).toEqual(expect.arrayContaining(Object.keys(expected)));
  });
});

it.each([
  [2, TOOLS, toolsOf],
  [3, CLASSIC_TOOLS, classicToolsOf],
])('has a conformance file for every tool of format %i', (version, tools, usedBy) => {
  const folder = FOLDERS[version];
  const used = new Set(filesIn(folder).flatMap((name) => usedBy(readFileSync(`${folder}/${name}`))));
  expect(tools.filter((tool) => !used.has(tool))).toEqual([]);
});

it('opens a system stored as JSON version 1', () => {
  const [{ system }] = readSystems(readFileSync('fixtures/system.json'));
  expect(system).toMatchObject({
    name: 'pair',
    maps: [
      { matrix: [0.5, 0, 0, 0.25], translation: [0, 0] },
      { matrix: [0.5, -0.125, 0.25, 0.5], translation: [1, 2] },
    ],
    weights: [0.25, 0.75],
    look: { palette: 'ice' },
  });
});

it.each(Object.entries(JSON.parse(readFileSync('fixtures/systems.json'))))(
  'reads the same system in %s',
  (name, was) => {
    expect(JSON.parse(JSON.stringify(readSystems(readFileSync(`fixtures/systems/${name}`))))).toMatchObject(
      was,
    );
  },
);
