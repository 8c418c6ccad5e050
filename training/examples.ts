// Encodes random crops as users would, so that what is learned fits what the encoder really produces.
import type { Efforts } from '../packages/codec/src/adaptive/encoder/efforts.js';
import { withKernels } from '../packages/codec/src/adaptive/encoder/kernels.js';
import { encodePlanes, type Finished } from '../packages/codec/src/adaptive/encoder/tile.js';
import type { Format } from '../packages/codec/src/adaptive/format.js';
import { adaptiveLayout } from '../packages/codec/src/container/version-2.js';
import type { Picture } from '../packages/codec/src/picture.js';
import { runToEnd } from '../packages/codec/src/work.js';
import { random } from './random.js';

/** Files without maps are learned too, so that what maps save is measured against a fair baseline. */
const FLAT_SHARE = 0.15;
const PSNR_SHARE = 0.2;
const FULL_CHROMA_SHARE = 0.05;
const TWO_PASS_SHARE = 0.15;
/** Most steps lie within two octaves of these. */
const USUAL_STEPS = { perceptual: 14, psnr: 22 };
const RARE_STEP_SHARE = 0.2;

export type Example = Finished;

/** Training has efforts of its own. A model that knows nothing yet would only mislead the plan, so that is kept then. */
function effortsFor({ trained, twoPasses }: { trained: boolean; twoPasses: boolean }): Efforts {
  const plan = { margin: 0, forkBits: 0, splitBits: 1.3 };
  const pass = trained ? { ...plan, margin: 3, forkBits: 70 } : plan;
  const mapped = { ...pass, minCentredLogArea: 3 };
  if (!twoPasses) return { luma: [mapped], chroma: [pass], lossless: 1 };
  return { luma: [{ ...mapped, ...plan }, mapped], chroma: [mapped], lossless: 1 };
}

export function encodeExample(
  crop: Picture,
  { format, trained }: { format: Format; trained: boolean },
  onPlane: (example: Example) => void,
): void {
  const tune = random() < PSNR_SHARE ? 'psnr' : 'perceptual';
  const halfChroma = tune === 'perceptual' && random() > FULL_CHROMA_SHARE;
  const layout = adaptiveLayout(3, tune, halfChroma);
  const octaves = (random() < RARE_STEP_SHARE ? 3.5 : 2) * (random() - random());
  const step = USUAL_STEPS[tune] * 2 ** octaves;
  const settings = {
    layout,
    step,
    maps: random() > FLAT_SHARE,
    efforts: effortsFor({ trained, twoPasses: random() < TWO_PASS_SHARE }),
  };
  runToEnd(withKernels((k) => encodePlanes(k, crop, settings, { format, onPlane })));
}
