// Small flames of our own, each of which shows one variation or one feature. flam3.png holds flam3's pictures
// of them, side by side in this order; record.ts makes it.
import { FILTERS } from '../../src/flame/filters.js';
import { readFlames } from '../../src/flame/index.js';

export const SIDE = 20;
export const SCENES_A_ROW = 10;

export const tag = (name, attributes, inside = '') =>
  `<${name} ${Object.entries(attributes)
    .map(([key, value]) => `${key}="${value}"`)
    .join(' ')}>${inside}</${name}>`;

const WHEEL = Array.from({ length: 256 }, (_, i) =>
  [0, 2, 4].map((phase) => Math.round(135 + 120 * Math.cos(i / 45 + phase))),
);
const COLOURS = WHEEL.map((rgb, index) => tag('color', { index, rgb: rgb.join(' ') })).join('');
const HEXADECIMAL = tag(
  'palette',
  { count: 256, format: 'RGB' },
  `\n${Buffer.from(WHEEL.flat()).toString('hex')}\n`,
);

/** Four maps that fill a square evenly. A point's colour tells where in the square it is. */
export const square = (...changes) =>
  ['-.5 -.5', '.5 -.5', '.5 .5', '-.5 .5']
    .map((corner, i) =>
      tag('xform', { weight: 1, color: i / 3, linear: 1, coefs: `.5 0 0 .5 ${corner}`, ...changes[i] }),
    )
    .join('');

const PLAIN = {
  size: `${SIDE} ${SIDE}`,
  scale: 7,
  quality: 100,
  temporal_samples: 1,
  filter: 0.7,
  estimator_radius: 0,
  brightness: 1.5,
  gamma: 1.5,
};

export const flame = (attributes, inside = square(), palette = HEXADECIMAL) =>
  tag('flame', { ...PLAIN, ...attributes }, inside + palette);

/** The square, seen askew through a variation. Some `linear` beside it shows the variation's sign and weight. */
export const through = (name, parameters, weight = 0.8, scale = 7) =>
  flame(
    { scale },
    square() +
      tag('finalxform', {
        color_speed: 0,
        coefs: '1.1 .45 -.6 1.2 .55 -.4',
        linear: 0.15,
        [name]: weight,
        ...Object.fromEntries(Object.entries(parameters).map(([key, value]) => [`${name}_${key}`, value])),
      }),
  );

