// Encodes random crops as users would, so that what is learned fits what the encoder really produces.
import { EFFORTS } from '../packages/codec/src/encoder/efforts.js';
import { type EncoderKernels, withKernels } from '../packages/codec/src/encoder/kernels.js';
import type { Weights } from '../packages/codec/src/encoder/masking.js';
import { stepFor } from '../packages/codec/src/encoder/quality.js';
import { encodePlanes } from '../packages/codec/src/encoder/tile.js';
import type { CodedPlane } from '../packages/codec/src/format/container.js';
import { type Layout, VERSION } from '../packages/codec/src/format/layout.js';
import type { Plane } from '../packages/codec/src/kernels/instance.js';
import type { Picture } from '../packages/codec/src/picture.js';
import { T } from '../packages/codec/src/tuning.js';
import { runToEnd } from '../packages/codec/src/work.js';
import { random } from './random.js';

/** Files without maps are learned too, so that what maps save is measured against a fair rival. */
const FLAT_SHARE = 0.15;
const PSNR_SHARE = 0.2;
const FULL_CHROMA_SHARE = 0.08;

/** One coded plane. Its symbols and its attractor are still with the kernels. */
export interface Example {
  k: EncoderKernels;
  layout: Layout;
  index: number;
  original: Plane;
  coded: CodedPlane;
  weights: Weights;
}

export function encodeExample(crop: Picture, effort: number, learn: (example: Example) => void): void {
  const tune = random() < (T.psnrShare ?? PSNR_SHARE) ? 'psnr' : 'perceptual';
  const halfChroma = random() > (tune === 'psnr' ? 0.5 : FULL_CHROMA_SHARE);
  const layout: Layout = { version: VERSION, channels: 3, lossless: false, tune, halfChroma };
  // Most are near the default quality.
  const quality = 2 + 48 * (random() + random()) + 10 * Math.min(random(), 0.2);
  const settings = {
    layout,
    step: stepFor(quality, tune),
    maps: random() > FLAT_SHARE,
    efforts: EFFORTS[effort],
  };
  runToEnd(
    withKernels((k) =>
      encodePlanes(k, crop, settings, (_, index, original, coded, weights) =>
        learn({ k, layout, index, original, coded, weights }),
      ),
    ),
  );
}
