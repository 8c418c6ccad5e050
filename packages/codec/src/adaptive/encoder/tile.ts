// Gives each plane of a tile its settings.

import type { TileStreams } from '../../container/container.js';
import { type Layout, spacingOf } from '../../container/layout.js';
import { type CodedPlane, MAX_QUANTISER } from '../../container/version.js';
import { encodeLossless } from '../../lossless/encode.js';
import { alphaOf, hasAlpha, type Picture } from '../../picture.js';
import type { Plane } from '../../planes.js';
import { halvePlane, LEVEL, LUMA_CHROMA, toPlanes } from '../../planes.js';
import { fillHidden, visibilityOf } from '../../tiles/hidden.js';
import { pausableTask, type Steps } from '../../work.js';
import type { Format } from '../format.js';
import { FORMAT_2 } from '../trained.js';
import type { Efforts } from './efforts.js';
import { type EncoderKernels, withKernels } from './kernels.js';
import {
  chromaWeights,
  discountHidden,
  evenWeights,
  mapWeights,
  maskingOf,
  type Weights,
} from './masking.js';
import { encodePlane } from './plane.js';
import { writeStepMap, writeWeights } from './prices.js';
import { TUNINGS } from './tunings.js';

export interface Settings {
  layout: Layout;
  /** The finest step of a one-pixel block's mean, in levels. It sets the quality. */
  step: number;
  maps: boolean;
  efforts: Efforts;
  block?: number;
}

/** A plane that has just been coded. Its symbols and its attractor are still with the kernels. */
export interface Finished {
  k: EncoderKernels;
  layout: Layout;
  index: number;
  original: Plane;
  weights: Weights;
  coded: CodedPlane;
}

/** Training passes the format with the weights that it has so far, and `onPlane` to learn from each. */
export function* encodePlanes(
  k: EncoderKernels,
  pixels: Picture,
  settings: Settings,
  { format, onPlane }: { format: Format; onPlane?: (plane: Finished) => void },
): Steps<CodedPlane[]> {
  const { layout, maps, efforts, block } = settings;
  const tuning = TUNINGS[layout.tune];
  const planes = toPlanes(pixels, LUMA_CHROMA).slice(0, layout.planes);
  const visible = visibilityOf(pixels, planes[0]);
  if (visible) for (const plane of planes) fillHidden(plane, visible);

  let weights = layout.tune === 'psnr' ? evenWeights(planes[0]) : maskingOf(planes[0]);
  writeStepMap(k, weights);
  if (visible) weights = mapWeights(weights, (grid) => discountHidden(grid, visible));

  const result: CodedPlane[] = [];
  for (const [index, full] of planes.entries()) {
    const spacing = spacingOf(layout, index);
    const original = spacing > 1 ? halvePlane(full) : full;
    if (index === 1) weights = chromaWeights(weights, spacing);
    const step = (LEVEL * settings.step) / spacing / Math.sqrt(tuning.planes[index]);
    writeWeights(k, weights, step, tuning);
    const quantiser = Math.min(Math.max(Math.round(step), 2), MAX_QUANTISER);
    const effort = index === 0 ? efforts.luma : efforts.chroma;
    const coded = yield* encodePlane(k, original, {
      format,
      tile: pixels,
      layout,
      index,
      quantiser,
      maps,
      effort,
      block,
    });
    onPlane?.({ k, layout, index, original, weights, coded });
    result.push(coded);
  }
  return result;
}

interface LossyInput {
  pixels: Picture;
  settings: Settings;
}

function* encodeTile({ pixels, settings }: LossyInput): Steps<TileStreams> {
  const planes = yield* withKernels((k) => encodePlanes(k, pixels, settings, { format: FORMAT_2 }));
  if (!hasAlpha(pixels.channels)) return { planes };
  return {
    planes,
    lossless: yield* encodeLossless(alphaOf(pixels), { effort: settings.efforts.exact, maps: settings.maps }),
  };
}

export const lossyTask = /* @__PURE__ */ pausableTask('adaptive', encodeTile);
