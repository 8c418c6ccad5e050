// Files that a release has stored must decode to the same pixels for ever. See fixtures/README.md.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decode } from '../packages/codec/src/index.js';
import { readSystems } from '../packages/ifs-core/src/index.js';
import { referenceDecode } from './reference/decode.js';

const EXPECTED = JSON.parse(readFileSync('fixtures/pixels.json', 'utf8'));

const summary = ({ width, height, channels, data }) => ({
  width,
  height,
  channels,
  sha256: createHash('sha256').update(data).digest('hex'),
});

describe.each(readdirSync('fixtures').filter((name) => name.endsWith('.fic')))('%s', (name) => {
  const bytes = readFileSync(`fixtures/${name}`);

  it('decodes to its recorded pixels', async () => {
    expect(summary(await decode(bytes))).toEqual(EXPECTED[name]);
  });

  it('gives the reference decoder the same', () => {
    expect(summary(referenceDecode(bytes))).toEqual(EXPECTED[name]);
  });
});

it('has lost no conformance file', () => {
  expect(readdirSync('fixtures')).toEqual(expect.arrayContaining(Object.keys(EXPECTED)));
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