/** Each variation's parameters and, where the usual ones would show too little, its weight and the scale. */
const SETTINGS = {
  linear: [{}],
  sinusoidal: [{}],
  spherical: [{}],
  swirl: [{}],
  horseshoe: [{}],
  polar: [{}],
  handkerchief: [{}],
  heart: [{}],
  disc: [{}],
  spiral: [{}],
  hyperbolic: [{}],
  diamond: [{}],
  ex: [{}],
  julia: [{}],
  bent: [{}],
  waves: [{}],
  fisheye: [{}],
  popcorn: [{}],
  exponential: [{}],
  power: [{}],
  cosine: [{}],
  rings: [{}],
  fan: [{}],
  blob: [{ low: 0.3, high: 1.1, waves: 3 }],
  pdj: [{ a: 1.2, b: -1.7, c: 2.1, d: 0.7 }],
  fan2: [{ x: 0.6, y: 0.9 }],
  rings2: [{ val: 0.7 }],
  eyefish: [{}],
  bubble: [{}],
  cylinder: [{}],
  perspective: [{ angle: 0.6, dist: 1.8 }],
  noise: [{}],
  julian: [{ power: 3, dist: 1.4 }],
  juliascope: [{ power: -4, dist: 1.3 }],
  blur: [{}],
  gaussian_blur: [{}],
  radial_blur: [{ angle: 0.6 }, 0.8, 10],
  pie: [{ slices: 3, rotation: 0.5, thickness: 0.4 }],
  ngon: [{ sides: 3, power: 1.5, corners: 0.7, circle: 0.6 }],
  curl: [{ c1: 0.4, c2: 0.3 }],
  rectangles: [{ x: 0.9, y: 0.6 }],
  arch: [{}],
  tangent: [{}],
  square: [{}],
  rays: [{}],
  blade: [{}],
  secant2: [{}, 1.3, 4],
  twintrian: [{}],
  cross: [{}],
  disc2: [{ rot: 0.7, twist: 6.8 }],
  super_shape: [{ rnd: 0.3, m: 5, n1: 1.2, n2: 0.7, n3: 1.6, holes: 0.2 }],
  flower: [{ petals: 3, holes: 0.2 }, 1.5],
  conic: [{ eccentricity: 0.6, holes: 0.25 }, 1.5],
  parabola: [{ height: 1.5, width: 0.9 }],
  bent2: [{ x: 0.4, y: -0.7 }],
  bipolar: [{ shift: 0.4 }],
  boarders: [{}],
  butterfly: [{}],
  cell: [{ size: 0.7 }, 0.4],
  cpow: [{ r: 1.6, i: 0.5, power: 3 }],
  curve: [{ xamp: 0.8, yamp: -0.6, xlength: 0.5, ylength: 0.9 }],
  edisc: [{}, 1.2],
  elliptic: [{}],
  escher: [{ beta: 1.3 }],
  foci: [{}],
  lazysusan: [{ x: 0.3, y: 0.2, spin: 1.5, space: 0.4, twist: 2 }],
  loonie: [{}],
  pre_blur: [{}, 3],
  modulus: [{ x: 0.5, y: 0.8 }],
  oscilloscope: [{ separation: 0.6, frequency: 0.5, amplitude: 0.7, damping: 0.4 }],
  polar2: [{}],
  popcorn2: [{ x: 0.5, y: -0.3, c: 0.9 }],
  scry: [{}],
  separation: [{ x: 0.6, xinside: 0.3, y: 0.3, yinside: -0.2 }],
  split: [{ xsize: 0.9, ysize: 0.6 }],
  splits: [{ x: 0.5, y: 0.2 }],
  stripes: [{ space: 0.5, warp: 2 }],
  wedge: [{ angle: 0.7, hole: 0.3, count: 3, swirl: 0.4 }],
  wedge_julia: [{ angle: 0.8, count: 3, power: 2, dist: 1.3 }],
  wedge_sph: [{ angle: 0.7, hole: 0.2, count: 3, swirl: 0.4 }],
  whorl: [{ inside: 0.3, outside: 0.6 }],
  waves2: [{ scalex: 0.5, scaley: 0.3, freqx: 2, freqy: 3.5 }],
  ...Object.fromEntries(
    'exp log sin cos tan sec csc cot sinh cosh tanh sech csch coth'.split(' ').map((name) => [name, [{}]]),
  ),
  auger: [{ sym: 0.7, weight: 0.6, freq: 3, scale: 0.5 }],
  flux: [{ spread: -0.7 }],
  mobius: [{ re_a: 0.9, im_a: 0.3, re_b: -0.2, im_b: 0.4, re_c: 0.35, im_c: -0.25, re_d: 1.1, im_d: 0.15 }],
};

export const VARIATION_SCENES = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, settings]) => [name, through(name, ...settings)]),
);

const SMALL = { coefs: '.3 .1 -.1 .3 .6 .4' };
export const SPECK = tag('xform', { weight: 1, color: 0.4, linear: 1, coefs: '0 0 0 0 .33 -.21' });

