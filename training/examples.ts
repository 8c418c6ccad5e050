// Encodes random crops as users would, so that what is learned fits what the encoder really produces.
import { EFFORTS } from '../packages/codec/src/encoder/efforts.js';
import { encodePlane } from '../packages/codec/src/encoder/plane.js';
import { stepFor } from '../packages/codec/src/encoder/quality.js';
import { planeSettings } from '../packages/codec/src/encoder/tile.js';
import { EXACT } from '../packages/codec/src/format/container.js';
import { toPlanes } from '../packages/codec/src/format/planes.js';
import type { Plane } from '../packages/codec/src/kernels.js';
import { type Picture, toGrey } from '../packages/codec/src/picture.js';
import { random, randomBelow } from './random.js';

const CHROMA_SHARE = 0.2;
/** Files without maps are learned too, so that what maps save is measured against a fair rival. */
const FLAT_SHARE = 0.15;
/** One lossless crop has as many blocks as fifty lossy ones. */
const LOSSLESS_SHARE = 0.004;
const EFFORT = 5;

export interface Example {
  original: Plane;
  quantiser: number;
  exact: boolean;
}

/** Encodes one plane of a crop at random settings. Its symbols and its attractor stay with the kernels. */
export function encodeExample(crop: Picture): Example {
  const lossless = random() < LOSSLESS_SHARE;
  const index = random() < (lossless ? 0.6 : CHROMA_SHARE) ? 1 + randomBelow(2) : 0;
  const picture = index === 0 && random() < 0.5 ? toGrey(crop) : crop;
  const step = stepFor(5 + 93 * Math.max(random(), 0.75 * random()));
  const settings = planeSettings(picture, index, {
    step,
    lossless,
    maps: random() > FLAT_SHARE,
    effort: EFFORTS[EFFORT - 1],
  });
  const original = toPlanes(picture, lossless)[index];
  const { quantiser } = encodePlane(original, settings);
  return { original, quantiser, exact: quantiser === EXACT };
}
