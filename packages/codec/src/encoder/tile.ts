// Gives each plane of a tile its settings.
import { type ExactOptions, encodeExact, encodeExactWithin } from '../exact/encode.js';
import { type CodedPlane, MAX_QUANTISER, type TileStreams } from '../format/container.js';
import { countPlanes, type Layout, spacingOf } from '../format/layout.js';
import { halvePlane, LEVEL, toPlanes } from '../format/planes.js';
import type { Plane } from '../kernels/instance.js';
import { alphaOf, hasAlpha, type Picture } from '../picture.js';
import { T } from '../tuning.js';
import { runToEnd, type Steps, type Task } from '../work.js';
import type { Efforts } from './efforts.js';
import { discountHidden, fillHidden, visibilityOf } from './hidden.js';
import { type EncoderKernels, withKernels } from './kernels.js';
import { evenWeights, maskingOf, shrinkGrid, type Weights } from './masking.js';
import { encodePlane } from './plane.js';
import { writeStepMap, writeWeights } from './prices.js';

export interface Settings {
  layout: Layout;
  /** The finest step of a one-pixel block's mean, in levels. It sets the quality. */
  step: number;
  maps: boolean;
  efforts: Efforts;
  block?: number;
}

/** Sees each plane while the kernels still hold it. Training learns from them. */
export type Watcher = (
  k: EncoderKernels,
  index: number,
  original: Plane,
  coded: CodedPlane,
  weights: Weights,
) => void;

export function* encodePlanes(
  k: EncoderKernels,
  pixels: Picture,
  settings: Settings,
  watcher?: Watcher,
): Steps<CodedPlane[]> {
  const { layout, maps, efforts, block } = settings;
  const planes = toPlanes(pixels, layout.version).slice(0, countPlanes(layout));
  const perceptual = layout.tune === 'perceptual';
  const visible = visibilityOf(pixels, planes[0]);
  if (visible) for (const plane of planes) fillHidden(plane, visible);
  let weights = perceptual ? maskingOf(planes[0]) : evenWeights(planes[0]);
  if (perceptual) writeStepMap(k, weights);
  if (visible)
    weights = {
      fine: discountHidden(weights.fine, visible),
      coarse: discountHidden(weights.coarse, visible),
    };

  const coded: CodedPlane[] = [];
  for (const [index, full] of planes.entries()) {
    const spacing = spacingOf(layout, index);
    const plane = spacing > 1 ? halvePlane(full) : full;
    const own =
      spacing > 1 ? { fine: shrinkGrid(weights.fine, 2), coarse: shrinkGrid(weights.coarse, 2) } : weights;
    const importance = perceptual
      ? [1, T.wU * (spacing > 1 ? (T.halfBoost ?? 1.3) : 1), T.wV * (spacing > 1 ? (T.halfBoost ?? 1.3) : 1)][
          index
        ]
      : [1, 1.11, 0.76][index];
    const step = (LEVEL * settings.step) / spacing / Math.sqrt(importance);
    const lambda = (perceptual ? T.lambda : (T.lambdaP ?? 0.1)) * (index ? T.lambdaC : 1) * step ** 2;
    writeWeights(k, own, lambda, layout, index > 0);
    const quantiser = Math.min(Math.max(Math.round(step), 2), MAX_QUANTISER);
    const effort = index ? efforts.chroma : efforts.luma;
    coded.push(yield* encodePlane(k, plane, { tile: pixels, layout, index, quantiser, maps, effort, block }));
    watcher?.(k, index, plane, coded[index], own);
  }
  return coded;
}

interface LossyInput {
  pixels: Picture;
  settings: Settings;
}

function* encodeTile({ pixels, settings }: LossyInput): Steps<TileStreams> {
  const planes = yield* withKernels((k) => encodePlanes(k, pixels, settings));
  if (!hasAlpha(pixels.channels)) return { planes };
  return {
    planes,
    exact: encodeExact(alphaOf(pixels), { effort: settings.efforts.exact, maps: settings.maps }),
  };
}

export const lossyTask: Task<LossyInput, TileStreams> = {
  name: 'lossy',
  perform: (input) => runToEnd(encodeTile(input)),
  steps: encodeTile,
};

export const exactTask: Task<
  { pixels: Picture; budget: number; options: ExactOptions },
  Uint8Array | undefined
> = {
  name: 'exact',
  perform: ({ pixels, budget, options }) =>
    encodeExactWithin(pixels, Math.min(budget, pixels.data.length), options),
};
