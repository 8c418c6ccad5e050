import { describe, expect, it } from 'vitest';
import { factsOf } from '../src/client/compress/facts.js';
import { Recent } from '../src/client/compress/recent.js';
import { needsPreview, tilesToPreview } from '../src/client/compress/tiles.js';
import { formatChange, formatSize } from '../src/client/format.js';

const PHOTOGRAPH = { width: 4096, height: 3072 };

it('says how a size changed, and how sure it is', () => {
  const changes = [1420, 1004, 1000, 130, 4, 0.1].map((after) => formatChange(1000, after));
  expect(changes).toEqual(['+42%', '+0.4%', '0.0%', '−87%', '−99.6%', '−99.9%']);
  expect([formatSize(985_300), formatSize(985_300, true)]).toEqual(['985.3 kB', '990 kB']);
});

it('previews the tiles in sight from the middle, and only a few of a whole view', () => {
  const cornersIn = (visibleArea) => tilesToPreview(PHOTOGRAPH, visibleArea).map(({ x, y }) => [x, y]);
  expect(cornersIn({ x: 900, y: 0, width: 600, height: 500 })).toEqual([
    [1024, 0],
    [512, 0],
  ]);
  const whole = cornersIn({ x: 0, y: 0, ...PHOTOGRAPH });
  expect([whole.length, whole[0]]).toEqual([8, [1536, 1024]]);
  expect([PHOTOGRAPH, { width: 768, height: 512 }].map(needsPreview)).toEqual([true, false]);
});

it('keeps five results of a large picture, those used last', () => {
  const recent = new Recent();
  for (const key of 'abcdeafg') recent.get(key) ?? recent.set(key, { bitmap: PHOTOGRAPH });
  expect([...'abcdefg'].filter((key) => recent.get(key)).join('')).toBe('adefg');
});

describe('a block in words', () => {
  const block = { x: 8, y: 0, width: 4, height: 2, mean: -21.6 };
  const domain = { x: 6, y: 2, width: 8, height: 4 };
  const facts = (plane, map) => Object.fromEntries(factsOf({ block: { ...block, map } }, plane));

  it('is flat at a level, with no map', () => {
    expect(facts('luma')).toEqual({ Range: '4 × 2 at 8, 0', Flat: 'level 106.4 throughout, with no map' });
    expect(facts('red-green').Flat).toContain('level −21.6');
  });

  it('has an offset that takes levels from 0 to 255 to the same', () => {
    const map = { kind: 'shrink', domain, isometry: 0, contrast: 0.5 };
    // Centred on 0, a domain of 72 gives 10 + 36 = 46. As people count, 200 gives 174.
    expect(factsOf({ block: { ...block, offset: 10, map } }, 'grey').at(-1)).toEqual([
      'Map',
      '74.0 + 0.5 × D',
    ]);
  });

  it.each([
    ['shrink', 'grey', -0.75, ['8 × 4 at 6, 2', 'turned by 180°', '106.4 − 0.75 × (D − mean D)']],
    ['luma', 'red-green', 5 / 32, ['the luma at the same place', '−21.6 + 0.156 × (D − mean D)']],
    ['copy', 'luma', 1, ['8 × 4 at 6, 2', 'a copy of D, at the same size']],
  ])('has a %s map', (kind, plane, contrast, texts) => {
    expect(Object.values(facts(plane, { kind, domain, isometry: 3, contrast })).slice(1)).toEqual(texts);
  });
});
