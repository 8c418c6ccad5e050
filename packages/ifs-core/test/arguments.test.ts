import { describe, expect, it } from 'vitest';
import { checkKind, checkOptions, WORK_OPTIONS } from '../src/arguments.js';
import * as ifs from '../src/index.js';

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

describe('fic/ifs-core', () => {
  const fern = ifs.preset('fern');
  const [entry] = ifs.readSystems(ifs.writeJson(fern));
  const shape = { width: 1, height: 1, mask: Uint8Array.of(1) };
  const exported = { ...ifs };
  const call = async (name, ...values) => {
    const result = await exported[name](...values);
    return result?.next?.();
  };

  it.each([
    ...['render', 'renderSteps', 'renderSvg', 'frame', 'chaosPoints'].map((name) => [name, fern]),
    ['fit', shape],
    ['shapeOf', { ...shape, channels: 1, data: shape.mask }],
    ['polygonGame', 3],
    ['findFixedPoint', 1, Math.cos],
    ['cobweb'],
    ['fromParts'],
    ['createSystem'],
  ])('refuses an unknown option of %s', async (name, ...values) => {
    await expect(call(name, ...values, { color: 'map' })).rejects.toThrow(`${name} has no option "color"`);
  });

  // These take any value, or are the inner loop of another library.
  const unchecked = ['IfsError', 'orbit', 'applyIsometry', 'runJob'];
  const functions = Object.keys(ifs).filter(
    (name) => typeof exported[name] === 'function' && !unchecked.includes(name),
  );

  it.each(functions)('names a wrong first argument of %s', async (name) => {
    for (const wrong of [null, entry, Promise.resolve(fern), true]) {
      await expect(call(name, wrong, ...(name === 'distanceBetween' ? [fern] : []))).rejects.toThrow(
        ifs.IfsError,
      );
    }
  });

  it('says where a system comes from', () => {
    expect(() => ifs.analyze('fern')).toThrow(/a system, from .*preset.*, not the string "fern"/);
    expect(() => ifs.writeIfs(entry)).toThrow(/\.system, not an object with name, line, notes, system/);
  });
});
