import { describe, expect, it } from 'vitest';
import { readFlames, readPalette, writeFlame } from '../../src/flame/index.js';
import { isFlameFile, LIMITS, preset, readSystems, writeIfs } from '../../src/index.js';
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
    [
      'with unused variations',
      GOOD.replace('linear="1"', '$& crackle="0" crackle_scale="2" julian_power="2"'),
    ],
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
      expect(opened(withXform(spelling)).transforms[0].variations[1].parameters).toMatchObject({
        re_a: 2,
        im_a: 0,
        im_d: 3,
      });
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
      ).toEqual([16, 32, 48, 255, 64, 80, 96, 255]);
  });

  it.each([
    [withXform({ coefs: '1 0 0 1' }), "xform 1's coefs needs 6 numbers, not 4"],
    [withXform({ swirl: 'much' }), 'swirl must be numbers, not "much"'],
    [withXform({ post: '1 0 0 1 0 1e99' }), 'post must be at most 1e+15'],
    [withXform({ weight: -1 }), 'weight must not be negative'],
    [withXform({ weight: 0 }), 'no xform with a weight above 0'],
    [withXform({ chaos: '1 -1' }), 'chaos must not be negative'],
    [withXform({ var1: 99 }), 'numbered variation must be from 0 to 98'],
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

  it.each([
    [withXform({ crackle: 1, crackle_scale: 2 }), 'the variation "crackle"'],
    [
      withXform({ blur: 1, blur_zoom: 1, blur_zoom_x: 2, pre_hexes: 1 }),
      'the variations "blur_zoom", "pre_hexes"',
    ],
    [flame({}, square() + tag('finalxform', { constructor: 1 })), 'the variation "constructor"'],
    [withXform({ splits: 1, splits_lshear: 0.3 }), '"splits_lshear"'],
    [withXform({ spherical3D: 1, zblur: 1 }), 'the depth of points in "spherical3D"'],
    [withXform({ color_type: 'TARGET', mod_gamma: 0.2, mod_hue: 0 }), '"color_type", "mod_gamma"'],
    [
      withXform({ weightCurve_enabled: true, weightCurve_point_count: 1 }),
      'the animation curve "weightcurve"',
    ],
    [flame({}, `${square()}<finalxform/><finalxform/>`), 'more than one finalxform'],
    [flame({ cam_pitch: 0.4, cam_yaw: 0, post_symmetry_type: 'POINT' }), '"cam_pitch", "post_symmetry_type"'],
    [
      flame({ filter_shape: 'kaiser', palette_mode: 'cubic' }),
      'the palette_mode "cubic", the filter_shape "kaiser"',
    ],
    [flame({ estimator_radius: 99 }), '"estimator_radius" above 40'],
    [flame({ curves: '0 0 1 .2 .5 1 1 1 1 1 1 1' }), 'the tone curves in "curves"'],
    [
      flame({ background_type: 'GRADIENT_2X2', background_ul: '1 0 0' }),
      'a gradient for its "background_type"',
    ],
    [flame({ palette: 15 }, square(), ''), "palette 15 of flam3's collection"],
    [flame({}, tag('layer', {}, square()).repeat(2)), 'more than one visible <layer>'],
    [flame({}, `${square()}<fog/>`), '"<fog>"'],
  ])('refuses flame %# for what it cannot draw, and salvages it without that', (text, what) => {
    const message = `entry "flame" at line 1: it uses ${what}, which fic does not have`;
    expect(readFlames(text)).toMatchObject([{ error: { message }, salvageable: true }]);
    expect(readFlames(text, 'flame', { salvage: true })).toMatchObject([
      { flame: {}, notes: [`drawn without ${what}`] },
    ]);
  });

  it.each([
    ['a stray end tag', '<xform', '</x41', 'an end tag that closes nothing'],
    ['a lost bracket', '<xform', 'xform', 'the stray text'],
    ['a lost quote', 'weight="1"', 'weight="1', 'not an attribute with its value in quotes'],
    ['a value with no quotes', 'weight="1"', 'weight=1', 'not an attribute with its value in quotes'],
    ['two values', 'weight="1"', 'weight="1" weight="2"', 'two values for "weight"'],
    ['a lost end tag', '</xform>', '', 'a <xform> that is never closed'],
  ])('refuses XML with %s, and reads the next flame', (_, good, bad, message) => {
    const entries = readFlames(`<flames>\n${GOOD.replace(good, bad)}\n${GOOD}</flames>`);
    expect(entries[0].error.message).toContain('badly formed: line 2 has');
    expect(entries[0].error.message).toContain(message);
    expect(entries[1].flame).toEqual(opened(GOOD));
  });

  it.each([
    `<flames>${GOOD}`,
    `${GOOD}</flames>`,
    `<flames>${GOOD}${GOOD.replace('<flame', '<flmae')}</flames>`,
    `${GOOD}<fla`,
  ])('refuses the flames of file %#, whose damage may have taken another', (text) => {
    expect(readFlames(text)).toMatchObject([{ error: { code: 'syntax' }, salvageable: true }]);
  });

  it('salvages a flame without an attribute whose name is broken, so that its copy is well formed', () => {
    const motion = '<motion motion_frequency="1" motion_function="sin" linear="1" we-2"/>';
    const text = flame({}, `<xform weight="1" linear="1" coefs=".5 0 0 .5 0 0">${motion}</xform>`);
    const copy = writeFlame(readFlames(text, 'flame', { salvage: true })[0].flame);
    expect(readFlames(copy)[0].flame.transforms[0].motions).toMatchObject([{ offsets: { linear: [1] } }]);
    expect(copy).not.toContain('we-2');
  });

  it("takes a numbered palette from flam3's collection, and turns its hue", () => {
    const flam3Palettes = () => '<palettes><palette number="7" data="00dadebc 00ff0000"/></palettes>';
    const [entry] = readFlames(flame({ palette: 7, hue: 0.25 }), 'flame', { flam3Palettes });
    // The first is as flam3-genome writes it.
    const turned = [188, 222, 209, 255, 127.5, 255, 0, 255];
    expect(entry.flame.palette.slice(0, 2).flat()).toEqual(turned.map((value) => expect.closeTo(value)));
  });

  it('names a wrong argument or option', () => {
    expect(() => readFlames({ text: GOOD })).toThrow(
      'the file must be bytes or a string, not an object with text',
    );
    expect(() => readFlames(GOOD, { salvage: true })).toThrow('the name must be a string');
    expect(() => readFlames(GOOD, 'a', { strict: false })).toThrow('readFlames has no option "strict"');
  });

  it("names Chaotica's format", () => {
    const text = '<?xml version="1.0"?><world><IFS name="a"/></world>';
    expect(isFlameFile(text)).toBe(true);
    expect(() => readFlames(text)).toThrow("Chaotica's own format");
  });

  it('refuses a flame that is cut short, wherever that is', () => {
    const text = flame({}, square(), '<color index="0" rgb="1 2 3"/>');
    for (let end = 7; end < text.length - '</flame>'.length; end++)
      expect(readFlames(text.slice(0, end))[0].error.code).toBe('syntax');
  });

  it.each([
    [withXform({ chaos: '0' }), 'nothing may follow xform 1'],
    [flame({ supersample: 50 }), 'supersample of 50 is out of range; took 8'],
    [flame({ palette: 15 }), 'drawn in its own colours'],
    [flame({}, square(), ''), 'it has no palette'],
    [flame({}, `${square()}<symmetry kind="0"/>`), 'drawn with none'],
    [flame({ sparkle: 3 }), 'without "sparkle" of the flame, which fic does not know'],
    [withXform({ mood: 'calm' }), 'without "mood" of xform 1'],
  ])('notes what it mends or does not know in flame %#', (text, note) => {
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

describe('readPalette', () => {
  it('reads a Fractint map with remarks', () => {
    expect(readPalette('; sunset\r\n  0 16 255  the inside\r\n255\t128\t0\r\n\r\n\x1a')).toBe(
      '#0010ff,#ff8000',
    );
  });

  it('takes the colours of a flame that cannot be drawn', () => {
    const colours = readPalette(withXform({ crackle: 1 }));
    expect(
      readFlames(flame({ palette: 3 }, square(), ''), 'a', { palette: colours })[0].flame.palette,
    ).toEqual(opened(GOOD).palette);
  });

  it.each([
    ['0 0 0\n0 0 256', 'line 2 of a .map file'],
    ['0 0 0.5', 'line 1 of a .map file'],
    ['\n', 'holds no colours'],
    [flame({}, square(), ''), 'it has no palette'],
  ])('refuses file %#', (text, message) => {
    expect(() => readPalette(text)).toThrow(message);
  });
});
