import { describe, expect, it } from 'vitest';
import { checkKind, checkOptions, WORK_OPTIONS } from '../src/arguments.js';

describe('the check of options', () => {
  const check = (options) => () =>
    checkOptions('draw', options, { depth: 'number', size: ['number', 'object'], ...WORK_OPTIONS });

  it.each([
    [undefined],
    [{}],
    [{ depth: 1, size: { width: 1 }, signal: AbortSignal.abort(), ratio: undefined }],
  ])('passes %j', (options) => expect(check(options)).not.toThrow());

  it.each([
    [{ ratio: 30 }, 'draw has no option "ratio"; it takes depth, size, run, threads, signal, onProgress'],
    [{ toString: 1 }, 'draw has no option "toString"'],
    [{ depth: '80' }, 'depth must be a number, not the string "80"'],
    [{ depth: null }, 'depth must be a number, not null'],
    [{ depth: true }, 'depth must be a number, not true'],
    [{ size: [1, 2] }, 'size must be a number or an object, not an array'],
    [{ signal: new AbortController() }, 'signal must be an AbortSignal, not an object'],
    [80, 'the options of draw must be an object, not the number 80'],
  ])('refuses %j', (options, message) => {
    expect(check(options)).toThrow(message);
    expect(check(options)).toThrow(expect.objectContaining({ code: 'bad-option' }));
  });

  it.each([
    [Buffer.from('JFIF'), 'bytes'],
    [new ArrayBuffer(4), 'bytes'],
    [Promise.resolve({}), 'a promise; await it first'],
    [undefined, 'undefined'],
  ])('names an argument of the wrong kind', (value, name) => {
    expect(() => checkKind('the picture', value, 'object', 'pixels')).toThrow(
      `the picture must be pixels, not ${name}`,
    );
  });
});
