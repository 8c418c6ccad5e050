import { expect, it } from 'vitest';
import {
  byteSize,
  count,
  decimal,
  dimensions,
  integer,
  listOf,
  numbers,
  oneOf,
  path,
  positive,
} from '../src/flags/parsers.js';

it.each([
  [decimal(0, 100), '62.5', 62.5],
  [positive, '1/16', 0.0625],
  [count(), '1e8', 1e8],
  [count(), '1.1k', 1100],
  [byteSize, '20k', 20_000],
  [byteSize, '1.5MB', 1_500_000],
  [byteSize, '2KiB', 2048],
  [oneOf([4, 8]), '8', 8],
  [listOf(integer(1, 9)), '1,5,1', [1, 5]],
  [numbers('x', 'y'), '-.5, 2', [-0.5, 2]],
  [dimensions, '800x600', { width: 800, height: 600 }],
  [dimensions, '64', { width: 64, height: 64 }],
])('reads flag value %#', (parse, text, value) => expect(parse(text)).toEqual(value));

it.each([
  [decimal(0, 100), ['', ' ', '101', '-1', '5x', '0x10', 'NaN', '1,5', '1/0'], 'a number from 0 to 100'],
  [positive, ['0', 'Infinity', '1e999', '1/2/3'], 'a number above 0'],
  [integer(1, 9), ['2.5', '10'], 'a whole number from 1 to 9'],
  [byteSize, ['0', 'k', '20x', '1.5'], 'a size such as'],
  [numbers('x', 'y'), ['1', '1,', '1,2,3'], '2 numbers, as x,y'],
  [dimensions, ['0x5', '5x', '1.5x2'], 'a size in pixels'],
  [path, [''], 'a path'],
])('says what it expected %#', (parse, texts, message) => {
  for (const text of texts) expect(() => parse(text), text).toThrow(message);
});
