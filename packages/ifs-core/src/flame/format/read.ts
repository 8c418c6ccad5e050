import { IfsError } from '../../errors.js';
import { errorInEntry } from '../../formats/entry.js';
import { cleanName, decodeText } from '../../formats/text.js';
import { clamp } from '../../numbers.js';
import type { Flame } from '../flame.js';
import { Attributes, type Note } from './attributes.js';
import { readPalette } from './palette.js';
import { readTransforms } from './transforms.js';
import { noteUnhonoured } from './unhonoured.js';
import { type FlameElement, findFlames } from './xml.js';

/** One flame of a file. One that cannot be drawn has an `error` in place of its `flame`. */
export type FlameEntry = {
  name: string;
  /** Where it begins, from 1. */
  line: number;
  /** What was mended, and what will not be honoured. */
  notes: string[];
} & ({ flame: Flame; error?: undefined } | { flame?: undefined; error: IfsError });

/** The time that blurring takes grows as the square of each of these. Real files stay far below them. */
const MOST = { supersample: 8, filter: 10, estimatorRadius: 40 };

/**
 * Reads the flames of a `.flam3` or `.flame` file. It throws only if there is no flame at all. `name` is for
 * flames that have none.
 */
export function readFlames(file: Uint8Array | string, name = 'flame'): FlameEntry[] {
  const elements = findFlames(decodeText(file));
  if (elements.length === 0) throw new IfsError('syntax', 'the file holds no <flame> element');
  return elements.map((element, i) => {
    const own = cleanName(element.attributes.get('name') ?? '');
    const fallback = (cleanName(name) || 'flame') + (elements.length > 1 ? `-${i + 1}` : '');
    const notes: string[] = [];
    const entry = { name: own || fallback, line: element.line, notes };
    try {
      return { ...entry, flame: readFlame(element, entry.name, (note) => notes.push(note)) };
    } catch (error) {
      return { ...entry, error: errorInEntry(error, entry.name, entry.line) };
    }
  });
}

/** The defaults are flam3's. */
function readFlame(element: FlameElement, name: string, note: Note): Flame {
  if (!element.closed) throw new IfsError('syntax', 'it has no </flame>; the file may be cut short');
  const attributes = new Attributes(element, 'the flame', note);
  const { transforms, final } = readTransforms(element.children, note);
  const solo = attributes.number('soloxform', -1);
  const numbered = attributes.number('palette', -1) >= 0;
  // It turns the colours of a numbered palette only.
  attributes.text('hue');
  const flame: Flame = {
    name,
    transforms: transforms.map((one, i) => (solo < 0 || i === solo ? one : { ...one, opacity: 0 })),
    ...(final && { final }),
    ...readCamera(attributes),
    ...readBlurs(attributes),
    palette: readPalette(element.children, numbered, note),
    smoothPalette: attributes.says('palette_mode', 'linear'),
    background: attributes.numbers('background', [0, 0, 0]).map((value) => 255 * clamp(value, 0, 1)),
    tone: {
      brightness: attributes.within('brightness', 4, 0, Infinity),
      gamma: attributes.within('gamma', 4, 0.01, Infinity),
      gammaThreshold: attributes.within('gamma_threshold', 0.01, 0, 1),
      vibrancy: attributes.number('vibrancy', 1),
      highlightPower: attributes.number('highlight_power', -1),
    },
  };
  noteUnhonoured(attributes, element.children);
  return flame;
}

function readCamera(
  attributes: Attributes,
): Pick<Flame, 'width' | 'height' | 'centre' | 'scale' | 'rotation' | 'quality'> {
  const [width, height] = attributes.numbers('size', [100, 100]);
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw attributes.fault('size', `must be two whole numbers above 0, not ${width} and ${height}`);
  // Zooming in takes more points, to keep the picture as smooth.
  const zoom = 2 ** attributes.within('zoom', 0, -50, 50);
  // Apophysis gives the turn twice: `angle` is in radians, the other way round.
  const angle = attributes.number('angle', 0);
  return {
    width,
    height,
    centre: attributes.numbers('center', [0, 0]),
    scale: zoom * attributes.positive('scale', 50),
    rotation: attributes.number('rotate', 0 - (angle * 180) / Math.PI),
    quality: zoom * zoom * attributes.positive('quality', 1),
  };
}

function readBlurs(attributes: Attributes): Pick<Flame, 'supersample' | 'filter' | 'estimator'> {
  const oversample = attributes.within('oversample', 1, 1, MOST.supersample);
  const radius = attributes.within('estimator_radius', 9, 0, MOST.estimatorRadius);
  return {
    supersample: Math.floor(attributes.within('supersample', oversample, 1, MOST.supersample)),
    filter: attributes.within('filter', 0.5, 0, MOST.filter),
    estimator: {
      radius,
      minimum: attributes.within('estimator_minimum', 0, 0, radius || Infinity),
      curve: attributes.within('estimator_curve', 0.4, 0, Infinity),
    },
  };
}
