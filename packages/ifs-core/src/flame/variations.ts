// The one table of variations. Each has a formula of the same name, in camel case, in assembly/flame/variations.
import type { Coefficients, Variation } from './flame.js';

/** Some formulas depend on their own weight, and four of the oldest on their transform's coefficients. */
type Borrowed = 'weight' | 'b' | 'c' | 'e' | 'f';

/** What a formula takes after x and y, in order. A number is the default of a parameter, such as `blob_high`. */
type Arguments = Readonly<Record<string, number | Borrowed>>;

const weight = 'weight';

/** flam3's variations, in the order in which old files number them. */
// biome-ignore format: a table
const OF_FLAM3: Record<string, Arguments> = {
  linear: {}, sinusoidal: {}, spherical: {}, swirl: {}, horseshoe: {}, polar: {}, handkerchief: {}, heart: {},
  disc: {}, spiral: {}, hyperbolic: {}, diamond: {}, ex: {}, julia: {}, bent: {},
  waves: { b: 'b', c: 'c', e: 'e', f: 'f' },
  fisheye: {},
  popcorn: { c: 'c', f: 'f' },
  exponential: {}, power: {}, cosine: {},
  rings: { c: 'c' },
  fan: { c: 'c', f: 'f' },
  blob: { high: 1, low: 0, waves: 1 },
  pdj: { a: 0, b: 0, c: 0, d: 0 },
  fan2: { x: 0, y: 0 },
  rings2: { val: 0 },
  eyefish: {}, bubble: {}, cylinder: {},
  perspective: { angle: 0, dist: 0 },
  noise: {},
  julian: { power: 1, dist: 1 },
  juliascope: { power: 1, dist: 1 },
  blur: {}, gaussian_blur: {},
  radial_blur: { weight, angle: 0 },
  pie: { slices: 6, rotation: 0, thickness: 0.5 },
  ngon: { power: 3, sides: 5, corners: 2, circle: 1 },
  curl: { c1: 1, c2: 0 },
  rectangles: { x: 1, y: 1 },
  arch: { weight },
  tangent: {}, square: {},
  rays: { weight }, blade: { weight }, secant2: { weight }, twintrian: { weight },
  cross: {},
  disc2: { rot: 0, twist: 0 },
  super_shape: { rnd: 0, m: 0, n1: 1, n2: 1, n3: 1, holes: 0 },
  flower: { petals: 0, holes: 0 },
  conic: { eccentricity: 1, holes: 0 },
  parabola: { height: 0, width: 0 },
  bent2: { x: 1, y: 1 },
  bipolar: { shift: 0 },
  boarders: {}, butterfly: {},
  cell: { size: 1 },
  cpow: { r: 1, i: 0, power: 1 },
  curve: { xamp: 0, yamp: 0, xlength: 1, ylength: 1 },
  edisc: {}, elliptic: {},
  escher: { beta: 0 },
  foci: {},
  lazysusan: { weight, x: 0, y: 0, spin: 0, space: 0, twist: 0 },
  loonie: { weight },
  pre_blur: {},
  modulus: { x: 0, y: 0 },
  oscilloscope: { separation: 1, frequency: Math.PI, amplitude: 1, damping: 0 },
  polar2: {},
  popcorn2: { x: 0, y: 0, c: 0 },
  scry: { weight },
  separation: { x: 0, xinside: 0, y: 0, yinside: 0 },
  split: { xsize: 0, ysize: 0 },
  splits: { x: 0, y: 0 },
  stripes: { space: 0, warp: 0 },
  wedge: { angle: 0, hole: 0, count: 1, swirl: 0 },
  wedge_julia: { angle: 0, count: 1, power: 1, dist: 0 },
  wedge_sph: { angle: 0, hole: 0, count: 1, swirl: 0 },
  whorl: { weight, inside: 0, outside: 0 },
  waves2: { scalex: 0, scaley: 0, freqx: 0, freqy: 0 },
  exp: {}, log: {}, sin: {}, cos: {}, tan: {}, sec: {}, csc: {}, cot: {},
  sinh: {}, cosh: {}, tanh: {}, sech: {}, csch: {}, coth: {},
  auger: { sym: 0, weight: 0.5, freq: 1, scale: 1 },
  flux: { weight, spread: 0 },
  mobius: { re_a: 0, im_a: 0, re_b: 0, im_b: 0, re_c: 0, im_c: 0, re_d: 0, im_d: 0 },
};

export const FLAM3_VARIATIONS: readonly string[] = Object.keys(OF_FLAM3);

export const VARIATIONS: Readonly<Record<string, Arguments>> = {
  ...OF_FLAM3,
  // In the paper, and since dropped from flam3.
  secant: { weight },
  // The commonest in the packs of Apophysis and Fractorium.
  hemisphere: {},
  bwraps: { cellsize: 1, space: 0, gain: 1, inner_twist: 0, outer_twist: 0 },
  crop: { left: -1, top: -1, right: 1, bottom: 1, scatter_area: 0, zero: 0 },
  glynnia: {},
  spherical3D: {},
  unpolar: {},
  // What Apophysis 7x means by `fan2`.
  fan2_swapped: { x: 0, y: 0 },
};

/** These take no notice of the point, so before or after the sum they are added to it, and do not replace it. */
const ADDED = ['pre_blur', 'blur', 'gaussian_blur', 'pie', 'arch', 'square'];

export const isAdded = ({ name }: Variation): boolean => ADDED.includes(name);

/** A variation's name in a file, with the prefix of its stage. */
export const fullName = ({ name, stage }: Pick<Variation, 'name' | 'stage'>): string =>
  stage === 'sum' || name === 'pre_blur' ? name : `${stage}_${name}`;

export const formulaName = (name: string): string =>
  name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

/** A variation's parameters, with their defaults. */
export const defaultsOf = (name: string): Record<string, number> =>
  Object.fromEntries(
    Object.entries(VARIATIONS[name]).filter(
      (entry): entry is [string, number] => typeof entry[1] === 'number',
    ),
  );

/** What a variation's formula is called with after x and y, in a transform whose first affine map is given. */
export function argumentsOf(
  { name, weight, parameters }: Variation,
  [, b, c, , e, f]: Coefficients,
): number[] {
  const borrowed = { weight, b, c, e, f };
  return Object.entries(VARIATIONS[name]).map(([key, source]) =>
    typeof source === 'number' ? parameters[key] : borrowed[source],
  );
}
