import { encode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { embedFlame, readFlames, renderFlame, writeFlame } from '../../src/flame/index.js';
import { isFlameFile, polygonGame, preset } from '../../src/index.js';
import { flame, opened, SCENES, square, tag } from './scenes.js';

const picture = async (subject, options) => (await renderFlame(subject, options)).image;

describe('writeFlame', () => {
  it('writes each scene so that it reads back the same, with no note', () => {
    const notes = [];
    for (const scene of Object.values(SCENES).map(opened)) {
      const text = writeFlame(scene, { onNote: (note) => notes.push(note) });
      expect(readFlames(text)).toMatchObject([{ flame: scene, notes: [] }]);
    }
    expect(notes).toEqual([]);
  });

  it('keeps credits and motions', () => {
    const moving = square().replace(
      '</xform>',
      '<motion motion_frequency="2" motion_function="hill" swirl="1"/></xform>',
    );
    const copy = opened(writeFlame(opened(flame({ nick: 'R&amp;D', notes: 'a\nb' }, moving))));
    expect(copy.credits).toEqual({ nick: 'R&D', notes: 'a\nb' });
    expect(copy.transforms[0].motions).toEqual([{ frequency: 2, wave: 'hill', offsets: { swirl: [1] } }]);
  });

  it("turns Apophysis's opacity and fan2 into flam3's", async () => {
    const final = tag('finalxform', { fan2: 1, fan2_x: 0.5, post: '1 .2 0 1 .1 0' });
    const scene = opened(flame({ version: 'Apophysis 7x' }, square({ opacity: 0.1 }) + final));
    const text = writeFlame(scene, { onNote: expect.unreachable });
    expect(text).toMatch(/opacity="0.5"[\s\S]* fan2="1"/);
    expect(await picture(opened(text))).toEqual(await picture(scene));
  });

  it('keeps what flam3 cannot draw, and says so', () => {
    const scene = opened(
      flame({ red_curve: '0 0 .5 .7 1 1' }, square({ spherical3D: 1, post_curl: 1, pre_blur: 1 })),
    );
    const notes = [];
    expect(opened(writeFlame(scene, { onNote: (note) => notes.push(note) }))).toEqual(scene);
    expect(notes).toEqual([
      'the file keeps "spherical3D", "post_curl", the tone curves, which flam3 does not draw',
    ]);
  });

  it('writes the settings that it is given, into a PNG too', async () => {
    const settings = {
      size: 30,
      view: [0, 0, 1, 2],
      points: 777,
      palette: 'ice',
      background: 'navy',
      gamma: 2,
      antialias: 2,
    };
    const scene = opened(flame({}));
    const image = await picture(scene, settings);
    const png = embedFlame(encode(image), scene, settings);
    expect(isFlameFile(png)).toBe(true);
    expect(await picture(opened(png))).toEqual(image);
  });

  it("keeps a system's name, its weights and the rule of its game", () => {
    const system = { ...polygonGame(3, { rule: 'no-repeat' }), name: '<"R&D">' };
    const [{ flame, notes }] = readFlames(writeFlame(system, { size: { width: 30, height: 20 } }));
    expect(notes).toEqual([]);
    expect(flame).toMatchObject({ name: system.name, width: 30, height: 20 });
    expect(flame.transforms.map(({ weight }) => weight)).toEqual(system.weights);
    expect(flame.transforms.map(({ chaos }) => chaos.join(''))).toEqual(['011', '101', '110']);
  });

  it('refuses what a flame cannot hold, and what is no flame or system', () => {
    expect(() => writeFlame(preset('fern'), { background: 'transparent' })).toThrow('is opaque');
    expect(() => writeFlame(preset('fern-3d'))).toThrow('cannot hold a 3D system');
    expect(() => writeFlame(readFlames(flame({}))[0])).toThrow('expected a flame or a system');
    expect(() => writeFlame(preset('fern'), { seed: 1 })).toThrow('writeFlame has no option "seed"');
  });
});
