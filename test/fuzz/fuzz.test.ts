import { expect, it } from 'vitest';
import { fuzz } from './harness.js';
import { targets } from './targets/index.js';

const CASES = 1000;

it.each(Object.keys(targets))('a mutated file is read or refused by name: %s', async (name) => {
  const { refused, findings } = await fuzz(name, targets[name], { cases: targets[name].quickCases ?? CASES });
  expect(findings.slice(0, 3)).toEqual([]);
  expect(refused).toBeGreaterThan(0);
});

it('reports an untyped error, and makes the same case again from its number', async () => {
  const fragile = {
    samples: () => [Buffer.alloc(8)],
    run: (bytes) => bytes.readUInt32LE(4),
    isRefusal: () => false,
  };
  const { findings } = await fuzz('fragile', fragile, { cases: 50 });
  const last = findings.at(-1);
  expect(last.error).toBeInstanceOf(RangeError);
  const again = await fuzz('fragile', fragile, { cases: 1, from: last.index });
  expect(again.findings[0].bytes).toEqual(last.bytes);
});
