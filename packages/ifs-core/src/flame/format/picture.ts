// Reads how a flame is framed, sampled and toned.
import { quote } from '../../errors.js';
import { clamp, range } from '../../numbers.js';
import { DRAWN_BY_FLAM3, FILTERS, type FilterShape } from '../filters.js';
import type { Curve, Flame, Rgb, Tone } from '../flame.js';
import type { Attributes } from './attributes.js';

/** The time that blurring takes grows as the square of each of these. Real files stay far below them. */
const MOST = { supersample: 8, filter: 10, estimatorRadius: 40 };

export const CURVE_NAMES = ['overall_curve', 'red_curve', 'green_curve', 'blue_curve'];
const STRAIGHT: Curve = [
  [0, 0],
  [1, 1],
];

export function readCamera(
  attributes: Attributes,
): Pick<Flame, 'width' | 'height' | 'centre' | 'scale' | 'rotation' | 'quality'> {
  const [width, height] = attributes.numbers('size', [100, 100]);
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw attributes.fault('size', `must be two whole numbers above 0, not ${width} and ${height}`);
  // flam3's zoom takes more points, to keep the picture as smooth. JWildfire's `cam_zoom` does not.
  const zoom = 2 ** attributes.within('zoom', 0, -50, 50);
  // Apophysis gives the turn twice: `angle` is in radians, the other way round.
  const angle = attributes.number('angle', 0);
  return {
    width,
    height,
    centre: attributes.numbers('center', [0, 0]),
    scale: zoom * attributes.positive('cam_zoom', 1) * attributes.positive('scale', 50),
    rotation: attributes.number('rotate', 0 - (angle * 180) / Math.PI),
    quality: zoom * zoom * attributes.positive('quality', 1),
  };
}

export function readBlurs(
  attributes: Attributes,
): Pick<Flame, 'supersample' | 'filter' | 'filterShape' | 'estimator'> {
  const oversample = attributes.within('oversample', 1, 1, MOST.supersample);
  // Apophysis and JWildfire blur only if they are asked to.
  const usual = ['flam3', 'fractorium'].includes(attributes.reading.dialect) ? 9 : 0;
  const enabled = attributes.flag('enable_de', true);
  const radius = attributes.upTo('estimator_radius', usual, 0, enabled ? MOST.estimatorRadius : Infinity);
  const estimator = {
    radius,
    minimum: attributes.within('estimator_minimum', 0, 0, radius || Infinity),
    curve: attributes.within('estimator_curve', 0.4, 0),
  };
  return {
    supersample: Math.floor(attributes.within('supersample', oversample, 1, MOST.supersample)),
    filter: attributes.upTo('filter', 0.5, 0, MOST.filter),
    filterShape: readFilterShape(attributes),
    estimator: enabled && radius > 0 ? estimator : { ...estimator, radius: 0, minimum: 0 },
  };
}

function readFilterShape(attributes: Attributes): FilterShape {
  const { reading } = attributes;
  const shape = (attributes.text('filter_shape')?.trim().toLowerCase() ?? 'gaussian') as FilterShape;
  if (Object.hasOwn(FILTERS, shape)) return (reading.dialect === 'flam3' && DRAWN_BY_FLAM3[shape]) || shape;
  reading.leaveOut(`the filter_shape ${quote(shape)}`);
  return 'gaussian';
}

export function readTone(attributes: Attributes): Tone {
  const curves = readCurves(attributes);
  return {
    brightness: attributes.within('brightness', 4, 0),
    gamma: attributes.within('gamma', 4, 0.01),
    gammaThreshold: attributes.within('gamma_threshold', 0.01, 0),
    vibrancy: attributes.number('vibrancy', 1),
    highlightPower: attributes.number('highlight_power', -1),
    ...(curves && { curves }),
  };
}

/** Fractorium's curves. It also writes them as `curves`, which alone are Apophysis's Bézier curves: x, y and a weight. */
function readCurves(attributes: Attributes): Curve[] | undefined {
  const beziers = attributes.list('curves') ?? [];
  if (
    !CURVE_NAMES.some((name) => attributes.has(name)) &&
    beziers.some((x, i) => i % 3 === 0 && x !== beziers[i + 1])
  )
    attributes.reading.leaveOut('the tone curves in "curves"');
  const curves = CURVE_NAMES.map((name): Curve => {
    const numbers = attributes.list(name) ?? [];
    if (numbers.length % 2 > 0) throw attributes.fault(name, `needs pairs of numbers, not ${numbers.length}`);
    const byX = new Map(range(numbers.length / 2).map((i) => [numbers[2 * i], numbers[2 * i + 1]]));
    const points = [...byX].sort(([a], [b]) => a - b);
    return points.length < 2 || points.every(([x, y]) => x === y) ? STRAIGHT : points;
  });
  return curves.some((curve) => curve !== STRAIGHT) ? curves : undefined;
}

/** JWildfire's background may be a gradient between its corners and its centre. */
export function readBackground(attributes: Attributes): Rgb {
  const type = attributes.text('background_type')?.toLowerCase() ?? '';
  const plain = attributes.numbers('background', [0, 0, 0]);
  const [first, ...others] = ['ul', 'ur', 'll', 'lr', 'cc'].map((place) =>
    attributes.numbers(`background_${place}`, plain),
  );
  const graded = type.startsWith('gradient');
  if (graded && others.slice(0, type.endsWith('_c') ? 4 : 3).some((other) => String(other) !== String(first)))
    attributes.reading.leaveOut('a gradient for its "background_type"');
  return (graded ? first : plain).map((value) => 255 * clamp(value, 0, 1));
}
