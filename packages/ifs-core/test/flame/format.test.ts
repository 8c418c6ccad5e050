import { describe, expect, it } from 'vitest';
import { readFlames, writeFlame } from '../../src/flame/index.js';
import { isFlameFile, LIMITS, polygonGame, preset, readSystems, writeIfs } from '../../src/index.js';
import { flame, opened, SCENES, square, tag } from './scenes.js';

const GOOD = flame({ name: 'good' });
const withXform = (attributes) => flame({}, tag('xform', { weight: 1, linear: 1, ...attributes }));

describe('readFlames', () => {
  it('finds nothing to note in the scenes', () => {
    expect(Object.values(SCENES).flatMap((text) => readFlames(text)[0].notes)).toEqual([]);
  });

  it.each([
    ['under a root', `<?xml version="1.0"?>\n<!-- <flame/> --><Flames name="pack">${GOOD}</Flames>`],
    ['with a byte-order mark and CRLF', Buffer.from(`\ufeff${GOOD.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', Buffer.from(`\ufeff${GOOD}`, 'utf16le')],
    ['with single quotes', GOOD.replaceAll('"', "'")],
    ['with decimal commas', GOOD.replaceAll('.', ',')],
    ['with a history', GOOD.replace('</flame>', '<edit a="b & c"><edit><xform/></edit></edit></flame>')],
    ["in a 3D editor's words", GOOD.replaceAll('linear="1"', 'linear3D="1" flatten="1" var_color="1"')],
    ['with unused variations', GOOD.replace('linear="1"', '$& waves2="0" waves2_freqx="2" julian_power="2"')],
  ])('reads a file %s as it reads a clean one', (_, file) => {
    expect(isFlameFile(file)).toBe(true);
    expect(readFlames(file)).toMatchObject([{ flame: opened(GOOD), notes: [] }]);
  });

  it('names each flame, and gives its line', () => {
    const entries = readFlames(`${flame({ name: 'R&D &amp; \x1b[1m' })}\n\n${flame({})}`, 'pack');
    expect(entries).toMatchObject([
      { name: 'R&D & [1m', line: 1 },
      { name: 'pack-2', line: 5 },
    ]);
  });

  it('expands no entity', () => {
    const doctype = '<!DOCTYPE flame [<!ENTITY a "ha"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "other.txt">]>';
    expect(readFlames(doctype + flame({ name: '&b;&c;' }))[0].flame.name).toBe('&b;&c;');
  });

  it("reads each editor's spelling of a Möbius map", () => {
    const spellings = [
      { mobius: 1, mobius_re_a: 2, mobius_im_d: 3 },
      { mobius: 1, Re_A: 2, Im_D: 3 },
      { Mobius: 1, Mobius_Re_A: 2, Mobius_Im_D: 3 },
    ];
    for (const spelling of spellings)
      expect(opened(withXform(spelling)).transforms[0].variations[1].parameters).toEqual([
        2, 0, 0, 0, 0, 0, 0, 3,
      ]);
  });

  it('reads each form of palette', () => {
    const forms = [
      '<color index="0" rgb="16 32 48"/><color index="1" rgba="64 80 96 255"/>',
      '<palette count="2" format="RGB">102030\n 405060</palette>',
      '<palette count="2" format="RGBA">102030FF405060ff</palette>',
      '<colors count="2" data="00102030 00405060"/>',
    ];
    for (const form of forms)
      expect(
        opened(flame({}, square(), form))
          .palette.slice(0, 2)
          .flat(),
      ).toEqual([16, 32, 48, 64, 80, 96]);
  });

  it.each([
    [withXform({ waves2: 1, waves2_freqx: 2 }), 'uses the variation "waves2", which'],
    [
      withXform({ blur: 1, blur_zoom: 1, blur_zoom_x: 2, pre_blur: 1 }),
      'variations "blur_zoom", "pre_blur", which',
    ],
    [flame({}, square() + tag('finalxform', { constructor: 1 })), 'the variation "constructor"'],
    [withXform({ coefs: '1 0 0 1' }), "xform 1's coefs needs 6 numbers, not 4"],
    [withXform({ swirl: 'much' }), 'swirl must be numbers, not "much"'],
    [withXform({ post: '1 0 0 1 0 1e99' }), 'post must be at most 1e+15'],
    [withXform({ weight: -1 }), 'weight must not be negative'],
    [withXform({ weight: 0 }), 'no xform with a weight above 0'],
    [withXform({ chaos: '1 -1' }), 'chaos must not be negative'],
    [flame({}, `${square()}<finalxform/><finalxform/>`), '2 finalxforms'],
    [flame({}, square().repeat(251)), '1001 maps are over the limit'],
    [flame({}, `${square()}<symmetry kind="999"/>`), '1002 maps are over the limit'],
    [flame({}, `${square()}<symmetry kind="1e9"/>`), 'kind must be a whole number'],
    [flame({ size: '0 10' }), 'size must be two whole numbers'],
    [flame({ scale: 0 }), 'scale must be above 0'],
    [flame({}, square(), '<palette count="3">102030</palette>'), '3 colours needs 18 digits, not 6'],
    [flame({}, square(), '<palette>10203g</palette>'), '"g", which is not hexadecimal'],
    [flame({}, square(), '<color index="256" rgb="0 0 0"/>'), 'index must be a whole number'],
    [GOOD.replace('</flame>', ''), 'has no </flame>'],
  ])('refuses bad flame %# alone', (text, message) => {
    const [bad, good] = readFlames(text + GOOD);
    expect(bad.error.message).toContain(message);
    expect(good.flame).toEqual(opened(GOOD));
  });

  it('refuses a flame that is cut short, wherever that is', () => {
    const text = flame({}, square(), '<color index="0" rgb="1 2 3"/>');
    for (let end = 7; end < text.length - '</flame>'.length; end++)
      expect(readFlames(text.slice(0, end))[0].error.code).toBe('syntax');
  });

  it.each([
    [
      flame({ cam_pitch: 0.4, cam_yaw: 0, filter_shape: 'box' }),
      'without "cam_pitch", "filter_shape", which',
    ],
    [flame({ red_curve: '0 0 .5 .7 1 1', blue_curve: '0 0 .5 .5 1 1' }), 'without "red_curve", which'],
    [flame({ palette_mode: 'cubic' }), 'without "palette_mode", which'],
    [flame({}, `${square()}<layer/>`), 'without "<layer>", which'],
    [flame({}, square().replace('</xform>', '<motion swirl="1"/></xform>')), 'without "<motion>", which'],
    [withXform({ color_type: 'TARGET' }), 'without "color_type" of xform 1'],
    [withXform({ chaos: '0' }), 'nothing may follow xform 1'],
    [flame({ supersample: 50 }), 'supersample of 50 is out of range; took 8'],
    [flame({ palette: 15, hue: 0.2 }, square(), ''), "only a number in flam3's collection"],
    [flame({ palette: 15 }), 'drawn in its own colours'],
    [flame({}, square(), ''), 'it has no palette'],
    [flame({}, square(), '<color index="0" rgba="1 2 3 4"/>'), "without its palette's transparency"],
    [flame({}, `${square()}<symmetry kind="0"/>`), 'drawn with none'],
  ])('notes what it does not honour in flame %#', (text, note) => {
    expect(readFlames(text)[0]).toMatchObject({ flame: {}, notes: [expect.stringContaining(note)] });
  });

  it.each([
    ['<flames/>', 'syntax'],
    [GOOD.padEnd(LIMITS.fileBytes + 1), 'too-large'],
    [`<flame>${'<edit>'.repeat(100_000)}`, 'too-large'],
    ['<flame/>'.repeat(10_001), 'too-large'],
  ])('refuses file %# whole', (text, code) => {
    expect(() => readFlames(text)).toThrow(expect.objectContaining({ code }));
  });
});

describe('readSystems', () => {
  it('says that it needs affine maps when it is given a flame', () => {
    expect(() => readSystems(GOOD)).toThrow('needs affine maps');
  });

  it('is not misled by talk of flames', () => {
    const text = writeIfs(preset('fern'), 'was a <flame> once');
    expect(isFlameFile(text)).toBe(false);
    expect(readSystems(text)[0].system.maps).toEqual(preset('fern').maps);
  });
});

describe('writeFlame', () => {
  it('keeps the name, the weights and the rule of the game', () => {
    const system = { ...polygonGame(3, { rule: 'no-repeat' }), name: '<"R&D">' };
    const [{ flame, notes }] = readFlames(writeFlame(system, { size: { width: 30, height: 20 } }));
    expect(notes).toEqual([]);
    expect(flame).toMatchObject({ name: system.name, width: 30, height: 20 });
    expect(flame.transforms.map(({ weight }) => weight)).toEqual(system.weights);
    expect(flame.transforms.map(({ chaos }) => chaos.join(''))).toEqual(['011', '101', '110']);
  });

  it('refuses what a flame cannot hold', () => {
    expect(() => writeFlame(preset('fern'), { background: 'transparent' })).toThrow('is opaque');
    expect(() => writeFlame(preset('fern-3d'))).toThrow('cannot hold a 3D system');
  });
});
