import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { checkKind, checkOptions, WORK_OPTIONS } from '../src/arguments.js';
import * as flames from '../src/flame/index.js';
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

  it.each([0, 1.5, Number.NaN])('refuses %f threads', async (threads) => {
    const [{ flame }] = flames.readFlames(flames.writeFlame(fern));
    for (const work of [
      () => ifs.render(fern, { threads }),
      () => ifs.fit(shape, { threads }),
      () => flames.renderFlame(flame, { threads, run: flames.runJob }),
    ])
      await expect(work).rejects.toThrow('threads must be a whole number');
  });

  it.each([
    ['an ArrayBuffer', (bytes) => new Uint8Array(bytes).buffer],
    ['a DataView', (bytes) => new DataView(new Uint8Array(bytes).buffer)],
  ])('takes a file as %s', async (_, as) => {
    const png = as(
      await sharp(shape.mask, { raw: { ...shape, channels: 1 } })
        .png()
        .toBuffer(),
    );
    const [{ flame }] = flames.readFlames(flames.writeFlame(fern));
    expect(ifs.readSystems(as(ifs.embedSystems(png, [fern])))[0].system).toEqual(fern);
    expect(flames.readFlames(as(flames.embedFlame(png, flame)))[0].name).toBe(flame.name);
    expect(flames.readPalette(as(Buffer.from('255 0 0\n0 0 255\n')))).toBe('#ff0000,#0000ff');
    expect(() => ifs.readSystems(as(Buffer.alloc(5e6, ' ')))).toThrow('over the limit');
  });

  it('refuses a point, or a map, of another dimension', () => {
    const [plane, space] = [fern.maps[1], ifs.preset('fern-3d').maps[1]];
    expect(() => ifs.applyMap(plane, [1, 2, 3])).toThrow('takes 2 coordinates, not 3');
    expect(() => ifs.compose(space, plane)).toThrow('takes 3 coordinates, not 2');
  });

  it('says that moves are true or false', () => {
    const moves = fern.maps.map(() => [1, 1, 1, 1]);
    expect(() => ifs.createSystem({ ...fern, moves })).toThrow(/each move must be .*, not the number 1/);
  });

  it('does not write a frame of a morph that would be read as another flame', () => {
    const [from, to] = ['', 'pre_spherical="1"'].map((pre) => {
      const text = flames.writeFlame(fern).replace('<xform ', `<xform ${pre} `);
      return flames.readFlames(text)[0].flame;
    });
    expect(() => flames.writeFlame(flames.morphFlames(from, to, 0.01))).toThrow('pre_spherical is fading');
    expect(flames.writeFlame(flames.morphFlames(from, to, 1))).toContain('pre_spherical="1"');
  });

  it('says where a system comes from', () => {
    expect(() => ifs.analyze('fern')).toThrow(/a system, from .*preset.*, not the string "fern"/);
    expect(() => ifs.writeIfs(entry)).toThrow(/\.system, not an object with name, line, notes, system/);
  });
});