export const FEATURE_SCENES = {
  'a colour for each entry': flame({}, square(), COLOURS),
  'a palette with gaps': flame(
    {},
    square(),
    '<color index="60" rgb="255 0 0"/><color index="150" rgb="0 90 255"/>',
  ),
  'a palette with transparency': flame(
    {},
    square(),
    WHEEL.map((rgb, index) => tag('color', { index, rgba: [...rgb, index].join(' ') })).join(''),
  ),
  'a smooth palette': flame(
    { palette_mode: 'linear' },
    SPECK,
    '<color index="102" rgb="255 0 0"/><color index="103" rgb="0 0 255"/>',
  ),
  'the camera': flame({ center: '.4 -.3', rotate: 25, zoom: 0.4 }),
  'a post transform': flame({}, square({ post: '.8 .3 -.2 1.1 .2 -.3', swirl: 0.3 })),
  'colour speed': flame(
    {},
    square({ color_speed: 1 }, { color_speed: 0.1 }, { symmetry: 0.9 }, { symmetry: -0.8 }),
  ),
  opacity: flame({}, square({ opacity: 0 }, { opacity: 0.7 }, { plotmode: 'off' })),
  'a solo transform': flame({ soloxform: 2 }),
  'a final transform of some opacity': flame(
    {},
    square() + tag('finalxform', { linear: 0.5, color: 1, opacity: 0.4 }),
  ),
  'chaos weights': flame({}, square({ chaos: '0 3' }, { chaos: '1 1 0 .2' }, {}, { chaos: '2 0 1 0' })),
  'turning symmetry': flame({}, `${square(SMALL, SMALL, SMALL, { weight: 0 })}<symmetry kind="3"/>`),
  'mirror symmetry': flame({}, `${square(SMALL, SMALL, SMALL, { weight: 0 })}<symmetry kind="-2"/>`),
  'points that fly off': flame({}, square({ coefs: '1 0 0 1 1e11 0', weight: 0.7 })),
  'points that fly off under chaos weights': flame(
    {},
    square(
      { chaos: '0 1 1 0' },
      { chaos: '1 0 0 1' },
      { coefs: '1 0 0 1 1e11 0', weight: 0.5 },
      { chaos: '1 0 0 3' },
    ),
  ),
  "a smooth palette's first colour": flame(
    { palette_mode: 'linear' },
    SPECK.replace('0.4', '0'),
    '<color index="0" rgb="255 0 0"/><color index="1" rgb="0 255 255"/>',
  ),
  vibrancy: flame({ vibrancy: 0.3, gamma: 3 }),
  'the gamma threshold': flame({ gamma: 4, gamma_threshold: 0.8 }),
  'a background': flame({ background: '.9 .6 .2' }),
  'clipped highlights': flame({ brightness: 14 }),
  'half-kept highlights': flame({ brightness: 14, highlight_power: -0.5 }),
  'highlights that fade to white': flame({ brightness: 14, highlight_power: 0.7 }),
  'a wide filter': flame({ filter: 3, supersample: 2, brightness: 8 }, SPECK),
  // With any other gamma, flam3 turns a filter's negative lobes white.
  ...Object.fromEntries(
    Object.keys(FILTERS).map((shape) => [
      `the filter ${shape}`,
      flame(
        { filter: 2.6, filter_shape: shape, supersample: 2, brightness: 2, gamma: 1, background: '.1 .1 .1' },
        SPECK,
      ),
    ]),
  ),
  'a gamma threshold above 1': flame({ gamma: 3, gamma_threshold: 10, brightness: 8 }),
  'numbered variations': flame(
    {},
    square({ linear: 0, var1: 2 }, { linear: 0, var: `0.5 0 0 0.5${' 0'.repeat(95)}` }),
  ),
  'density estimation': flame(
    { estimator_radius: 30, estimator_curve: 0.4, quality: 0.1, brightness: 5 },
    SPECK,
  ),
  'density estimation over an even supersample': flame(
    { estimator_radius: 20, estimator_curve: 0.5, quality: 0.1, supersample: 2, brightness: 12 },
    SPECK,
  ),
  'the least radius of density estimation': flame(
    { estimator_radius: 9, estimator_minimum: 6, supersample: 3, brightness: 30 },
    SPECK,
  ),
};

export const SCENES = { ...VARIATION_SCENES, ...FEATURE_SCENES };

/** The flame in a text that holds one. */
export function opened(text) {
  const [{ flame, error }] = readFlames(text);
  if (error) throw error;
  return flame;
}
