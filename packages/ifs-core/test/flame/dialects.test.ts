import { describe, expect, it } from 'vitest';
import { readFlames } from '../../src/flame/index.js';
import { flame, opened, square, tag } from './scenes.js';

const [APOPHYSIS, FRACTORIUM, JWILDFIRE] = [
  'Apophysis 7x Version 15D',
  'EMBER-WIN-1.0.0.19',
  'JWildfire V7.30',
];
const FINAL = { color: 0, spherical: 1 };
const unblurred = (attributes) => flame(attributes).replace('estimator_radius="0"', '');

/** Settings that JWildfire writes for every flame, and for every transform. */
const ITS_OWN = {
  version: JWILDFIRE,
  ...{ filter_type: 'GLOBAL_SHARPENING', filter_kernel: 'MITCHELL_SMOOTH', ai_post_denoiser: 'NONE' },
  ...{ white_level: '220.0', saturation: '1.0', balancing_red: '1.0', cam_dof: '0.0', cam_dof_area: 0.5 },
  ...{ post_symmetry_type: 'NONE', post_symmetry_order: 3, mixer_mode: 'OFF', frame_count: 300 },
};
const ITS_TRANSFORM = {
  ...{ color_type: 'DIFFUSION', material: 0.5, mod_gamma: 0, mod_gamma_speed: 0.5, linear_fx_priority: 0 },
  ...{ wfield_type: 'NONE', wfield_color_intensity: 0.1, yzCoefs: '1.0 0.0 0.0 1.0 0.0 0.0' },
  ...{ colorCurve_enabled: false, colorCurve_view_xmax: 70, colorCurve_point_count: 1, colorCurve_y0: 0.5 },
};

describe('what each program means', () => {
  it.each([
    ...[APOPHYSIS, 'Apophysis 2.09', FRACTORIUM, JWILDFIRE].map((version) => [
      `opacity in ${version}`,
      flame({ version }, square({ opacity: 0.1 })),
      flame({}, square({ opacity: 0.5 })),
    ]),
    ['no estimator in JWildfire', unblurred({ version: JWILDFIRE }), flame({})],
    ['no estimator in Apophysis', unblurred({ version: 'Apophysis 2.08 beta' }), flame({})],
    ['no estimator in Fractorium', unblurred({ version: FRACTORIUM }), flame({ estimator_radius: 9 })],
    ['an estimator that is off', flame({ version: APOPHYSIS, estimator_radius: 9, enable_de: 0 }), flame({})],
    ["JWildfire's zoom", flame({ version: JWILDFIRE, cam_zoom: 2 }), flame({ scale: 14 })],
    ["JWildfire's idle settings", flame(ITS_OWN, square(ITS_TRANSFORM)), flame({})],
    [
      "JWildfire's stages",
      flame(
        { version: JWILDFIRE },
        square({ swirl: 1, swirl_fx_priority: -1, 'swirl#1#': 2, 'swirl#1#_fx_priority': 1 }),
      ),
      flame({}, square({ pre_swirl: 1, post_swirl: 2 })),
    ],
    [
      "JWildfire's even background",
      flame({
        background_type: 'GRADIENT_2X2',
        ...Object.fromEntries(['ul', 'ur', 'll', 'lr'].map((at) => [`background_${at}`, '1 0 .5'])),
      }),
      flame({ background: '1 0 .5' }),
    ],
    [
      'one visible layer',
      flame(
        {},
        tag('layer', { visible: 0 }, square({ swirl: 1 })) +
          tag('layer', { weight: 1, visible: 1 }, square()),
      ).replace(/(<\/?)flame/g, '$1jwf-flame'),
      flame({}),
    ],
    [
      'a final transform that is on',
      flame({}, square() + tag('finalxform', { enabled: 1, ...FINAL })),
      flame({}, square() + tag('finalxform', FINAL)),
    ],
    [
      'a final transform that is off',
      flame({}, square() + tag('finalxform', { enabled: 0, ...FINAL })),
      flame({}),
    ],
    [
      "Fractorium's idle settings",
      flame(
        {
          version: FRACTORIUM,
          rotations: 1,
          seconds_per_rotation: 2,
          blend_rotate_xforms_cw: 1,
          red_curve: '0 0 .5 .5 1 1',
        },
        square({ animate_origin: 0, var_color: 1, waves2: 1, waves2_freqz: 2 }),
      ),
      flame({}, square({ waves2: 1 })),
    ],
    [
      "flam3's name for a filter",
      flame({ version: FRACTORIUM, filter_shape: 'catrom' }),
      flame({ filter_shape: 'mitchell' }),
    ],
    [
      'an old name',
      flame({}, square({ oscilloscope: 1, oscope_damping: 2 })),
      flame({}, square({ oscilloscope: 1, oscilloscope_damping: 2 })),
    ],
  ])('by %s', (_, theirs, plain) => {
    expect(readFlames(theirs)).toEqual([{ name: 'flame', line: 1, notes: [], flame: opened(plain) }]);
  });

  it('by fan2, whose x and y Apophysis 7x exchanges', () => {
    const nameIn = (version) =>
      opened(flame({ version }, square({ fan2: 1 }))).transforms[0].variations[1].name;
    expect([APOPHYSIS, FRACTORIUM].map(nameIn)).toEqual(['fan2_swapped', 'fan2']);
  });
});
