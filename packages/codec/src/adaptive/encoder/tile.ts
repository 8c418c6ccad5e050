// Gives each plane of a tile its settings.
import type { TileStreams } from '../../container/container.js';
import { type Layout, spacingOf } from '../../container/layout.js';
import { type CodedPlane, MAX_QUANTISER } from '../../container/version.js';
import { encodeLosslessTile } from '../../lossless/encode.js';
import { alphaOf, hasAlpha, type Picture } from '../../picture.js';
import { halvePlane, LEVEL, LUMA_CHROMA, type Plane, toPlanes } from '../../planes.js';
import { fillHidden, visibilityOf } from '../../tiles/hidden.js';
import { pausableTask, type Steps } from '../../work.js';
import type { Format } from '../format.js';
import { FORMAT_2 } from '../trained.js';
import { writeDistortion } from './distortion.js';
import type { Efforts } from './efforts.js';
import { type EncoderKernels, withKernels } from './kernels.js';
import { chromaWeights, type DistortionWeights, evenWeights, maskingOf } from './masking.js';
import { maxChromaQuantiser, protectNeutral } from './neutral.js';
import { opacityOf } from './opacity.js';
import { encodePlane } from './plane.js';
import { chooseStepMap, writeStepMap } from './step-map.js';
import { TUNINGS } from './tunings.js';

const MIN_QUANTISER = 2;

export interface Settings {
  layout: Layout;
  /** The finest step of a one-pixel block's mean, in levels. It sets the quality. */
  step: number;
  maps: boolean;
  efforts: Efforts;
}

/** A plane that has just been coded. Its symbols and its attractor are still with the kernels. */
export interface Finished {
  k: EncoderKernels;
  layout: Layout;
  index: number;
  original: Plane;
  masking: DistortionWeights;
  coded: CodedPlane;
}

/** Training passes the format with the weights that it has so far, and `onPlane` to learn from each. */
export function* encodePlanes(
  k: EncoderKernels,
  pixels: Picture,
  settings: Settings,
  { format, onPlane }: { format: Format; onPlane?: (plane: Finished) => void },
): Steps<CodedPlane[]> {
  const { layout, maps, efforts } = settings;
  const planes = toPlanes(pixels, LUMA_CHROMA).slice(0, layout.planes);
  const visible = visibilityOf(pixels, planes[0]);
  if (visible) for (const plane of planes) fillHidden(plane, visible);
  const neutral = protectNeutral(planes);

  let masking = layout.tune === 'psnr' ? evenWeights(planes[0]) : maskingOf(planes[0]);
  const stepMap = chooseStepMap(masking);
  writeStepMap(k, stepMap);

  const result: CodedPlane[] = [];
  for (const [index, full] of planes.entries()) {
    const spacing = spacingOf(layout, index);
    const original = spacing > 1 ? halvePlane(full) : full;
    const tuning = TUNINGS[layout.tune][index];
    const step = (LEVEL * settings.step) / spacing / Math.sqrt(tuning.weight);
    const exact = index > 0 && neutral?.exact === true;
    if (index === 1) masking = chromaWeights(masking, spacing);
    writeDistortion(k, {
      masking,
      step,
      tuning,
      opacity: opacityOf(pixels, masking.fine, spacing),
      neutral: neutral && { squares: neutral.squares[index], exact },
    });
    const maxQuantiser =
      index > 0 && neutral ? maxChromaQuantiser(neutral, stepMap, layout.tune) : MAX_QUANTISER;
    const coded = yield* encodePlane(k, original, {
      format,
      tile: pixels,
      layout,
      index,
      quantiser: Math.max(Math.min(Math.round(step), maxQuantiser), MIN_QUANTISER),
      maps,
      passes: index === 0 ? efforts.luma : efforts.chroma,
      // Chroma's filter sees the luma, and would tint its detail.
      filtered: !exact,
    });
    // A quantiser that was forced down says nothing of usual planes.
    if (!exact) onPlane?.({ k, layout, index, original, masking, coded });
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
    lossless: yield* encodeLosslessTile(alphaOf(pixels), {
      effort: settings.efforts.lossless,
      maps: settings.maps,
    }),
  };
}

export const lossyTask = /* @__PURE__ */ pausableTask('adaptive', encodeTile);
