import type { Bytes } from '@fic/ifs-core/internal';
import { adaptiveEncoder } from './adaptive/encoder/encoder.js';
import { classicEncoder } from './classic/encoder/encoder.js';
import { classicSettings, stepForTolerance } from './classic/encoder/settings.js';
import type { PictureEncoder } from './coder.js';
import { asMetadata, type Metadata } from './container/chunks.js';
import { checkFileLimit } from './container/limit.js';
import { DEFAULT_EFFORT, DEFAULT_QUALITY } from './defaults.js';
import { checkEncodeOptions, coderOf, type EncodeOptions } from './encode-options.js';
import { FicError } from './errors.js';
import { goalOf } from './goals.js';
import { encodeLossless, losslessWithin } from './lossless/file.js';
import { asPicture, type Picture, type PictureLike } from './picture.js';
import { qualityFor, stepFor } from './rate/quality.js';
import { encodeToGoal } from './target.js';

export interface Encoded {
  bytes: Bytes;
  /** The quality that was used, or that a target came to. It is 100 for a lossless file. */
  quality: number;
  /** The adaptive coder gives a lossless file when that is no larger. It may then change the colour of hidden pixels. */
  lossless: boolean;
}

/** Turns pixels into the bytes of a `.fic` file. */
export async function encode(given: PictureLike, options: EncodeOptions = {}): Promise<Encoded> {
  checkEncodeOptions(options);
  const picture = asPicture(given);
  checkFileLimit(picture, options.maxPixels);
  const { effort = DEFAULT_EFFORT, maps = true } = options;
  const settled = { ...options, effort, maps, metadata: asMetadata(options.metadata ?? given.metadata) };
  const coder = coderOf(options) === 'classic' ? encodeClassic : encodeAdaptive;
  const { miss, ...encoded } = await coder(picture, settled);
  if (miss) throw new FicError('unreachable-target', miss);
  return encoded;
}

type Settled = EncodeOptions & { effort: number; maps: boolean; metadata: Metadata };

/** `miss` says why a target is out of reach. */
type Attempt = Encoded & { miss?: string };

/** It never falls back to a lossless file, since it is there for its maps. */
async function encodeClassic(picture: Picture, options: Settled): Promise<Attempt> {
  const encoder = classicEncoder(picture, classicSettings(options), options.metadata);
  if (options.tolerance === undefined) return encodeAsAsked(picture, encoder, options);
  const step = stepForTolerance(options.tolerance);
  return {
    bytes: await encoder.encode(step, options),
    quality: qualityFor(step, encoder.qualities),
    lossless: false,
  };
}

async function encodeAdaptive(picture: Picture, options: Settled): Promise<Attempt> {
  const { targetSize, targetPsnr, effort, maps, metadata } = options;
  const file = { effort, maps, metadata };
  const lossless = (bytes: Bytes): Encoded => {
    options.onProgress?.(1);
    return { bytes, quality: 100, lossless: true };
  };
  if (options.lossless) return lossless(await encodeLossless(picture, file, options));
  const fitting = targetSize && (await losslessWithin(picture, targetSize, file, options));
  if (fitting) return lossless(fitting);

  const tune = options.tune ?? (targetPsnr ? 'psnr' : 'perceptual');
  const lossy = await encodeAsAsked(picture, adaptiveEncoder(picture, { ...file, tune }), options);
  const smaller = !targetSize && (await losslessWithin(picture, lossy.bytes.length, file, options));
  return smaller ? lossless(smaller) : lossy;
}

/** The lossy file for a quality or a target. */
async function encodeAsAsked(picture: Picture, encoder: PictureEncoder, options: Settled): Promise<Attempt> {
  const { quality = DEFAULT_QUALITY } = options;
  const goal = goalOf(picture, options);
  if (!goal)
    return {
      bytes: await encoder.encode(stepFor(quality, encoder.qualities), options),
      quality,
      lossless: false,
    };
  const { bytes, step, surplus } = await encodeToGoal(picture, encoder, goal, options);
  return {
    bytes,
    quality: qualityFor(step, encoder.qualities),
    lossless: false,
    miss: surplus < 0 ? goal.refusal(surplus) : undefined,
  };
}
