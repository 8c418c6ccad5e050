// Gives each plane of a tile its settings.
import { type CodedPlane, EXACT, isChromaPlane, isExactPlane, MAX_QUANTISER } from '../format/container.js';
import { ERROR_WEIGHTS, LEVEL, toPlanes } from '../format/planes.js';
import type { Picture } from '../picture.js';
import type { Task } from '../work.js';
import { type Effort, withoutMaps } from './efforts.js';
import { encodePlane, type PlaneSettings } from './plane.js';

export interface Settings {
  /** The step of a one-pixel block's mean, in levels. It sets the quality. */
  step: number;
  lossless: boolean;
  maps: boolean;
  effort: Effort;
  block?: number;
}

/** λ over the step squared. From 0.09 to 0.12 the files differ by under 0.5%. */
const LAMBDA_PER_SQUARED_STEP = 0.1;
/** So small that an error of one level outweighs any saving in bits. */
const EXACT_LAMBDA = 1e-6;
/** An exact plane's tree is all but fixed by its samples, so it is simply planned. */
const EXACT_EFFORT: Effort = {
  partitions: [{ margin: 0, fork: 0, reach: 0, isometries: 0, tried: 0 }],
  refinements: [],
};

export function planeSettings({ channels }: Picture, index: number, settings: Settings): PlaneSettings {
  const { lossless, maps, effort, block } = settings;
  const chroma = isChromaPlane(channels, index);
  if (isExactPlane({ channels, lossless }, index)) {
    return { quantiser: EXACT, lambda: EXACT_LAMBDA, chroma, maps: false, effort: EXACT_EFFORT };
  }
  const step = (LEVEL * settings.step) / Math.sqrt(ERROR_WEIGHTS[index]);
  const quantiser = Math.min(Math.round(step), MAX_QUANTISER);
  return {
    quantiser,
    lambda: LAMBDA_PER_SQUARED_STEP * step ** 2,
    chroma,
    maps,
    effort: maps ? effort : withoutMaps(effort),
    block,
  };
}

export const encodeTask: Task<{ pixels: Picture; settings: Settings }, CodedPlane[]> = {
  name: 'encode',
  perform: ({ pixels, settings }) =>
    toPlanes(pixels, settings.lossless).map((plane, index) =>
      encodePlane(plane, planeSettings(pixels, index, settings)),
    ),
};
